/** Finds the exact matches that alignments start from. {@code AnchorFinder} is the entry. */
package org.caudex.align.seed;
