package org.caudex.index.lmers;

import org.caudex.sequence.PackedBases;

/**
 * Finds the minimizer of each l-mer in a block: its k-mer of best rank. A k-mer and its reverse complement have one
 * rank. A tie always goes to the same side, so an l-mer and its reverse complement may differ in their minimizers. A
 * text lists both, and a query on either strand then needs only one. Each thread needs its own.
 *
 * <p>A block is the l-mers that start at some positions in a row. All offsets count from the first of these.
 */
public interface Minimizers {
    /** A block has at most this many l-mers. */
    int BLOCK_SIZE = 1700;

    /** A block has at most this many minimizers on both strands. */
    int MAX_LISTED = 2 * BLOCK_SIZE;

    /** Returns the offset in an l-mer of the first k-mer that competes. */
    int firstOffset();

    /** Returns the offset in an l-mer of the last k-mer that competes. */
    int lastOffset();

    /**
     * Finds the minimizers of a block of a query. From an index on, it writes the position of each and of its first
     * l-mer, and returns the index after the last. A minimizer's l-mers end where those of the next one start.
     */
    int find(PackedBases bases, int start, int lmerCount, long[] positions, int[] firstLmers, int from);

    /** Writes the offsets of a block's minimizers on both strands, and returns their number. */
    int listBothStrands(PackedBases bases, long start, int lmerCount, int[] offsets);

    /**
     * Takes a block in whose l-mers one k-mer competes. For each strand it writes the first and the end of those l-mers
     * whose minimizer that k-mer is, which makes four offsets.
     */
    void findLmersOf(int offset, PackedBases bases, long start, int lmerCount, int[] ranges);
}
