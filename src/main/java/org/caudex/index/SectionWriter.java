package org.caudex.index;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Future;
import java.util.zip.CRC32C;
import org.caudex.support.Background;
import org.caudex.support.IntArray;

/**
 * Appends to one section at its place in the file, and keeps its checksum. Sections can grow side by side. Full buffers
 * are written in the background, since the kernel copies into a file on one thread only.
 */
final class SectionWriter {
    /**
     * Linux can cache a file that is written in whole, aligned huge pages as such, and then map it so. Searching a
     * large index is about twice as fast that way.
     */
    private static final int HUGE_PAGE = 2 << 20;

    private static final int MAX_PENDING_WRITES = 4;

    private final FileChannel file;
    private final long offset;
    private final CRC32C checksum = new CRC32C();

    /** Each write waits for the one before it, and gives its buffer back. */
    private final Deque<Future<ByteBuffer>> pending = new ArrayDeque<>();

    private ByteBuffer buffer;
    private long size;

    SectionWriter(FileChannel file, long offset, long expectedSize) {
        this.file = file;
        this.offset = offset;
        // A small section gets a small buffer, but never one without room for a word.
        buffer = newBuffer((int) Math.min(HUGE_PAGE, expectedSize + Long.BYTES));
        limitToPage();
    }

    private static ByteBuffer newBuffer(int capacity) {
        return ByteBuffer.allocateDirect(capacity).order(ByteOrder.LITTLE_ENDIAN);
    }

    void write(byte[] bytes, int length) {
        write(ByteBuffer.wrap(bytes, 0, length));
    }

    void write(ByteBuffer bytes) {
        for (int done = 0; done < bytes.limit(); ) {
            int count = Math.min(buffer.remaining(), bytes.limit() - done);
            buffer.put(buffer.position(), bytes, done, count);
            advance(count);
            done += count;
        }
    }

    void write(IntArray values) {
        for (long done = 0; done < values.size(); ) {
            int count = values.copyTo(done, buffer.asIntBuffer());
            advance(count * Integer.BYTES);
            done += count;
        }
    }

    void write(LongBuffer words) {
        for (int done = 0; done < words.limit(); ) {
            int count = Math.min(buffer.remaining() / Long.BYTES, words.limit() - done);
            buffer.asLongBuffer().put(words.slice(done, count));
            advance(count * Long.BYTES);
            done += count;
        }
    }

    private void advance(int bytes) {
        if (!buffer.position(buffer.position() + bytes).hasRemaining()) {
            writeInBackground();
        }
    }

    private void writeInBackground() {
        ByteBuffer full = buffer;
        long position = seal();
        Future<ByteBuffer> before = pending.peekLast();
        pending.add(Background.start(() -> {
            if (before != null) {
                Background.await(before);
            }
            writeFully(file, full, position);
            return full;
        }));
        boolean reuses =
                pending.size() >= MAX_PENDING_WRITES || pending.element().isDone();
        buffer = reuses ? Background.await(pending.remove()) : newBuffer(full.capacity());
        limitToPage();
    }

    /** Counts the buffer's bytes and makes it ready to be written. Returns their place in the file. */
    private long seal() {
        checksum.update(buffer.flip());
        size += buffer.rewind().limit();
        return offset + size - buffer.limit();
    }

    private void limitToPage() {
        buffer.clear().limit((int) Math.min(buffer.capacity(), HUGE_PAGE - (offset + size) % HUGE_PAGE));
    }

    IndexHeader.Entry finish() {
        pending.forEach(Background::await);
        writeFully(file, buffer, seal());
        return new IndexHeader.Entry(offset, size, (int) checksum.getValue());
    }

    static void writeFully(FileChannel file, ByteBuffer bytes, long offset) {
        try {
            while (bytes.hasRemaining()) {
                file.write(bytes, offset + bytes.position());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
