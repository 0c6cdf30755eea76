package org.caudex.io.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import org.caudex.concurrent.Background;

/** Cuts what is written into blocks of one size, compresses them in parallel and writes them in order. */
public final class CompressingStream extends OutputStream {
    private final OutputStream target;
    private final BlockCodec codec;
    private final Executor executor;
    private final int maxPending;
    private final Deque<Pending> pending = new ArrayDeque<>();
    private byte[] block;
    private int size;

    private static final class Pending {
        private final byte[] block;
        private final FutureTask<byte[]> compressed;

        Pending(byte[] block, int size, BlockCodec codec) {
            this.block = block;
            this.compressed = new FutureTask<>(() -> codec.compress(block, size));
        }
    }

    public CompressingStream(OutputStream target, BlockCodec codec, Executor executor, int maxPending) {
        this.target = target;
        this.codec = codec;
        this.executor = executor;
        this.maxPending = maxPending;
        block = new byte[codec.blockSize()];
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, block.length - size);
            System.arraycopy(bytes, offset + done, block, size, count);
            size += count;
            done += count;
            if (size == block.length) {
                submit();
                block = pending.size() > maxPending ? writeOldest() : new byte[block.length];
            }
        }
    }

    private void submit() {
        Pending task = new Pending(block, size, codec);
        pending.add(task);
        executor.execute(task.compressed);
        size = 0;
    }

    /** Waits for the oldest block, writes it, and returns its array for reuse. */
    private byte[] writeOldest() throws IOException {
        Pending oldest = pending.remove();
        target.write(Background.await(oldest.compressed));
        return oldest.block;
    }

    /** Writes all the content. No more may follow, since only the last block may be short. */
    public void drain() throws IOException {
        if (size > 0) {
            submit();
        }
        while (!pending.isEmpty()) {
            writeOldest();
        }
    }

    /** Writes all that is left and the trailer. */
    public void finish() throws IOException {
        drain();
        target.write(codec.trailer());
        block = new byte[0];
    }
}
