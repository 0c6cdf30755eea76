package org.caudex.io.fastx;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import org.caudex.concurrent.OrderedPipeline;
import org.caudex.io.InputFile;
import org.caudex.io.text.LineScanner;
import org.caudex.sequence.PackedSink;
import org.caudex.support.ByteBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The fast way through a genome: several threads each pack a {@link FastaBlock}, and the blocks join the text in order.
 * From the first irregular block on, the file is left to {@link FastxReader}, which words all warnings and errors.
 */
final class RegularFasta {
    /** One thread at a time copies from the file, and it can keep no more than these busy. */
    private static final int MAX_THREADS = 4;

    /** A bacterium stays on one thread. It takes little time, and the blocks of many such files would pile up. */
    private static final long MIN_BYTES_PER_THREAD = 1 << 23;

    private final LineScanner scanner;
    private final PackedSink sink;
    private final ProteinCheck proteinCheck;
    private final IntConsumer recordCounter;
    private final Queue<FastaBlock> spareBlocks = new ConcurrentLinkedQueue<>();
    private final ByteBuilder leftOver = new ByteBuilder(0);
    private volatile boolean stopped;

    /** The counter is told how many records each block began. */
    RegularFasta(LineScanner scanner, PackedSink sink, ProteinCheck proteinCheck, IntConsumer recordCounter) {
        this.scanner = scanner;
        this.sink = sink;
        this.proteinCheck = proteinCheck;
        this.recordCounter = recordCounter;
    }

    /** Starts after a header, and stops in a record that is still open, with the scanner at the first unread byte. */
    void read(InputFile file) {
        long worthwhile = Math.min(MAX_THREADS, 1 + file.leastSize() / MIN_BYTES_PER_THREAD);
        try {
            OrderedPipeline.<FastaBlock, FastaBlock>run(
                    (int) Math.min(file.threads(), worthwhile),
                    this::nextBlock,
                    () -> (block, early) -> {
                        block.pack();
                        return block;
                    },
                    this::deliver);
        } finally {
            stopReading();
        }
        scanner.putBack(leftOver);
    }

    /** After a failure the caller closes the file, so this waits for a thread that is still decompressing it. */
    private synchronized void stopReading() {
        stopped = true;
    }

    private synchronized @Nullable FastaBlock nextBlock() {
        FastaBlock spare = spareBlocks.poll();
        FastaBlock block = spare == null ? new FastaBlock() : spare;
        return !stopped && block.takeFrom(scanner) ? block : null;
    }

    private void deliver(FastaBlock block) {
        if (stopped || !block.isRegular()) {
            stopped = true;
            block.copyTextTo(leftOver);
        } else {
            recordCounter.accept(block.giveTo(sink, proteinCheck));
            scanner.countLines(block.lines());
            spareBlocks.add(block);
        }
    }
}
