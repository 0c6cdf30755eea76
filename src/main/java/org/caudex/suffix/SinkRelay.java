package org.caudex.suffix;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.caudex.support.Background;
import org.caudex.support.Workers;

/** Gives a sink that is as slow as the sorter a thread of its own, so that it works on while the next part is dealt. */
public final class SinkRelay implements SuffixSink {
    private static final int CHUNK_SIZE = 1 << 14;

    private final SuffixSink sink;
    private final int maxPending;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Background::daemon);
    /** Each task gives its chunk back once the sink is done with it. */
    private final Deque<Future<long[]>> pending = new ArrayDeque<>();

    /** Sorts on the workers that it is given. */
    public interface Sorting {
        void run(Workers workers, SuffixSink sink);
    }

    private SinkRelay(SuffixSink sink, int backlog) {
        this.sink = sink;
        maxPending = backlog / CHUNK_SIZE + 1;
    }

    /** Returns when the sink has all entries. The sorter runs at most about {@code backlog} entries ahead of it. */
    public static void run(Sorting sorting, Workers workers, int backlog, SuffixSink sink) {
        if (workers.threads() == 1) {
            sorting.run(workers, sink);
            return;
        }
        SinkRelay relay = new SinkRelay(sink, backlog);
        try {
            sorting.run(new Workers(workers.threads() - 1, workers.progress()), relay);
            relay.pending.forEach(Background::await);
        } finally {
            relay.thread.shutdownNow();
        }
    }

    @Override
    public void accept(long firstRank, long[] entries, int from, int to) {
        for (int start = from; start < to; start += CHUNK_SIZE) {
            long[] chunk = pending.size() < maxPending ? new long[CHUNK_SIZE] : Background.await(pending.remove());
            long rank = firstRank + start - from;
            int count = Math.min(CHUNK_SIZE, to - start);
            System.arraycopy(entries, start, chunk, 0, count);
            pending.add(thread.submit(() -> sink.accept(rank, chunk, 0, count), chunk));
        }
    }
}
