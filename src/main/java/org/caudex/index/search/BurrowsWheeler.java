package org.caudex.index.search;

import org.caudex.concurrent.Workers;
import org.caudex.index.DnaIndex;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Runs;
import org.caudex.support.IntArray;

/**
 * Backward search (Ferragina and Manzini 2000): from the ranks of a string to the ranks of that string with one more
 * base in front, in constant time and a byte a base.
 */
public final class BurrowsWheeler {
    private static final int BLOCK_SHIFT = 5;

    /**
     * For every 32 ranks and each base: in the low half a bit for each rank whose suffix follows that base, and in the
     * high half the rank that the first of them leads to.
     */
    private final long[] blocks;

    private final long[] firstRanks = new long[Bases.COUNT + 1];

    public BurrowsWheeler(DnaIndex index, Workers workers) {
        PackedDna text = index.text();
        IntArray suffixes = index.suffixes();
        blocks = new long[slot(suffixes.size(), 0) + Bases.COUNT];
        workers.forSlices(suffixes.size(), (from, to) -> {
            for (long rank = from; rank < to; rank++) {
                int code = text.codeBefore(suffixes.get(rank));
                if (code >= 0) {
                    blocks[slot(rank, code)] |= bit(rank);
                }
            }
        });
        for (int code = 0; code < Bases.COUNT; code++) {
            // Suffixes that are a single base sort first, and no other suffix leads to them.
            long next = firstRanks[code] + runsEndingIn(text, code);
            for (int slot = code; slot < blocks.length; slot += Bases.COUNT) {
                int count = Long.bitCount(blocks[slot]);
                blocks[slot] |= next << Integer.SIZE;
                next += count;
            }
            firstRanks[code + 1] = next;
        }
    }

    private static int runsEndingIn(PackedDna text, int code) {
        Runs runs = text.runs();
        int count = 0;
        for (int run = 0; run < runs.count(); run++) {
            count += text.code(runs.end(run) - 1) == code ? 1 : 0;
        }
        return count;
    }

    private static int slot(long rank, int code) {
        return (int) (rank >>> BLOCK_SHIFT) * Bases.COUNT + code;
    }

    private static long bit(long rank) {
        return 1L << (rank & ((1 << BLOCK_SHIFT) - 1));
    }

    /** Returns the first rank whose suffix starts with this code. Code 4 gives the end of the array. */
    public long firstRank(int code) {
        return firstRanks[code];
    }

    /** Turns either bound of a non-empty string's ranks into that bound for the string with the code in front. */
    public long prepend(int code, long rank) {
        long block = blocks[slot(rank, code)];
        return (block >>> Integer.SIZE) + Long.bitCount(block & (bit(rank) - 1));
    }

    public boolean follows(long rank, int code) {
        return (blocks[slot(rank, code)] & bit(rank)) != 0;
    }
}
