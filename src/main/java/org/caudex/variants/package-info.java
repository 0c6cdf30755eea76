/**
 * What differs between two aligned genomes. {@link org.caudex.variants.Differences} is the entry.
 *
 * <p>Small variants: {@code LeftAlignedGaps} moves the gaps of a one-to-one alignment to where a VCF wants them, and
 * {@code VariantCaller} reads SNPs, indels and callable stretches off the result. Structural events: {@code
 * InnerEvents} looks inside alignments, {@code SyntenyBlocks} at their order, and {@code GapClassifier} names what
 * lies between two aligned flanks.
 *
 * <p>{@link org.caudex.variants.CoreGenome} joins the {@code GenomeCalls} of many genomes into their core SNP sites.
 */
package org.caudex.variants;
