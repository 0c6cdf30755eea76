package org.caudex.suffix;

import org.caudex.concurrent.BufferRelay;
import org.caudex.concurrent.Workers;

/** Gives a sink that is as slow as the sorter a thread of its own, so that it works on while the next part is dealt. */
public final class SinkRelay implements SuffixSink {
    private static final int CHUNK_SIZE = 1 << 14;

    private final SuffixSink sink;
    private final BufferRelay<long[]> chunks;

    /** Sorts on the workers that it is given. */
    public interface Sorting {
        void run(Workers workers, SuffixSink sink);
    }

    private SinkRelay(SuffixSink sink, BufferRelay<long[]> chunks) {
        this.sink = sink;
        this.chunks = chunks;
    }

    /** Returns when the sink has all entries. The sorter runs at most about {@code backlog} entries ahead of it. */
    public static void run(Sorting sorting, Workers workers, int backlog, SuffixSink sink) {
        if (workers.threads() == 1) {
            sorting.run(workers, sink);
            return;
        }
        try (BufferRelay<long[]> chunks =
                BufferRelay.inBackground(backlog / CHUNK_SIZE + 1, () -> new long[CHUNK_SIZE])) {
            sorting.run(new Workers(workers.threads() - 1, workers.progress()), new SinkRelay(sink, chunks));
            chunks.drain();
        }
    }

    @Override
    public void accept(long firstRank, long[] entries, int from, int to) {
        for (int start = from; start < to; start += CHUNK_SIZE) {
            long[] chunk = chunks.take();
            long rank = firstRank + start - from;
            int count = Math.min(CHUNK_SIZE, to - start);
            System.arraycopy(entries, start, chunk, 0, count);
            chunks.submit(chunk, () -> sink.accept(rank, chunk, 0, count));
        }
    }
}
