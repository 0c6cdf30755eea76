/**
 * Finds the maximal exact matches of two genomes. {@link org.caudex.compare.Comparison} is the entry.
 *
 * <p>It cuts both strands of the query into slices for the threads. {@code UniqueMatchSearch} finds the matches that
 * are unique in the reference: with {@code LandmarkScanner} if that has no index, with {@code SkippingScanner} if it
 * has one, and with {@code BackwardScanner} where the text is periodic. {@code MemScanner} finds all matches from
 * seeds. They go in query order through a filter for MUMs, if those are wanted, to a {@code MatchSink}: a writer, or
 * {@code ComparisonAnalysis}, which chains them into blocks and sums them up.
 */
package org.caudex.compare;
