/**
 * Aligns two genomes base by base. {@link org.caudex.align.Aligner} is the entry.
 *
 * <p>The query is cut into windows. In each, {@code AnchorFinder} takes exact matches from the suffix array, the
 * package {@code chain} chains them, and {@code ChainAligner} fills the gaps and extends the ends with
 * {@code Wavefronts}. {@code AlignmentJoiner} joins the windows' alignments, a second search with shorter seeds goes
 * over what is still unaligned, and {@code Selection} keeps the best alignment of each stretch.
 *
 * <p>{@link org.caudex.mummer.nucmer.NucmerSearch} drives the same chainer and {@code ChainAligner} with nucmer's
 * anchors, {@code ChainRules} and {@code GapAligner}.
 */
package org.caudex.align;
