package org.caudex.mummer.delta;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** A stable radix sort of indexes. Comparing a million objects would take far longer. */
final class Ordering {
    private static final int MAX_DIGIT_BITS = 11;

    private Ordering() {}

    /** Returns the indexes from 0 up to the count, sorted by the first key, then by the second, and so on. */
    static int[] of(int count, IntToLongFunction... keys) {
        int[] order = new int[count];
        Arrays.setAll(order, i -> i);
        for (int i = keys.length - 1; i >= 0; i--) {
            order = sorted(order, keys[i]);
        }
        return order;
    }

    private static int[] sorted(int[] indexes, IntToLongFunction key) {
        long[] keys = new long[indexes.length];
        long lowest = Long.MAX_VALUE;
        for (int i = 0; i < keys.length; i++) {
            keys[i] = key.applyAsLong(i);
            lowest = Math.min(lowest, keys[i]);
        }
        long usedBits = 0;
        for (int i = 0; i < keys.length; i++) {
            keys[i] -= lowest;
            usedBits |= keys[i];
        }
        // Few keys get few buckets, because a draft genome has thousands of small groups.
        int digitBits = Math.min(MAX_DIGIT_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(keys.length) + 1);
        int[] order = indexes;
        int[] spare = new int[order.length];
        for (int shift = 0; shift < Long.SIZE && usedBits >>> shift != 0; shift += digitBits) {
            distribute(order, spare, keys, shift, (1 << digitBits) - 1);
            int[] filled = spare;
            spare = order;
            order = filled;
        }
        return order;
    }

    private static void distribute(int[] from, int[] to, long[] keys, int shift, int mask) {
        int[] starts = new int[mask + 2];
        for (long key : keys) {
            starts[((int) (key >>> shift) & mask) + 1]++;
        }
        for (int digit = 0; digit < mask; digit++) {
            starts[digit + 1] += starts[digit];
        }
        for (int index : from) {
            to[starts[(int) (keys[index] >>> shift) & mask]++] = index;
        }
    }
}
