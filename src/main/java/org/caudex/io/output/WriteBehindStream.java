package org.caudex.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.Objects;
import org.caudex.concurrent.BufferRelay;

/**
 * Writes a file on a thread of its own, so that several files are written side by side. A failure of the file is thrown
 * by a later write, or by {@link #flush}.
 */
final class WriteBehindStream extends OutputStream {
    private static final int BLOCK_SIZE = 1 << 17;
    private static final int MAX_BLOCKS = 16;

    private final WritableByteChannel file;

    /** The system reads a direct buffer where it is, which saves a copy. */
    private final BufferRelay<ByteBuffer> blocks =
            BufferRelay.inBackground(MAX_BLOCKS, () -> ByteBuffer.allocateDirect(BLOCK_SIZE));

    private ByteBuffer block = blocks.take();

    WriteBehindStream(WritableByteChannel file) {
        this.file = file;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, block.remaining());
            block.put(bytes, offset + done, count);
            done += count;
            if (!block.hasRemaining()) {
                submit(false);
            }
        }
    }

    /** Returns when the file has all the bytes so far. */
    @Override
    public void flush() throws IOException {
        submit(true);
    }

    private void submit(boolean waits) throws IOException {
        ByteBuffer full = block.flip();
        blocks.submit(full, () -> writeOut(full));
        try {
            if (waits) {
                blocks.drain();
            }
            block = blocks.take().clear();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private void writeOut(ByteBuffer full) {
        try {
            while (full.hasRemaining()) {
                file.write(full);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends the thread, and drops what has not been flushed. The file stays open. */
    @Override
    public void close() {
        blocks.close();
    }
}
