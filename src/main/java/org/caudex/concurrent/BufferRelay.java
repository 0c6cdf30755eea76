package org.caudex.concurrent;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a caller fill buffers while one background thread empties them in order. The caller takes a buffer, fills it and
 * submits it before it takes the next. Once a task has failed no later one runs, and the caller gets the failure when
 * it next waits for that task.
 */
public final class BufferRelay<B> implements AutoCloseable {
    /** An idle thread ends, so a relay that a failed run never closes leaves none behind. */
    private static final int IDLE_SECONDS = 5;

    private final int maxBuffers;
    private final Supplier<B> newBuffer;
    private final @Nullable ExecutorService thread;

    /** Each task gives its buffer back. */
    private final Deque<Future<B>> pending = new ArrayDeque<>();

    private volatile boolean failed;

    private BufferRelay(int maxBuffers, Supplier<B> newBuffer, @Nullable ExecutorService thread) {
        this.maxBuffers = maxBuffers;
        this.newBuffer = newBuffer;
        this.thread = thread;
    }

    /** The thread starts with the first task. */
    public static <B> BufferRelay<B> inBackground(int maxBuffers, Supplier<B> newBuffer) {
        return new BufferRelay<>(
                maxBuffers,
                newBuffer,
                new ThreadPoolExecutor(
                        0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Background::daemon));
    }

    /** Returns a relay for a run on one thread, which empties its only buffer as soon as it is submitted. */
    public static <B> BufferRelay<B> onCallersThread(Supplier<B> newBuffer) {
        return new BufferRelay<>(1, newBuffer, null);
    }

    /** Returns a buffer that no task uses, as its last task left it. Waits if all that are allowed are in use. */
    public B take() {
        Future<B> oldest = pending.peek();
        if (oldest == null || (pending.size() < maxBuffers && !oldest.isDone())) {
            return newBuffer.get();
        }
        B buffer = Background.await(oldest);
        // A failed task stays in the queue, so every later call fails too.
        pending.remove();
        return buffer;
    }

    /** Runs a task that empties the buffer, after all earlier tasks. */
    public void submit(B buffer, Runnable emptying) {
        FutureTask<B> task = new FutureTask<>(() -> runUnlessFailed(emptying), buffer);
        pending.add(task);
        if (thread == null) {
            task.run();
        } else {
            thread.execute(task);
        }
    }

    private void runUnlessFailed(Runnable emptying) {
        try {
            if (!failed) {
                emptying.run();
            }
        } catch (RuntimeException | Error e) {
            failed = true;
            throw e;
        }
    }

    /** Returns when all tasks so far are done. */
    public void drain() {
        pending.forEach(Background::await);
    }

    /** Drops the tasks that have not started, and lets the thread end. */
    @Override
    public void close() {
        pending.forEach(task -> task.cancel(false));
        if (thread != null) {
            thread.shutdown();
        }
    }
}
