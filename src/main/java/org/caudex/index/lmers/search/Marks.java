package org.caudex.index.lmers.search;

import java.util.Arrays;

/** A bit for each position. Unlike a BitSet's, its searches stop at a bound, so one read never pays for the next. */
final class Marks {
    private long[] words = new long[0];

    void reset(int size) {
        int count = size / Long.SIZE + 1;
        if (words.length < count) {
            words = new long[count + count / 4];
        }
        Arrays.fill(words, 0, count, 0);
    }

    /** Marks a range, which must not be empty. */
    void set(int from, int to) {
        int first = from >>> 6;
        int last = (to - 1) >>> 6;
        for (int word = first; word <= last; word++) {
            words[word] |= (word == first ? -1L << from : -1L) & (word == last ? -1L >>> -to : -1L);
        }
    }

    /** Returns the first position of a range that is marked, or that is not, or else the range's end. */
    int next(boolean marked, int from, int to) {
        long flip = marked ? 0 : -1L;
        for (int at = from; at < to; at = (at | (Long.SIZE - 1)) + 1) {
            long bits = (words[at >>> 6] ^ flip) >>> at;
            if (bits != 0) {
                return Math.min(to, at + Long.numberOfTrailingZeros(bits));
            }
        }
        return to;
    }
}
