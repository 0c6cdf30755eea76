package org.caudex.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class BufferRelayTest {
    private static final int MAX_BUFFERS = 3;

    private final List<Integer> emptied = new ArrayList<>();
    private int buffersMade;

    private int[] newBuffer() {
        buffersMade++;
        return new int[1];
    }

    private BufferRelay<int[]> relay(boolean inBackground) {
        return inBackground
                ? BufferRelay.inBackground(MAX_BUFFERS, this::newBuffer)
                : BufferRelay.onCallersThread(this::newBuffer);
    }

    private void send(BufferRelay<int[]> relay, int value) {
        int[] buffer = relay.take();
        buffer[0] = value;
        relay.submit(buffer, () -> emptied.add(buffer[0]));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void buffersAreEmptiedInOrderBeforeTheyAreFilledAgain(boolean inBackground) {
        List<Integer> values = IntStream.range(0, 2000).boxed().toList();
        try (BufferRelay<int[]> relay = relay(inBackground)) {
            values.forEach(value -> send(relay, value));
            relay.drain();
        }
        assertThat(emptied).isEqualTo(values);
        assertThat(buffersMade).isBetween(1, inBackground ? MAX_BUFFERS : 1);
    }

    @Test
    void theCallerWaitsOnceAllBuffersAreInUse() {
        CompletableFuture<Boolean> gate = new CompletableFuture<>();
        try (BufferRelay<int[]> relay = relay(true)) {
            int[] first = relay.take();
            relay.submit(first, gate::join);
            IntStream.range(1, MAX_BUFFERS).forEach(value -> send(relay, value));
            FutureTask<int[]> oneMore = new FutureTask<>(relay::take);
            Thread caller = Background.daemon(oneMore);
            caller.start();
            while (caller.isAlive() && caller.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
            }
            assertThat(oneMore).isNotDone();
            gate.complete(true);
            assertThat(Background.await(oneMore)).isSameAs(first);
        }
    }

    @Test
    void aFailureReachesEveryLaterWaitAndNoLaterTaskRuns() throws InterruptedException {
        RuntimeException failure = new IllegalStateException("the disk is full");
        CompletableFuture<Boolean> gate = new CompletableFuture<>();
        List<Thread> threads = new ArrayList<>();
        try (BufferRelay<int[]> relay = relay(true)) {
            relay.submit(relay.take(), () -> {
                threads.add(Thread.currentThread());
                gate.join();
                throw failure;
            });
            send(relay, 1);
            gate.complete(true);
            assertThatThrownBy(relay::drain).isSameAs(failure);
            assertThatThrownBy(relay::take).isSameAs(failure);
            assertThatThrownBy(relay::drain).isSameAs(failure);
        }
        threads.get(0).join();
        assertThat(emptied).isEmpty();
    }

    @Test
    void closingDropsTheTasksThatHaveNotStarted() throws InterruptedException {
        CompletableFuture<Thread> started = new CompletableFuture<>();
        CompletableFuture<Boolean> gate = new CompletableFuture<>();
        try (BufferRelay<int[]> relay = relay(true)) {
            relay.submit(relay.take(), () -> {
                started.complete(Thread.currentThread());
                gate.join();
            });
            send(relay, 1);
            started.join();
        }
        gate.complete(true);
        started.join().join();
        assertThat(emptied).isEmpty();
    }

    @Test
    void aRelayForOneThreadStartsNoOther() {
        List<Thread> threads = new ArrayList<>();
        try (BufferRelay<int[]> relay = relay(false)) {
            relay.submit(relay.take(), () -> threads.add(Thread.currentThread()));
        }
        assertThat(threads).containsExactly(Thread.currentThread());
    }
}
