/**
 * The commands that find exact matches between genomes: {@code CompareCommand} and {@code MummerCommand}. Their base
 * class {@code ComparingSubcommand} loads the reference and streams each query file's matches to a writer.
 * {@code CompareReports} adds the blocks, figures and plots.
 */
package org.caudex.cli.compare;
