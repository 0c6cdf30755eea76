/**
 * Finds the core SNPs of many genomes. {@link org.caudex.core.CoreGenome} is the entry. It joins the
 * {@code GenomeCalls} of each genome.
 */
package org.caudex.core;
