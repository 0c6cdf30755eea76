package org.caudex.support;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.List;
import org.caudex.concurrent.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Unsigned 32-bit values under a long index: one plain array where that suffices, else pages on the heap or in a mapped
 * file, which can only be read. A process mostly meets one kind, so the test for it is compiled away.
 */
public final class IntArray {
    /** Every JVM can allocate an array of this length. */
    public static final int MAX_FLAT_SIZE = Integer.MAX_VALUE - 8;

    /** With fewer threads, a job's other arrays keep them busy, and a plain array is quicker to read. */
    private static final int MIN_THREADS_FOR_PAGES = 3;

    /** A page of 16 MiB is too large for the young generation, so no collection copies it. */
    private static final int MIN_PAGE_SHIFT = 22;

    private static final int MAX_HEAP_PAGES = 64;

    private final int[][] heapPages;
    /** This is the page on the heap, if there is only one. */
    private final int @Nullable [] flat;

    private final IntBuffer[] mappedPages;
    private final int pageShift;
    private final long size;

    private IntArray(int[][] heapPages, IntBuffer[] mappedPages, int pageShift, long size) {
        this.heapPages = heapPages;
        this.flat = heapPages.length == 1 ? heapPages[0] : null;
        this.mappedPages = mappedPages;
        this.pageShift = pageShift;
        this.size = size;
    }

    /** Returns a view of the first {@code size} values. */
    public static IntArray wrap(int[] values, int size) {
        return new IntArray(new int[][] {values}, new IntBuffer[0], Integer.SIZE - 1, size);
    }

    public static IntArray over(Pages bytes) {
        IntBuffer[] pages =
                bytes.buffers().stream().map(ByteBuffer::asIntBuffer).toArray(IntBuffer[]::new);
        return new IntArray(new int[0][], pages, bytes.shift() - 2, bytes.size() / Integer.BYTES);
    }

    public static IntArray allocate(long size) {
        return allocate(size, Workers.of(1));
    }

    /**
     * The JVM clears an array on one thread, and soon makes all others wait for that. So with many threads, a large
     * array is made of pages that they clear side by side.
     */
    public static IntArray allocate(long size, Workers workers) {
        boolean worthSharing = workers.threads() >= MIN_THREADS_FOR_PAGES && size > 2L << MIN_PAGE_SHIFT;
        if (size <= MAX_FLAT_SIZE && !worthSharing) {
            return wrap(new int[(int) size], (int) size);
        }
        int shiftForMaxPages = Long.SIZE - Long.numberOfLeadingZeros(size / MAX_HEAP_PAGES);
        return allocatePages(size, Math.max(MIN_PAGE_SHIFT, shiftForMaxPages), workers);
    }

    static IntArray allocatePages(long size, int shift, Workers workers) {
        int[][] pages = new int[(int) ((size + (1L << shift) - 1) >>> shift)][];
        workers.forEach(pages.length, () -> page -> {
            pages[page] = new int[lengthOfPage(page, shift, size)];
        });
        return new IntArray(pages, new IntBuffer[0], shift, size);
    }

    private static int lengthOfPage(int page, int shift, long size) {
        return (int) Math.min(1L << shift, size - ((long) page << shift));
    }

    /** Returns the values on the heap. Those of a mapped file are copied into one plain array, which they must fit. */
    public IntArray onHeap() {
        if (heapPages.length > 0) {
            return this;
        }
        int[] copy = new int[(int) size];
        copyTo(0, copy, copy.length);
        return wrap(copy, copy.length);
    }

    public long size() {
        return size;
    }

    public long get(long index) {
        return Integer.toUnsignedLong(flat != null ? flat[(int) index] : getFromPages(index));
    }

    private int getFromPages(long index) {
        int page = page(index);
        int offset = offset(index);
        return page < heapPages.length ? heapPages[page][offset] : mappedPages[page].get(offset);
    }

    public void set(long index, long value) {
        if (flat != null) {
            flat[(int) index] = (int) value;
        } else {
            heapPages[page(index)][offset(index)] = (int) value;
        }
    }

    /** Sets the values from an index on to the low halves of a range of longs. */
    public void setAll(long index, long[] values, int from, int to) {
        for (int done = 0; done < to - from; ) {
            long first = index + done;
            int count = countInPage(first, to - from - done);
            narrow(values, from + done, heapPages[page(first)], offset(first), count);
            done += count;
        }
    }

    private static void narrow(long[] values, int from, int[] target, int targetFrom, int count) {
        for (int i = 0; i < count; i++) {
            target[targetFrom + i] = (int) values[from + i];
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
                indexes[i] = getFromPages(indexes[i]) & 0xFFFF_FFFFL;
            }
        }
    }

    public void copyTo(long from, long[] target, int targetFrom, int count) {
        for (int i = 0; i < count; i++) {
            target[targetFrom + i] = get(from + i);
        }
    }

    /** Copies {@code count} values from an index on to the start of an array, in bulk. */
    public void copyTo(long from, int[] target, int count) {
        for (int done = 0; done < count; ) {
            long first = from + done;
            int inPage = countInPage(first, count - done);
            if (heapPages.length > 0) {
                System.arraycopy(heapPages[page(first)], offset(first), target, done, inPage);
            } else {
                mappedPages[page(first)].get(offset(first), target, done, inPage);
            }
            done += inPage;
        }
    }

    /** Returns the values as buffers that follow one another. They are not copies, so read them by index. */
    public List<IntBuffer> buffers() {
        IntBuffer[] buffers = heapPages.length > 0 ? new IntBuffer[heapPages.length] : mappedPages;
        for (int page = 0; page < heapPages.length; page++) {
            buffers[page] = IntBuffer.wrap(heapPages[page], 0, lengthOfPage(page, pageShift, size));
        }
        return List.of(buffers);
    }

    private int page(long index) {
        return (int) (index >>> pageShift);
    }

    private int offset(long index) {
        return (int) index & ~(-1 << pageShift);
    }

    /** Returns how many of the wanted values from an index on lie in its page. */
    private int countInPage(long index, int wanted) {
        return (int) Math.min(wanted, (1L << pageShift) - offset(index));
    }
}
