package org.caudex.index;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;
import org.caudex.support.IntArray;

/** Appends to one section at its place in the file, and keeps its checksum. Sections can grow side by side. */
final class SectionWriter {
    /**
     * Linux can cache a file that is written in whole, aligned huge pages as such, and then map it so. Searching a
     * large index is about twice as fast that way.
     */
    private static final int HUGE_PAGE = 2 << 20;

    private final FileChannel file;
    private final long offset;
    private final CRC32C checksum = new CRC32C();
    private final ByteBuffer buffer;
    private long size;

    SectionWriter(FileChannel file, long offset, long expectedSize) {
        this.file = file;
        this.offset = offset;
        // A small section gets a small buffer, but never one without room for a word.
        buffer = ByteBuffer.allocateDirect((int) Math.min(HUGE_PAGE, expectedSize + Long.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN);
        limitToPage();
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
            flush();
        }
    }

    private void flush() {
        checksum.update(buffer.flip());
        writeFully(file, buffer.rewind(), offset + size);
        size += buffer.limit();
        limitToPage();
    }

    private void limitToPage() {
        buffer.clear().limit((int) Math.min(buffer.capacity(), HUGE_PAGE - (offset + size) % HUGE_PAGE));
    }

    IndexHeader.Entry finish() {
        flush();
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
