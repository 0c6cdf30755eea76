package org.caudex.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.caudex.support.Background;
import org.jspecify.annotations.Nullable;

/**
 * Writes a file on a thread of its own, so that several files are written side by side. A failure of the file is thrown
 * by a later write, or by {@link #flush}.
 */
final class WriteBehindStream extends OutputStream {
    private static final int BLOCK_SIZE = 1 << 17;
    private static final int MAX_PENDING = 16;

    private final WritableByteChannel file;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(Background::daemon);
    private final Deque<Future<ByteBuffer>> pending = new ArrayDeque<>();
    private volatile @Nullable IOException failure;

    /** The system reads a direct buffer where it is, which saves a copy. */
    private ByteBuffer block = ByteBuffer.allocateDirect(BLOCK_SIZE);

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
                submit();
                boolean reuses =
                        pending.size() > MAX_PENDING || pending.element().isDone();
                block = reuses ? awaitOldest() : ByteBuffer.allocateDirect(BLOCK_SIZE);
            }
        }
    }

    private void submit() {
        ByteBuffer full = block.flip();
        pending.add(writer.submit(() -> writeOut(full)));
    }

    /** Returns the block, which is free again. */
    private ByteBuffer writeOut(ByteBuffer full) {
        try {
            while (failure == null && full.hasRemaining()) {
                file.write(full);
            }
        } catch (IOException e) {
            failure = e;
        }
        return full.clear();
    }

    private ByteBuffer awaitOldest() throws IOException {
        ByteBuffer free = Background.await(pending.remove());
        IOException known = failure;
        if (known != null) {
            throw known;
        }
        return free;
    }

    /** Returns when the file has all the bytes so far. */
    @Override
    public void flush() throws IOException {
        submit();
        while (!pending.isEmpty()) {
            block = awaitOldest();
        }
    }

    /** Ends the thread, and drops what has not been flushed. The file stays open. */
    @Override
    public void close() {
        pending.forEach(task -> task.cancel(false));
        writer.shutdown();
    }
}
