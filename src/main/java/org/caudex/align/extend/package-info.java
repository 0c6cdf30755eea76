/**
 * Aligns base by base. {@code ChainAligner} fills the gaps between anchors and extends the ends with
 * {@code Wavefronts}. {@code Polisher} mends and trims the result, and {@code ChainCloser} settles the borders between
 * the alignments of a chain.
 */
package org.caudex.align.extend;
