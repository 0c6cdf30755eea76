package org.caudex.support;

import java.util.function.IntUnaryOperator;

/**
 * The place of the least value in any range, in constant time after linear preparation and with about 7 bytes a value
 * (after Bender and Farach-Colton 2000). A table holds the answers for runs of 2^k blocks of 32. Within 32 values, each
 * place has a bit for every place before it whose value is less than all that follow up to there.
 */
public final class RangeMinimum {
    private static final int BLOCK = Integer.SIZE;

    private final IntUnaryOperator values;
    /** In the mask of a place, bit d stands for the place d before it. */
    private final int[] candidates;

    private final int[][] byBlocks;

    public RangeMinimum(int size, IntUnaryOperator values) {
        this.values = values;
        candidates = new int[size];
        int[] recent = new int[BLOCK];
        int mask = 0;
        for (int place = 0; place < size; place++) {
            int value = values.applyAsInt(place);
            mask <<= 1;
            while (mask != 0 && recent[(place - Integer.numberOfTrailingZeros(mask)) % BLOCK] >= value) {
                mask &= mask - 1;
            }
            recent[place % BLOCK] = value;
            mask |= 1;
            candidates[place] = mask;
        }
        int blocks = size / BLOCK;
        byBlocks = new int[Integer.SIZE - Integer.numberOfLeadingZeros(blocks)][];
        for (int level = 0; level < byBlocks.length; level++) {
            byBlocks[level] = new int[blocks - (1 << level) + 1];
            for (int block = 0; block < byBlocks[level].length; block++) {
                byBlocks[level][block] = level == 0
                        ? inWindow(BLOCK * (block + 1), BLOCK)
                        : lesser(byBlocks[level - 1][block], byBlocks[level - 1][block + (1 << (level - 1))]);
            }
        }
    }

    /** Returns the index of the least value in a range, which must not be empty. */
    public int placeOfMinimum(int from, int to) {
        if (to - from <= BLOCK) {
            return inWindow(to, to - from);
        }
        int place = lesser(inWindow(from + BLOCK, BLOCK), inWindow(to, BLOCK));
        int firstBlock = from / BLOCK + 1;
        int blocks = to / BLOCK - firstBlock;
        if (blocks > 0) {
            int level = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(blocks);
            place = lesser(
                    place, lesser(byBlocks[level][firstBlock], byBlocks[level][firstBlock + blocks - (1 << level)]));
        }
        return place;
    }

    private int inWindow(int end, int size) {
        return end - Integer.SIZE + Integer.numberOfLeadingZeros(candidates[end - 1] & (-1 >>> -size));
    }

    private int lesser(int place, int other) {
        return values.applyAsInt(place) <= values.applyAsInt(other) ? place : other;
    }
}
