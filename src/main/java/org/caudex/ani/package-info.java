/**
 * Finds the average nucleotide identity of many genomes. {@link org.caudex.ani.AllPairs} is the entry.
 *
 * <p>Each genome gets a {@code Sketch} of its 21-mers, and one {@code SketchIndex} counts those that each pair shares.
 * The pairs that share enough, or only the {@code ClosestSketches}, go into a {@code PairQueue}. An {@code
 * AlignmentPlan} says whether to align only an {@code Excerpt} of each genome, or both whole. {@code ReferencePairs}
 * runs the aligner, and sums its one-to-one alignments up in a {@code PairIdentity}.
 */
package org.caudex.ani;
