package org.caudex.screen;

import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.caudex.concurrent.Background;
import org.caudex.concurrent.OrderedPipeline;
import org.caudex.io.reads.ReadSource;
import org.jspecify.annotations.Nullable;

/**
 * Hands the workers their batches. A few workers read for themselves, which keeps a batch in one core's cache. Many
 * would spend their time passing the files to each other, so then each of the two files of mates gets a thread that
 * reads ahead.
 */
final class BatchFeed implements OrderedPipeline.Source<BatchFeed.Started>, AutoCloseable {
    private static final int MIN_THREADS_TO_READ_AHEAD = 4;
    private static final int BATCHES_AHEAD_PER_THREAD = 4;
    private static final int MAX_BATCHES_AHEAD = 64;

    /** A batch of contigs can be huge, so reading ahead stops at such a batch until a worker has asked for it. */
    private static final int LARGE_BATCH_BYTES = 1 << 21;

    private final ReadSource source;
    private final Queue<ScreenedBatch> spare = new ConcurrentLinkedQueue<>();
    /** Running a task hands its batch over, or the end, or the failure that took its place. */
    private final BlockingQueue<FutureTask<@Nullable Started>> ahead;

    private final @Nullable ExecutorService readers;

    /** A batch whose reads are all there once its completion has run. */
    record Started(ScreenedBatch batch, FutureTask<?> completion) {}

    BatchFeed(ReadSource source, int threads) {
        this.source = source;
        ahead = new ArrayBlockingQueue<>((int) Math.min(MAX_BATCHES_AHEAD, (long) BATCHES_AHEAD_PER_THREAD * threads));
        ExecutorService pool =
                threads < MIN_THREADS_TO_READ_AHEAD ? null : Executors.newFixedThreadPool(2, Background::daemon);
        readers = pool;
        if (pool != null) {
            pool.execute(() -> readAhead(pool));
        }
    }

    @Override
    public @Nullable Started next() {
        if (readers == null) {
            return startBatch();
        }
        try {
            FutureTask<@Nullable Started> handOver = ahead.take();
            handOver.run();
            return Background.await(handOver);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    /** Does the rest of a batch's reading, or waits for the thread that does it. */
    ScreenedBatch finish(Started started) {
        if (readers == null) {
            started.completion().run();
        }
        Background.await(started.completion());
        return started.batch();
    }

    /** Takes back a batch that nobody needs any more. */
    void recycle(ScreenedBatch batch) {
        spare.add(batch);
    }

    private @Nullable Started startBatch() {
        ScreenedBatch used = spare.poll();
        ScreenedBatch batch = used != null ? used : new ScreenedBatch(source.newBatch());
        Runnable completion = source.startFilling(batch.reads());
        return completion == null ? null : new Started(batch, new FutureTask<>(completion, true));
    }

    /** Runs on one of the pool's two threads, and leaves the batches' completions to the other. */
    private void readAhead(ExecutorService pool) {
        try {
            boolean more = true;
            while (more) {
                more = queueNextBatch(pool);
            }
        } catch (InterruptedException | CancellationException | RejectedExecutionException e) {
            // The run has failed, and has closed the feed.
        } catch (OutOfMemoryError e) {
            // The workers must not be left waiting. The batches before are dropped, as the run fails in any case.
            ahead.clear();
            ahead.add(new FutureTask<>(() -> {
                throw e;
            }));
        }
    }

    private boolean queueNextBatch(ExecutorService pool) throws InterruptedException {
        FutureTask<@Nullable Started> reading = new FutureTask<>(this::startBatch);
        reading.run();
        FutureTask<@Nullable Started> handOver = new FutureTask<>(() -> Background.await(reading));
        Started started = resultOrNull(reading);
        boolean large = started != null && started.batch().reads().sizeInBytes() > LARGE_BATCH_BYTES;
        if (started != null) {
            pool.execute(started.completion());
        }
        ahead.put(handOver);
        if (large) {
            Background.await(handOver);
        }
        return started != null;
    }

    private static @Nullable Started resultOrNull(FutureTask<@Nullable Started> reading) throws InterruptedException {
        try {
            return reading.get();
        } catch (ExecutionException e) {
            // The worker that asks for this batch gets the failure.
            return null;
        }
    }

    /** Stops the readers. It waits for them only briefly, since one may be blocked on a pipe for good. */
    @Override
    public void close() {
        if (readers != null) {
            readers.shutdownNow();
            try {
                readers.awaitTermination(1, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
