package org.caudex.locate;

import org.caudex.index.DnaIndex;
import org.caudex.sequence.Bases;

/**
 * Finds, for many seeds at once, a range of ranks that holds all copies of each and at most a few other suffixes. The
 * prefix table gives a first range. Where that is wide, a binary search moves each of its ends inwards. All searches
 * advance in step and without branches, so that their cache misses overlap. Each thread needs its own.
 */
final class SeedRanges {
    /** One base less than a word holds, so that two seeds can be compared by the sign of their difference. */
    static final int MAX_SEED_LENGTH = Bases.PER_WORD - 1;

    /** Checking so few neighbouring suffixes costs less than searching among them. */
    private static final int NARROW = 6;

    private final DnaIndex index;
    private final int capacity;
    private final long[] seeds;
    private final int[] lengths;
    private int size;

    /** Search number s looks for the start of seed s's range, and search number s + capacity for its end. */
    private final long[] lows;

    private final long[] highs;
    /** Each search looks for the first suffix whose leading 31 bases, as a number, are not below its key. */
    private final long[] keys;
    /** The numbers of the searches that go on. */
    private final int[] open;
    /** For each open search, the rank to look at next, and then that rank's suffix. */
    private final long[] probes;

    private final long[] words;
    private final int[] wordLengths;

    SeedRanges(DnaIndex index, int capacity) {
        this.index = index;
        this.capacity = capacity;
        seeds = new long[capacity];
        lengths = new int[capacity];
        lows = new long[2 * capacity];
        highs = new long[2 * capacity];
        keys = new long[2 * capacity];
        open = new int[2 * capacity];
        probes = new long[2 * capacity];
        words = new long[2 * capacity];
        wordLengths = new int[2 * capacity];
    }

    void clear() {
        size = 0;
    }

    /** Adds the first {@code length} bases of a word as a seed, and returns its number. */
    int add(long word, int length) {
        seeds[size] = word & Bases.mask(length);
        lengths[size] = length;
        return size++;
    }

    void search() {
        index.prefixes().bound(seeds, lengths, size, lows, highs);
        System.arraycopy(lows, 0, lows, capacity, size);
        System.arraycopy(highs, 0, highs, capacity, size);
        for (int count = openSearches(listWideRanges()); count > 0; count = halveRanges(count)) {
            index.suffixes().gather(probes, count);
            index.text().gatherWords(probes, count, words, wordLengths);
        }
        fetchRanges();
    }

    /** Brings the ranges into the cache. With one read for each, more misses overlap than when all ranks are read. */
    private void fetchRanges() {
        int count = 0;
        for (int seed = 0; seed < size; seed++) {
            probes[count] = firstRank(seed);
            count += (int) ((firstRank(seed) - endRank(seed)) >>> 63);
        }
        index.suffixes().gather(probes, count);
    }

    long firstRank(int seed) {
        return lows[seed];
    }

    long endRank(int seed) {
        return highs[seed + capacity];
    }

    private static int oneIfWide(long low, long high) {
        return (int) ((NARROW - (high - low)) >>> 63);
    }

    private int listWideRanges() {
        int count = 0;
        for (int seed = 0; seed < size; seed++) {
            open[count] = seed;
            count += oneIfWide(lows[seed], highs[seed]);
        }
        return count;
    }

    /** Starts the two searches of each listed seed, and returns how many searches that makes. */
    private int openSearches(int wideSeeds) {
        for (int i = 0; i < wideSeeds; i++) {
            int seed = open[i];
            open[wideSeeds + i] = seed + capacity;
            keys[seed] = seeds[seed] >>> 2;
            keys[seed + capacity] = keys[seed] + (1L << 2 * (MAX_SEED_LENGTH - lengths[seed]));
            probes[i] = (lows[seed] + highs[seed]) >>> 1;
            probes[wideSeeds + i] = probes[i];
        }
        return 2 * wideSeeds;
    }

    /** Takes one step in each open search, and returns how many stay open. */
    private int halveRanges(int count) {
        int stillOpen = 0;
        for (int i = 0; i < count; i++) {
            int search = open[i];
            long middle = (lows[search] + highs[search]) >>> 1;
            long onesIfBelow = ((words[i] >>> 2) - keys[search]) >> 63;
            long low = (lows[search] & ~onesIfBelow) | ((middle + 1) & onesIfBelow);
            long high = (highs[search] & onesIfBelow) | (middle & ~onesIfBelow);
            lows[search] = low;
            highs[search] = high;
            open[stillOpen] = search;
            probes[stillOpen] = (low + high) >>> 1;
            stillOpen += oneIfWide(low, high);
        }
        return stillOpen;
    }
}
