package org.caudex.support;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Bytes that grow at their end. The array always goes on for a word past them. */
public final class ByteBuilder {
    private byte[] bytes;
    private int size;

    public ByteBuilder(int capacity) {
        bytes = new byte[capacity + Long.BYTES];
    }

    /** Returns the array that holds the bytes. Any call that adds bytes may replace it. */
    public byte[] array() {
        return bytes;
    }

    public int size() {
        return size;
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    /** Adds bytes for the caller to fill, and returns where they start. */
    public int extend(long count) {
        if (count > bytes.length - Long.BYTES - size) {
            grow(size + count + Long.BYTES);
        }
        size += (int) count;
        return size - (int) count;
    }

    private void grow(long needed) {
        if (needed > IntArray.MAX_FLAT_SIZE) {
            throw new OutOfMemoryError("an array cannot hold " + needed + " bytes");
        }
        bytes = Arrays.copyOf(bytes, (int) Math.min(IntArray.MAX_FLAT_SIZE, needed + needed / 2));
    }

    public ByteBuilder put(int value) {
        int at = extend(1);
        bytes[at] = (byte) value;
        return this;
    }

    public ByteBuilder put(byte[] source, int from, int to) {
        int at = extend(to - from);
        System.arraycopy(source, from, bytes, at, to - from);
        return this;
    }

    /** Adds the text as ISO 8859-1, so one byte for each char. */
    public ByteBuilder put(String text) {
        return put(text.getBytes(StandardCharsets.ISO_8859_1), 0, text.length());
    }

    public ByteBuilder putLittleEndian(long value, int width) {
        int at = extend(width);
        for (int i = 0; i < width; i++) {
            bytes[at + i] = (byte) (value >> Byte.SIZE * i);
        }
        return this;
    }
}
