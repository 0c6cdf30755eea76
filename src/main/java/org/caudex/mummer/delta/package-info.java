/**
 * Reads MUMmer's delta files and filters their alignments. {@link org.caudex.mummer.delta.DeltaFile} is the entry.
 *
 * <p>{@code DeltaReader} parses a file, and {@code DeltaFilter} runs delta-filter's steps on it. The steps that keep
 * the best chain of alignments call {@code Chainer}, which makes each alignment a {@code Link} and finds its best
 * predecessor in a {@code PredecessorTree} instead of trying all pairs.
 */
package org.caudex.mummer.delta;
