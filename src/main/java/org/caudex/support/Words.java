package org.caudex.support;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Scans bytes eight at a time. The first byte is the word's lowest; a byte is "flagged" by its top bit. */
public final class Words {
    public static final long ONES = 0x0101_0101_0101_0101L;
    private static final long FLAGS = ONES << 7;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    public static long read(byte[] bytes, int index) {
        return (long) LONGS.get(bytes, index);
    }

    public static void write(byte[] bytes, int index, long word) {
        LONGS.set(bytes, index, word);
    }

    /** Returns the index of the next byte below an ASCII bound. There must be one, with a word's room after it. */
    public static int nextBelow(byte[] bytes, int from, int bound) {
        for (int index = from; ; index += Long.BYTES) {
            long word = read(bytes, index);
            long flags = (word - bound * ONES) & ~word & FLAGS;
            if (flags != 0) {
                return index + firstSetByte(flags);
            }
        }
    }

    /** Finds the next byte outside a range of ASCII. There must be one, with a word's room after it. */
    public static int nextOutside(byte[] bytes, int from, int lowest, int highest) {
        for (int index = from; ; index += Long.BYTES) {
            long flags = flagFirstOutside(read(bytes, index), lowest, highest);
            if (flags != 0) {
                return index + firstSetByte(flags);
            }
        }
    }

    /** Returns where the byte at {@code from} stops repeating, at most {@code to}. A word's room must follow that. */
    public static int repeatEnd(byte[] bytes, int from, int to) {
        long repeated = (bytes[from] & 0xFF) * ONES;
        for (int index = from; index < to; index += Long.BYTES) {
            long differences = read(bytes, index) ^ repeated;
            if (differences != 0) {
                return Math.min(to, index + firstSetByte(differences));
            }
        }
        return to;
    }

    /** Flags the first byte outside a range of ASCII. Later flags mean nothing, since carries spoil them. */
    public static long flagFirstOutside(long word, int lowest, int highest) {
        return (word - lowest * ONES | word + (Byte.MAX_VALUE - highest) * ONES) & FLAGS;
    }

    /** Returns the index of the first byte with any bit set, or 8 if there is none. */
    public static int firstSetByte(long word) {
        // This sums the bytes below the lowest set bit. Only the optimizing compiler counts zeros without branches.
        return (int) ((((word - 1) & ~word) >>> 7 & ONES) * ONES >>> 56);
    }
}
