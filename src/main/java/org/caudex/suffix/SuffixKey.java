package org.caudex.suffix;

import org.caudex.sequence.Bases;
import org.caudex.support.KeySorter;

/**
 * The {@link KeySorter} entry of a suffix. Its key is 13 bases from some depth on, filled up with A where the run ends,
 * over 5 bits that count the suffix's real bases up to the key's end. So a suffix sorts before its extensions, and as
 * the sort is stable, equal suffixes stay in position order. The payload is the position.
 */
final class SuffixKey {
    static final int BASES = 13;

    private static final int REACH_BITS = 5;
    private static final int BASES_SHIFT = Long.SIZE - 2 * BASES;

    private SuffixKey() {}

    /**
     * The word starts with the key's bases. The reach is below 32, and counts from one place for all that are compared.
     */
    static long entry(long word, int reach, long position) {
        return (word >>> BASES_SHIFT << REACH_BITS | reach) << Integer.SIZE | position;
    }

    static int reach(long entry) {
        return (int) (entry >>> Integer.SIZE) & ((1 << REACH_BITS) - 1);
    }

    /** Returns the key's bases as the start of a word. */
    static long word(long entry) {
        return entry << (Integer.SIZE - 2 * BASES - REACH_BITS) & Bases.mask(BASES);
    }
}
