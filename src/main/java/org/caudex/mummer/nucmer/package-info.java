/**
 * Aligns by the rules of nucmer. {@link org.caudex.mummer.nucmer.NucmerSearch} is the entry. It drives the chainer and
 * {@code ChainAligner} with its own anchors, {@code ChainRules} and {@code GapAligner}.
 */
package org.caudex.mummer.nucmer;
