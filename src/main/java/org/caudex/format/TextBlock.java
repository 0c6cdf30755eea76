package org.caudex.format;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.caudex.support.ByteBuilder;

/** Text that one thread formats in memory, and that is written to its output when its turn comes. */
final class TextBlock {
    /** Blocks live long enough to fill the old generation of the heap, so those that were written are used again. */
    static final class Pool {
        private final Queue<TextBlock> free = new ConcurrentLinkedQueue<>();

        /** Returns an empty block. Any thread may call this. */
        TextBlock take() {
            TextBlock block = free.poll();
            return block != null ? block : new TextBlock(this);
        }
    }

    private final Pool pool;
    private final ByteBuilder text = new ByteBuilder(0);
    private final TextBuffer buffer =
            new TextBuffer((bytes, offset, length) -> text.put(bytes, offset, offset + length));
    private long start;

    private TextBlock(Pool pool) {
        this.pool = pool;
    }

    TextBuffer buffer() {
        return buffer;
    }

    /** Returns the position of the buffer at which this block's text starts. */
    long start() {
        return start;
    }

    /** Writes the text, and gives the block back to its pool. */
    void moveTo(TextBuffer out) {
        buffer.flush();
        out.put(text.array(), 0, text.size());
        text.truncate(0);
        start = buffer.position();
        pool.free.add(this);
    }
}
