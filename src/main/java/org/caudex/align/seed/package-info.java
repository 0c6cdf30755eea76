/**
 * Finds the anchors that alignments start from. {@code SeedSites} says where seeds are taken, and {@code SeedLookup} is
 * the only class that searches the index. {@code UniqueAnchorFinder} serves the first search and
 * {@code DenseAnchorFinder} the second. {@code FlankProbe} tells unique sequence from repeats.
 */
package org.caudex.align.seed;
