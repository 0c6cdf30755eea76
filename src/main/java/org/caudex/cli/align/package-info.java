/**
 * Holds the commands that run the aligner: {@code AlignCommand} for two genomes, and {@code CoreCommand} and {@code
 * AniCommand} for the many that {@code GenomeFiles} names.
 *
 * <p>{@code AlignCommand} reads its genomes through {@code GenomeInputs}, aligns them and writes the alignments. The
 * differences of the one-to-one alignments then go to {@code VariantOutputs}, {@code AlignReports} and the {@code
 * ClosingSummary}.
 */
package org.caudex.cli.align;
