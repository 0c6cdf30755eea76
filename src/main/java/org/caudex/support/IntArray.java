package org.caudex.support;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Unsigned 32-bit values under a long index: one plain array where that suffices, else pages on the heap or in a mapped
 * file. A process mostly meets one kind, so the test for it is compiled away.
 */
public final class IntArray {
    /** Every JVM can allocate an array of this length. */
    public static final int MAX_FLAT_SIZE = Integer.MAX_VALUE - 8;

    private final int @Nullable [] flat;
    private final IntBuffer[] pages;
    private final int pageShift;
    private final long size;

    private IntArray(int @Nullable [] flat, IntBuffer[] pages, int pageShift, long size) {
        this.flat = flat;
        this.pages = pages;
        this.pageShift = pageShift;
        this.size = size;
    }

    /** Returns a view of the first {@code size} values. */
    public static IntArray wrap(int[] values, int size) {
        return new IntArray(values, new IntBuffer[0], 0, size);
    }

    public static IntArray over(Pages bytes) {
        IntBuffer[] pages =
                bytes.buffers().stream().map(ByteBuffer::asIntBuffer).toArray(IntBuffer[]::new);
        return new IntArray(null, pages, bytes.shift() - 2, bytes.size() / Integer.BYTES);
    }

    public static IntArray allocate(long size) {
        return size <= MAX_FLAT_SIZE
                ? wrap(new int[(int) size], (int) size)
                : over(Pages.allocate(size * Integer.BYTES, Pages.DEFAULT_SHIFT));
    }

    /**
     * Returns the values in one plain array, which they must fit. They are copied only if they are in pages.
     */
    public IntArray onHeap() {
        if (flat != null) {
            return this;
        }
        IntBuffer copy = IntBuffer.allocate((int) size);
        for (IntBuffer page : pages) {
            copy.put(page.duplicate());
        }
        return wrap(copy.array(), (int) size);
    }

    public long size() {
        return size;
    }

    public long get(long index) {
        return Integer.toUnsignedLong(
                flat != null ? flat[(int) index] : page(index).get(offset(index)));
    }

    public void set(long index, long value) {
        if (flat != null) {
            flat[(int) index] = (int) value;
        } else {
            page(index).put(offset(index), (int) value);
        }
    }

    /** Sets the values from an index on to the low halves of a range of longs. */
    public void setAll(long index, long[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            set(index + i - from, values[i]);
        }
    }

    /** Replaces each of the first {@code count} indexes by its value, in a loop so short that cache misses overlap. */
    public void gather(long[] indexes, int count) {
        int[] values = flat;
        if (values != null) {
            for (int i = 0; i < count; i++) {
                indexes[i] = values[(int) indexes[i]] & 0xFFFF_FFFFL;
            }
        } else {
            for (int i = 0; i < count; i++) {
                indexes[i] = get(indexes[i]);
            }
        }
    }

    public void copyTo(long from, long[] target, int targetFrom, int count) {
        for (int i = 0; i < count; i++) {
            target[targetFrom + i] = get(from + i);
        }
    }

    /** Returns the values as buffers that follow one another. They are not copies, so read them by index. */
    public List<IntBuffer> buffers() {
        return flat != null ? List.of(IntBuffer.wrap(flat, 0, (int) size)) : List.of(pages);
    }

    /** Copies {@code count} values from an index on to the start of an array, in bulk. */
    public void copyTo(long from, int[] target, int count) {
        if (flat != null) {
            System.arraycopy(flat, (int) from, target, 0, count);
            return;
        }
        for (int done = 0; done < count; ) {
            long index = from + done;
            int inPage = Math.min(count - done, (1 << pageShift) - offset(index));
            page(index).get(offset(index), target, done, inPage);
            done += inPage;
        }
    }

    private IntBuffer page(long index) {
        return pages[(int) (index >>> pageShift)];
    }

    private int offset(long index) {
        return (int) index & ((1 << pageShift) - 1);
    }
}
