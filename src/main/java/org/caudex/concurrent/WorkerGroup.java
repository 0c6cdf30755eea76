package org.caudex.concurrent;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs one body on several threads. The first failure reaches the caller at once, without waiting for the other
 * threads: one of them may be blocked on a pipe for good. Its monitor is notified on failure, so bodies can wait on it.
 */
final class WorkerGroup {
    private final AtomicInteger running = new AtomicInteger();
    /** The caller waits apart from the monitor, so that the bodies' signals do not wake it. */
    private final CountDownLatch ended = new CountDownLatch(1);

    private volatile @Nullable Throwable failure;

    void run(int threads, Runnable body) {
        if (threads <= 1) {
            body.run();
            return;
        }
        running.set(threads);
        AtomicReference<@Nullable Runnable> shared = new AtomicReference<>(body);
        for (int i = 0; i < threads; i++) {
            Thread thread = new Thread(() -> runMember(shared), "caudex-worker");
            thread.setDaemon(true);
            thread.start();
        }
        try {
            ended.await();
        } catch (InterruptedException e) {
            interrupted();
        }
        if (failure != null) {
            throw Background.unchecked(failure);
        }
        // The threads take a moment to end, and must not keep the body's arrays from a collection that follows at once.
        shared.set(null);
    }

    boolean failed() {
        return failure != null;
    }

    /** The caller holds the monitor and checks its condition again. */
    @SuppressWarnings("WaitNotInLoop")
    void awaitChange() {
        try {
            wait();
        } catch (InterruptedException e) {
            interrupted();
        }
    }

    private void interrupted() {
        Thread.currentThread().interrupt();
        fail(new CancellationException("interrupted"));
    }

    private void runMember(AtomicReference<@Nullable Runnable> body) {
        try {
            Objects.requireNonNull(body.get()).run();
        } catch (Throwable e) {
            fail(e);
        }
        if (running.decrementAndGet() == 0) {
            ended.countDown();
        }
    }

    private synchronized void fail(Throwable cause) {
        if (failure == null) {
            failure = cause;
        }
        notifyAll();
        ended.countDown();
    }
}
