package org.caudex.index.search;

import org.caudex.index.DnaIndex;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedDna;
import org.caudex.suffix.PrefixTable;
import org.caudex.support.IntArray;

/**
 * Looks up many seeds of at most 32 bases at once. Their binary searches advance in step and without branches, and each
 * step fetches from memory in short loops of its own, so that the cache misses overlap. Each thread needs its own.
 */
public final class SeedBatch {
    public static final int CAPACITY = 256;

    private final PackedDna text;
    private final IntArray suffixes;
    private final PrefixTable prefixes;

    private final long[] seeds = new long[CAPACITY];
    private final int[] lengths = new int[CAPACITY];
    private final long[] lows = new long[CAPACITY];
    private final long[] highs = new long[CAPACITY];
    private final long[] bounds = new long[CAPACITY];
    private final int[] sharedAt = new int[CAPACITY];
    private final int[] sharedBelow = new int[CAPACITY];
    private int size;

    /** The seeds whose search goes on. */
    private final int[] open = new int[CAPACITY];
    /** The ranks to look at next, which a fetch replaces by their suffixes and those suffixes' first words. */
    private final long[] probes = new long[CAPACITY];

    private final long[] words = new long[CAPACITY];
    private final int[] wordLengths = new int[CAPACITY];

    public SeedBatch(DnaIndex index) {
        text = index.text();
        suffixes = index.suffixes();
        prefixes = index.prefixes();
    }

    /**
     * Returns how long the seeds should be that find matches of the least length in a text. Longer ones mean more
     * probes, but fewer copies of a repeat at each.
     *
     * @param margin how many bases more than it takes to tell the text's positions apart
     */
    public static int seedLength(long textSize, int minLength, int margin) {
        int distinctive = (Long.SIZE - Long.numberOfLeadingZeros(textSize)) / 2 + margin;
        return Math.min(Math.min(minLength, Bases.PER_WORD), Math.max(distinctive, minLength / 2));
    }

    public int size() {
        return size;
    }

    public boolean isFull() {
        return size == CAPACITY;
    }

    public void clear() {
        size = 0;
    }

    /** Adds the first {@code length} bases of a word. Seeds are numbered from 0 as they are added. */
    public void add(long word, int length) {
        seeds[size] = word & Bases.mask(length);
        lengths[size++] = length;
    }

    public void search() {
        prefixes.bound(seeds, lengths, size, lows, highs);
        System.arraycopy(highs, 0, bounds, 0, size);
        for (int count = openRanges(); count > 0; count = halveRanges(count)) {
            fetch(count);
        }
        measure(0, sharedAt);
    }

    /** After the search, returns the first rank whose suffix starts with the seed or sorts after it. */
    public long firstRank(int seed) {
        return lows[seed];
    }

    /** After the search, returns a rank that all suffixes which start with the seed lie before. */
    public long rankBound(int seed) {
        return bounds[seed];
    }

    /** Returns how many of the seed's bases the suffix at its {@link #firstRank} starts with. */
    public int sharedAt(int seed) {
        return sharedAt[seed];
    }

    public boolean occurs(int seed) {
        return sharedAt[seed] == lengths[seed];
    }

    /** After the search, prepares {@link #sharedBelow}. */
    public void measureBelow() {
        measure(-1, sharedBelow);
    }

    /** Returns how many of the seed's bases the suffix before its first rank starts with. */
    public int sharedBelow(int seed) {
        return sharedBelow[seed];
    }

    private int openRanges() {
        int count = 0;
        for (int seed = 0; seed < size; seed++) {
            open[count] = seed;
            probes[count] = (lows[seed] + highs[seed]) >>> 1;
            count += (int) ((lows[seed] - highs[seed]) >>> 63);
        }
        return count;
    }

    private void fetch(int count) {
        suffixes.gather(probes, count);
        text.gatherWords(probes, count, words, wordLengths);
    }

    private int halveRanges(int count) {
        int stillOpen = 0;
        for (int i = 0; i < count; i++) {
            int seed = open[i];
            long middle = (lows[seed] + highs[seed]) >>> 1;
            long below = onesIfBelow(words[i], wordLengths[i], seeds[seed], lengths[seed]);
            long low = (lows[seed] & ~below) | ((middle + 1) & below);
            long high = (highs[seed] & below) | (middle & ~below);
            lows[seed] = low;
            highs[seed] = high;
            open[stillOpen] = seed;
            probes[stillOpen] = (low + high) >>> 1;
            stillOpen += (int) ((low - high) >>> 63);
        }
        return stillOpen;
    }

    /**
     * Returns all ones if the suffix sorts before the seed. That is the borrow of subtracting the seed from the
     * suffix's word, with 1 more subtracted if the suffix is the shorter.
     */
    private static long onesIfBelow(long word, int wordLength, long seed, int length) {
        return ((~word & seed) | (~(word ^ seed) & (word - seed - ((wordLength - length) >>> 31)))) >> 63;
    }

    private void measure(int offset, int[] shared) {
        long last = suffixes.size() - 1;
        for (int seed = 0; seed < size; seed++) {
            long rank = lows[seed] + offset;
            probes[seed] = rank & ~outside(rank, last);
        }
        fetch(size);
        for (int seed = 0; seed < size; seed++) {
            long rank = lows[seed] + offset;
            int common = Math.min(Bases.shared(words[seed], seeds[seed]), Math.min(wordLengths[seed], lengths[seed]));
            shared[seed] = common & ~(int) outside(rank, last);
        }
    }

    /** Returns all ones for a rank outside the array. So rare a branch would make the JIT discard its code. */
    private static long outside(long rank, long last) {
        return (rank | (last - rank)) >> 63;
    }
}
