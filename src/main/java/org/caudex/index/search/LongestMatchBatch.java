package org.caudex.index.search;

import org.caudex.index.DnaIndex;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.PackedDna;

/**
 * Finds the longest match in the index for many strings of a query at once. As in {@link SeedBatch} the binary searches
 * advance in step so that their cache misses overlap, but the strings may have any length. Each thread needs its own.
 */
public final class LongestMatchBatch {
    public static final int CAPACITY = 256;

    private final DnaIndex index;
    private final PackedDna text;
    private final long[] positions = new long[CAPACITY];
    private final long[] lows = new long[CAPACITY];
    private final long[] highs = new long[CAPACITY];
    private final int[] lengths = new int[CAPACITY];
    private final int[] seedLengths = new int[CAPACITY];
    private final int[] bestLengths = new int[CAPACITY];
    private final long[] bestSuffixes = new long[CAPACITY];
    private int size;

    /** The strings whose search goes on, with the suffix that each is compared to next. */
    private final int[] open = new int[CAPACITY];

    private final long[] probes = new long[CAPACITY];
    private final long[] words = new long[CAPACITY];

    public LongestMatchBatch(DnaIndex index) {
        this.index = index;
        text = index.text();
    }

    public void clear() {
        size = 0;
    }

    /** Adds the string at a query position. Strings are numbered from 0 as they are added. */
    public void add(long position, int length) {
        positions[size] = position;
        lengths[size++] = length;
    }

    public void search(PackedBases query) {
        for (int count = openRanges(query); count > 0; count = halveRanges(query, count)) {
            for (int i = 0; i < count; i++) {
                probes[i] = middle(open[i]);
            }
            index.suffixes().gather(probes, count);
            // This only brings the text into the cache for the comparisons.
            text.bases().gather(probes, count, words);
        }
    }

    /** After the search, returns the most bases of the string that any suffix starts with. */
    public int length(int string) {
        return bestLengths[string];
    }

    /** Returns the text position of a suffix with the longest match. It is undefined if that length is 0. */
    public long suffix(int string) {
        return bestSuffixes[string];
    }

    /** A range takes in one more rank on each side, so that the search meets both neighbours of the string's place. */
    private int openRanges(PackedBases query) {
        query.gather(positions, size, words);
        for (int string = 0; string < size; string++) {
            seedLengths[string] = Math.min(Bases.PER_WORD, lengths[string]);
            words[string] &= Bases.mask(seedLengths[string]);
        }
        index.prefixes().bound(words, seedLengths, size, lows, highs);
        for (int string = 0; string < size; string++) {
            lows[string] = Math.max(0, lows[string] - 1);
            highs[string] = Math.min(index.size(), highs[string] + 1);
            bestLengths[string] = 0;
            open[string] = string;
        }
        return index.size() == 0 ? 0 : size;
    }

    private long middle(int string) {
        return (lows[string] + highs[string]) >>> 1;
    }

    private int halveRanges(PackedBases query, int count) {
        int stillOpen = 0;
        for (int i = 0; i < count; i++) {
            int string = open[i];
            halve(query, string, probes[i]);
            if (lows[string] < highs[string] && bestLengths[string] < lengths[string]) {
                open[stillOpen++] = string;
            }
        }
        return stillOpen;
    }

    private void halve(PackedBases query, int string, long suffix) {
        int limit = Math.min(lengths[string], text.runs().lettersFrom(suffix));
        int shared = text.bases().commonPrefix(suffix, query, positions[string], limit);
        if (shared > bestLengths[string]) {
            bestLengths[string] = shared;
            bestSuffixes[string] = suffix;
        }
        if (shared == limit || text.code(suffix + shared) < query.code(positions[string] + shared)) {
            lows[string] = middle(string) + 1;
        } else {
            highs[string] = middle(string);
        }
    }
}
