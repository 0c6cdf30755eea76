package org.caudex.io.reads;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.caudex.io.InputFile;
import org.caudex.io.LineScanner;
import org.caudex.sequence.PackedSink;
import org.caudex.support.ByteBuilder;
import org.caudex.support.OrderedPipeline;
import org.jspecify.annotations.Nullable;

/**
 * The fast way through a genome: several threads each pack a {@link FastaBlock}, and the blocks join the text in order.
 * From the first irregular block on, the file is left to {@link FastxReader}, which words all warnings and errors.
 */
final class RegularFasta {
    /** One thread at a time copies from the file, and it can keep no more than these busy. */
    private static final int MAX_THREADS = 4;

    private static final long MIN_BYTES_PER_THREAD = 1 << 22;

    private final LineScanner scanner;
    private final PackedSink sink;
    private final Queue<FastaBlock> spareBlocks = new ConcurrentLinkedQueue<>();
    private final ByteBuilder leftOver = new ByteBuilder(0);
    private volatile boolean stopped;

    private RegularFasta(LineScanner scanner, PackedSink sink) {
        this.scanner = scanner;
        this.sink = sink;
    }

    /** Starts after a header, and stops in a record that is still open, with the scanner at the first unread byte. */
    static void read(InputFile file, LineScanner scanner, PackedSink sink) {
        long worthwhile = Math.min(MAX_THREADS, 1 + file.leastSize() / MIN_BYTES_PER_THREAD);
        RegularFasta reading = new RegularFasta(scanner, sink);
        OrderedPipeline.<FastaBlock, FastaBlock>run(
                (int) Math.min(file.threads(), worthwhile),
                reading::nextBlock,
                () -> (block, early) -> {
                    block.pack();
                    return block;
                },
                reading::deliver);
        scanner.putBack(reading.leftOver);
    }

    private @Nullable FastaBlock nextBlock() {
        FastaBlock spare = spareBlocks.poll();
        FastaBlock block = spare == null ? new FastaBlock() : spare;
        return !stopped && block.takeFrom(scanner) ? block : null;
    }

    private void deliver(FastaBlock block) {
        if (stopped || !block.isRegular()) {
            stopped = true;
            block.copyTextTo(leftOver);
        } else {
            block.giveTo(sink);
            scanner.countLines(block.lines());
            spareBlocks.add(block);
        }
    }
}
