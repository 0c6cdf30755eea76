/** Chains exact matches into blocks, and sums them up. {@code ComparisonAnalysis} is the entry. */
package org.caudex.compare.blocks;
