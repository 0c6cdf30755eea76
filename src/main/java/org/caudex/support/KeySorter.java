package org.caudex.support;

import java.util.Arrays;

/**
 * A stable radix sort of entries that hold an unsigned key in their high 32 bits and a payload in the low 32. It keeps
 * its work arrays between calls, so each thread needs its own.
 */
public final class KeySorter {
    private static final int MAX_INSERTION_SIZE = 24;
    /** Wide digits save passes, but their counters cost more than a short range does. */
    private static final int MIN_SIZE_FOR_WIDE_DIGITS = 512;

    private static final int WIDE_DIGIT_BITS = 11;
    private static final int NARROW_DIGIT_BITS = 7;

    private final int[] counts = new int[1 << WIDE_DIGIT_BITS];
    private long[] spare = new long[0];

    public static long entry(long key, long payload) {
        return key << Integer.SIZE | payload;
    }

    public static long key(long entry) {
        return entry >>> Integer.SIZE;
    }

    public static long payload(long entry) {
        return entry & 0xFFFF_FFFFL;
    }

    public void sort(long[] entries, int from, int to) {
        int size = to - from;
        if (size <= MAX_INSERTION_SIZE) {
            insertionSort(entries, from, to);
            return;
        }
        if (spare.length < size) {
            spare = new long[Math.max(size, (int) Math.min(2L * spare.length, 1 << 20))];
        }
        long varying = varyingKeyBits(entries, from, to);
        int mask = (1 << digitBits(varying, size)) - 1;
        boolean inSpare = false;
        while (varying != 0) {
            int shift = Long.numberOfTrailingZeros(varying);
            if (inSpare) {
                distribute(spare, 0, entries, from, size, shift, mask);
            } else {
                distribute(entries, from, spare, 0, size, shift, mask);
            }
            inSpare = !inSpare;
            varying &= ~((long) mask << shift);
        }
        if (inSpare) {
            System.arraycopy(spare, 0, entries, from, size);
        }
    }

    /** Returns the fewest bits a digit that take no more passes than the widest digit that pays for this size. */
    private static int digitBits(long varying, int size) {
        int span = Long.SIZE - Long.numberOfLeadingZeros(varying >>> Long.numberOfTrailingZeros(varying));
        int widest = size < MIN_SIZE_FOR_WIDE_DIGITS ? NARROW_DIGIT_BITS : WIDE_DIGIT_BITS;
        int passes = Math.max(1, (span + widest - 1) / widest);
        return (span + passes - 1) / passes;
    }

    private static long varyingKeyBits(long[] entries, int from, int to) {
        long first = entries[from];
        long varying = 0;
        for (int i = from; i < to; i++) {
            varying |= entries[i] ^ first;
        }
        return entry(key(varying), 0);
    }

    private void distribute(long[] source, int from, long[] target, int targetFrom, int size, int shift, int mask) {
        int[] next = counts;
        Arrays.fill(next, 0, mask + 1, 0);
        for (int i = from; i < from + size; i++) {
            next[(int) (source[i] >>> shift) & mask]++;
        }
        int start = targetFrom;
        for (int digit = 0; digit <= mask; digit++) {
            int count = next[digit];
            next[digit] = start;
            start += count;
        }
        for (int i = from; i < from + size; i++) {
            long entry = source[i];
            target[next[(int) (entry >>> shift) & mask]++] = entry;
        }
    }

    private static void insertionSort(long[] entries, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            long entry = entries[i];
            int slot = i;
            while (slot > from && key(entries[slot - 1]) > key(entry)) {
                entries[slot] = entries[slot - 1];
                slot--;
            }
            entries[slot] = entry;
        }
    }
}
