package org.caudex.locate;

import org.caudex.index.DnaIndex;
import org.caudex.locate.SearchScheme.Window;
import org.caudex.sequence.Bases;
import org.caudex.suffix.PrefixTable;
import org.caudex.support.IntArray;

/**
 * Looks up the neighbourhood of a window of a query: every string that matches the window within its allowance of
 * mismatches. A window is no longer than the prefix table's strings, so the table alone gives the ranks, and it is read
 * for many strings at once.
 */
final class Neighbourhood {
    private static final int CAPACITY = 256;

    private final PrefixTable prefixes;
    private final IntArray suffixes;
    private final long[] words = new long[CAPACITY];
    private final int[] lengths = new int[CAPACITY];
    private final long[] lows = new long[CAPACITY];
    private final long[] highs = new long[CAPACITY];
    private int size;

    /** For each letter of the window, a bit for each base that it matches. */
    private final int[] sets = new int[Bases.PER_WORD];

    private int length;
    private int offset;
    /** From this letter of the window on, each matches one base, and these bases stand in {@link #plainBases}. */
    private int plainFrom;

    private long plainBases;

    Neighbourhood(DnaIndex index) {
        prefixes = index.prefixes();
        suffixes = index.suffixes();
    }

    /** Gives disjoint ranges of ranks. They may include suffixes that end inside the window. */
    void forRanks(DnaStrand query, Window window, QueryStrand.SeedAction action) {
        offset = window.from();
        length = window.to() - offset;
        plainFrom = 0;
        plainBases = 0;
        for (int at = 0; at < length; at++) {
            sets[at] = query.baseSet(offset + at);
            if (Integer.bitCount(sets[at]) == 1) {
                plainBases |= placed(Integer.numberOfTrailingZeros(sets[at]), at);
            } else {
                plainFrom = at + 1;
            }
        }
        extend(0, 0, window.allowance(), action);
        lookUp(action);
    }

    private static long placed(int code, int at) {
        return (long) code << 2 * (Bases.PER_WORD - 1 - at);
    }

    /** Adds every string that starts with the first {@code at} bases of the word and keeps within the allowance. */
    private void extend(long word, int at, int allowance, QueryStrand.SeedAction action) {
        if (at == length || (allowance == 0 && at >= plainFrom)) {
            words[size] = word | (plainBases & ~Bases.mask(at));
            lengths[size++] = length;
            if (size == CAPACITY) {
                lookUp(action);
            }
            return;
        }
        for (int code = 0; code < Bases.COUNT; code++) {
            int left = allowance - (~sets[at] >> code & 1);
            if (left >= 0) {
                extend(word | placed(code, at), at + 1, left, action);
            }
        }
    }

    private void lookUp(QueryStrand.SeedAction action) {
        prefixes.bound(words, lengths, size, lows, highs);
        // Reading the first suffix of every range in one loop brings them into the cache together.
        for (int i = 0; i < size; i++) {
            words[i] = Math.min(lows[i], suffixes.size() - 1);
        }
        suffixes.gather(words, size);
        for (int i = 0; i < size; i++) {
            action.accept(offset, lows[i], highs[i]);
        }
        size = 0;
    }
}
