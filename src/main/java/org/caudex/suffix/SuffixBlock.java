package org.caudex.suffix;

import org.caudex.sequence.Text;
import org.caudex.support.KeySorter;

/**
 * Consecutive suffixes of the array with their first letters, for the tables that are derived from it. Slot 0 is the
 * suffix before the block, and slots 1 to size are its own, so the blocks hold every pair of neighbours once.
 */
final class SuffixBlock {
    static final int CAPACITY = 1 << 9;

    final long[] suffixes = new long[CAPACITY + 1];
    /** These are the suffixes' words as {@link Text#gatherWords} gives them, for the first {@link #known} letters. */
    final long[] words = new long[CAPACITY + 1];

    final int[] lengths = new int[CAPACITY + 1];
    // The LCP builder works in these arrays. All threads share that builder, so it has none of its own.
    final int[] openSlots = new int[CAPACITY];
    final long[] further = new long[2 * CAPACITY];
    final long[] furtherWords = new long[2 * CAPACITY];
    final int[] furtherLengths = new int[2 * CAPACITY];

    int known;
    int size;
    /** This is the rank of the suffix in slot 1. */
    long firstRank;

    /** Takes entries whose keys mean nothing, and looks their letters up. */
    void gather(Text text, long previous, long[] entries, int from, int count) {
        suffixes[0] = previous;
        for (int i = 0; i < count; i++) {
            suffixes[i + 1] = KeySorter.payload(entries[from + i]);
        }
        text.gatherWords(suffixes, count + 1, words, lengths);
        known = Long.SIZE / text.bitsPerLetter();
        size = count;
    }

    /** Takes entries of one bucket, and the one before them, whose letters stand in their {@link SuffixKey}. */
    void unpack(int bucket, int prefixLength, long previousEntry, long[] entries, int from, int count) {
        long prefix = (long) bucket << -2 * prefixLength;
        unpack(0, prefix, prefixLength, previousEntry);
        for (int i = 0; i < count; i++) {
            unpack(i + 1, prefix, prefixLength, entries[from + i]);
        }
        known = prefixLength + SuffixKey.BASES;
        size = count;
    }

    private void unpack(int slot, long prefix, int prefixLength, long entry) {
        suffixes[slot] = KeySorter.payload(entry);
        words[slot] = prefix | SuffixKey.word(entry) >>> 2 * prefixLength;
        lengths[slot] = SuffixKey.reach(entry);
    }
}
