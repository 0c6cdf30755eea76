package org.caudex.concurrent;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads batches, works on them in parallel and delivers the results in input order. Every thread does all three in
 * turn, so no core idles in a role. Source and sink are each called by one thread at a time; the batches under way are
 * bounded; the first failure stops all.
 */
public final class OrderedPipeline<B, R> {
    private static final int BATCHES_PER_THREAD = 4;

    /** Gives the next batch, or null at the end. */
    public interface Source<B> {
        @Nullable
        B next();
    }

    /** One thread's worker. */
    public interface Worker<B, R> {
        /**
         * Returns the batch's result. A worker whose result grows large hands leading parts of it to {@code early},
         * which waits for the batch's turn and returns when the sink is done with the part.
         */
        R process(B batch, Consumer<R> early);
    }

    private final WorkerGroup group = new WorkerGroup();
    private final Source<B> source;
    private final Consumer<R> sink;
    private final int window;

    private final Object sourceLock = new Object();
    private long taken;
    private boolean exhausted;

    // The group's monitor guards these two.
    private final Map<Long, R> waiting = new HashMap<>();
    private long delivered;

    private OrderedPipeline(Source<B> source, Consumer<R> sink, int threads) {
        this.source = source;
        this.sink = sink;
        this.window = BATCHES_PER_THREAD * threads;
    }

    public static <B, R> void run(int threads, Source<B> source, Supplier<Worker<B, R>> workers, Consumer<R> sink) {
        OrderedPipeline<B, R> pipeline = new OrderedPipeline<>(source, sink, threads);
        pipeline.group.run(threads, () -> pipeline.work(workers.get()));
    }

    /** A half-open range of positions. */
    public record Slice(long from, long to) {}

    /** Returns a source that cuts 0 to {@code size} into slices. */
    public static Source<Slice> slices(long size, long sliceSize) {
        return new Source<>() {
            private long next;

            @Override
            public @Nullable Slice next() {
                long from = next;
                next = Math.min(size, from + sliceSize);
                return from < size ? new Slice(from, next) : null;
            }
        };
    }

    private void work(Worker<B, R> worker) {
        while (true) {
            B batch;
            long number;
            synchronized (sourceLock) {
                await(() -> taken - delivered < window);
                batch = exhausted ? null : nextBatch();
                if (batch == null) {
                    return;
                }
                number = taken++;
            }
            deliver(number, worker.process(batch, part -> deliverEarly(number, part)));
        }
    }

    /** A source that has failed is not asked again: it would fail in a new way, and that might be the one reported. */
    private @Nullable B nextBatch() {
        exhausted = true;
        B batch = source.next();
        exhausted = batch == null;
        return batch;
    }

    private void deliverEarly(long number, R part) {
        await(() -> delivered == number);
        sink.accept(part);
    }

    /** Leaves the result for its turn. The thread whose turn it is also delivers all that waits behind it. */
    private void deliver(long number, R result) {
        synchronized (group) {
            if (number != delivered) {
                waiting.put(number, result);
                return;
            }
        }
        R next = result;
        while (next != null && !group.failed()) {
            sink.accept(next);
            synchronized (group) {
                next = waiting.remove(++delivered);
                group.notifyAll();
            }
        }
    }

    private void await(BooleanSupplier condition) {
        synchronized (group) {
            while (!group.failed() && !condition.getAsBoolean()) {
                group.awaitChange();
            }
        }
        if (group.failed()) {
            throw new CancellationException("another thread failed");
        }
    }
}
