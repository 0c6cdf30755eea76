/**
 * Finds the reads that share an l-mer, a string of l bases, with a contaminant. {@code Screen} takes batches of reads
 * through the threads. In each, a {@code ReadJudge} packs their runs of ACGT, has every group of {@code Contaminants}
 * searched, and decides for each read or pair. {@code SearchChoice} picks the search: {@code LmerSetSearch} is the
 * usual one, and {@code SuffixArraySearch} serves full indexes and whole hits. A {@code SeedFilter} in front of either
 * clears most reads. The verdicts leave as a {@code ScreenedBatch}, and the counts as a {@code ScreenSummary}.
 */
package org.caudex.screen;
