package org.caudex.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.caudex.io.codec.BulkInputStream;
import org.caudex.support.Background;
import org.jspecify.annotations.Nullable;

/**
 * Reads, and so decompresses, a stream on a thread of its own. That also keeps two pipes from one writer flowing while
 * only one of them is asked for.
 */
final class ReadAheadStream extends BulkInputStream {
    private static final int CHUNK_SIZE = 1 << 16;
    private static final int CHUNKS = 64;

    private final BlockingQueue<Chunk> free = new ArrayBlockingQueue<>(CHUNKS);
    private final BlockingQueue<Chunk> full = new ArrayBlockingQueue<>(CHUNKS);
    private final Thread thread;
    private Chunk current = new Chunk();
    private int position;

    private static final class Chunk {
        private final byte[] bytes = new byte[CHUNK_SIZE];
        /** -1 in the last. */
        private int size;

        private @Nullable Throwable failure;
    }

    ReadAheadStream(InputStream source) {
        for (int i = 1; i < CHUNKS; i++) {
            free.add(new Chunk());
        }
        thread = Background.daemon(() -> pump(source));
        thread.start();
    }

    /** Owns the source from here on, since it may be inside a read when the stream is closed. */
    private void pump(InputStream source) {
        try (source) {
            int size;
            do {
                Chunk chunk = free.take();
                size = fill(chunk, source);
                full.add(chunk);
            } while (size >= 0);
        } catch (InterruptedException | IOException e) {
            // Closed early, or failed to close after the last byte: nobody is left to tell.
        }
    }

    private static int fill(Chunk chunk, InputStream source) {
        try {
            chunk.size = source.read(chunk.bytes);
        } catch (Throwable e) {
            chunk.size = -1;
            chunk.failure = e;
        }
        return chunk.size;
    }

    @Override
    protected int readSome(byte[] target, int offset, int length) throws IOException {
        while (position == current.size) {
            advance();
        }
        if (current.failure != null) {
            throw current.failure instanceof IOException failure ? failure : new IOException(current.failure);
        }
        if (current.size < 0) {
            return -1;
        }
        int count = Math.min(length, current.size - position);
        System.arraycopy(current.bytes, position, target, offset, count);
        position += count;
        return count;
    }

    private void advance() throws InterruptedIOException {
        try {
            Chunk next = full.take();
            free.add(current);
            current = next;
            position = 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
