/**
 * Holds the commands that stand in for programs of MUMmer, with its options and files.
 *
 * <p>{@code NucmerCommand} turns {@code NucmerOptions} into settings for {@code NucmerSearch}, and writes a delta file.
 * {@code DeltaFilterCommand} reads such a file, and writes the alignments that {@code DeltaFilter} keeps.
 */
package org.caudex.cli.mummer;
