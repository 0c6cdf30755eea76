/**
 * Calls SNPs and indels. {@code LeftAlignedGaps} moves the gaps of a one-to-one alignment to where a VCF wants them,
 * and {@code VariantCaller} reads SNPs, indels and callable stretches off the result.
 */
package org.caudex.variants.small;
