package org.caudex.support;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.List;

/** Little-endian bytes under a long index, on the heap or mapped from a file, in pages of 2^shift bytes. */
public final class Pages {
    /** A buffer can hold no larger power of two. */
    public static final int DEFAULT_SHIFT = 30;

    private final ByteBuffer[] buffers;
    private final int shift;
    private final long size;

    private Pages(long size, int shift) {
        this.buffers = new ByteBuffer[(int) ((size + (1L << shift) - 1) >>> shift)];
        this.shift = shift;
        this.size = size;
    }

    public static Pages allocate(long size, int shift) {
        Pages pages = new Pages(size, shift);
        for (int i = 0; i < pages.buffers.length; i++) {
            pages.buffers[i] = ByteBuffer.allocate(pages.sizeOf(i)).order(ByteOrder.LITTLE_ENDIAN);
        }
        return pages;
    }

    public static Pages map(FileChannel file, long offset, long size, int shift) throws IOException {
        Pages pages = new Pages(size, shift);
        for (int i = 0; i < pages.buffers.length; i++) {
            pages.buffers[i] = file.map(FileChannel.MapMode.READ_ONLY, offset + ((long) i << shift), pages.sizeOf(i))
                    .order(ByteOrder.LITTLE_ENDIAN);
        }
        return pages;
    }

    private int sizeOf(int page) {
        return (int) Math.min(1L << shift, size - ((long) page << shift));
    }

    /** Returns the pages themselves, not copies, so read them by index or through a duplicate. */
    public List<ByteBuffer> buffers() {
        return List.of(buffers);
    }

    public int shift() {
        return shift;
    }

    public long size() {
        return size;
    }

    public int getUnsigned(long index) {
        return buffers[(int) (index >>> shift)].get((int) index & ((1 << shift) - 1)) & 0xFF;
    }

    /** Returns eight bytes from an index on, the first of them lowest, with zeros for those past the end. */
    public long word(long index) {
        ByteBuffer page = buffers[(int) (index >>> shift)];
        int offset = (int) index & ((1 << shift) - 1);
        return offset <= page.limit() - Long.BYTES ? page.getLong(offset) : wordAtBorder(index);
    }

    private long wordAtBorder(long index) {
        long word = getUnsigned(index);
        for (int i = 1; i < Long.BYTES && index + i < size; i++) {
            word |= (long) getUnsigned(index + i) << Byte.SIZE * i;
        }
        return word;
    }

    public void set(long index, int value) {
        buffers[(int) (index >>> shift)].put((int) index & ((1 << shift) - 1), (byte) value);
    }
}
