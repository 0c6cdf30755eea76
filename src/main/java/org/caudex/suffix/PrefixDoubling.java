package org.caudex.suffix;

import java.util.Arrays;

/**
 * Suffix sorting by prefix doubling (Manber and Myers 1993): the ranks by the first h symbols give, in one radix pass,
 * the ranks by the first 2h. It takes O(n log n) time and shares no code with the other sorters, so it can check them.
 */
public final class PrefixDoubling {
    /** The text and four work arrays take this much together. */
    public static final int BYTES_PER_SYMBOL = 5 * Integer.BYTES;

    private final int[] suffixes;
    private final int[] counts;
    private int[] ranks;
    private int[] spare;

    private PrefixDoubling(int[] text, int alphabetSize) {
        suffixes = new int[text.length];
        counts = new int[Math.max(alphabetSize, text.length) + 1];
        ranks = text.clone();
        spare = new int[text.length];
    }

    /** Takes and returns the same as {@link Dc3#sort}. */
    public static int[] sort(int[] text, int alphabetSize) {
        return new PrefixDoubling(text, alphabetSize).sort();
    }

    private int[] sort() {
        Arrays.setAll(spare, position -> position);
        sortSpareByRank();
        for (int known = 0; rerank(known) < suffixes.length; ) {
            known = Math.max(1, 2 * known);
            orderBySecondHalf(known);
            sortSpareByRank();
        }
        return suffixes;
    }

    private void orderBySecondHalf(int half) {
        int size = 0;
        for (int position = suffixes.length - half; position < suffixes.length; position++) {
            spare[size++] = position;
        }
        for (int suffix : suffixes) {
            if (suffix >= half) {
                spare[size++] = suffix - half;
            }
        }
    }

    private void sortSpareByRank() {
        Arrays.fill(counts, 0);
        for (int rank : ranks) {
            counts[rank + 1]++;
        }
        for (int rank = 1; rank < counts.length; rank++) {
            counts[rank] += counts[rank - 1];
        }
        for (int position : spare) {
            suffixes[counts[ranks[position]]++] = position;
        }
    }

    /** Ranks by both halves, and returns how many ranks differ. */
    private int rerank(int half) {
        int distinct = 0;
        for (int i = 0; i < suffixes.length; i++) {
            int suffix = suffixes[i];
            if (i == 0
                    || ranks[suffix] != ranks[suffixes[i - 1]]
                    || rankAfter(suffix, half) != rankAfter(suffixes[i - 1], half)) {
                distinct++;
            }
            spare[suffix] = distinct - 1;
        }
        int[] old = ranks;
        ranks = spare;
        spare = old;
        return distinct;
    }

    private int rankAfter(int position, int distance) {
        return distance < ranks.length - position ? ranks[position + distance] : -1;
    }
}
