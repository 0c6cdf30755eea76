/**
 * The command that aligns two genomes. {@code AlignCommand} loads both, hands them to the aligner and writes the
 * alignments. The differences of the one-to-one alignments then go to the variant files, the reports and the {@code
 * ClosingSummary}.
 */
package org.caudex.cli.align;
