package org.caudex.suffix;

import java.util.function.Supplier;
import org.caudex.sequence.PackedBases;
import org.caudex.support.Background;

/**
 * A bit for every string of k bases, which is set if the text holds it. Most of a query's other strand, and of any
 * diverged stretch, is ruled out here by one read of memory, where a search of the suffix array takes about ten.
 *
 * <p>It is filled in suffix order, which costs no cache miss. A suffix of fewer than k bases sets a needless bit.
 */
public final class KmerBitmap {
    /** The bitmap has at most so many bits for each base of the text. */
    private static final int MAX_BITS_PER_BASE = 16;

    /** With fewer, too many bits would be set. */
    private static final int MIN_BITS_PER_BASE = 4;

    /** Each bucket of the sorter must own whole words, since threads fill the buckets side by side. */
    private static final int MIN_LENGTH = 6;

    /** This length takes 128 MB. */
    private static final int MAX_LENGTH = 15;

    /** If an absent k-mer rules out fewer starts of a match, the bitmap saves too little. */
    private static final int MIN_STARTS_RULED_OUT = 4;

    private final int length;
    private final int shift;
    private final Supplier<long[]> table;

    KmerBitmap(long suffixes) {
        length = lengthFor(suffixes);
        shift = Long.SIZE - 2 * length;
        long bytes = bytesFor(suffixes);
        table = Background.allocate(bytes, () -> new long[(int) (bytes / Long.BYTES)]);
    }

    /** Tells whether a bitmap speeds up the search for matches of at least this length. */
    public static boolean pays(long suffixes, int minMatchLength) {
        int length = lengthFor(suffixes);
        return 1L << 2 * length >= MIN_BITS_PER_BASE * suffixes && minMatchLength - length + 1 >= MIN_STARTS_RULED_OUT;
    }

    public static long bytesFor(long suffixes) {
        return (1L << 2 * lengthFor(suffixes)) / Byte.SIZE;
    }

    private static int lengthFor(long suffixes) {
        int length = MIN_LENGTH;
        while (length < MAX_LENGTH && 1L << 2 * (length + 1) <= MAX_BITS_PER_BASE * suffixes) {
            length++;
        }
        return length;
    }

    void add(SuffixBlock block) {
        long[] bits = table.get();
        long[] words = block.words;
        for (int slot = 1; slot <= block.size; slot++) {
            int kmer = (int) (words[slot] >>> shift);
            bits[kmer >>> 6] |= 1L << kmer;
        }
    }

    /** Returns k, the length of the k-mers. */
    public int length() {
        return length;
    }

    /** Replaces each of the first {@code count} positions of a query by 1 if its k-mer may occur, and else by 0. */
    public void test(PackedBases query, long[] positions, int count) {
        long[] bits = table.get();
        query.gather(positions, count, positions);
        for (int i = 0; i < count; i++) {
            int kmer = (int) (positions[i] >>> shift);
            positions[i] = bits[kmer >>> 6] >>> kmer & 1;
        }
    }
}
