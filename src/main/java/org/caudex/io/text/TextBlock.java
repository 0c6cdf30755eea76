package org.caudex.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Text that one thread formats in memory, and that is written to its output when its turn comes. It lies in pages of
 * one size, so it grows without garbage, and the room that one long text took serves many short ones.
 */
public final class TextBlock {
    private static final int PAGE_SIZE = 1 << 15;

    /** Many blocks are under way at once, and emptying a buffer into a page costs little. */
    private static final int BUFFER_SIZE = 1 << 12;

    /**
     * Blocks and pages live so long that the garbage collector copies them while all threads stand still. So those
     * that were written are used again.
     */
    public static final class Pool {
        private final Queue<TextBlock> freeBlocks = new ConcurrentLinkedQueue<>();
        private final Queue<byte[]> freePages = new ConcurrentLinkedQueue<>();

        /** Returns an empty block. Any thread may call this. */
        public TextBlock take() {
            TextBlock block = freeBlocks.poll();
            return block != null ? block : new TextBlock(this);
        }

        private byte[] takePage() {
            byte[] page = freePages.poll();
            return page != null ? page : new byte[PAGE_SIZE];
        }
    }

    private final Pool pool;
    private final List<byte[]> pages = new ArrayList<>();
    private final TextBuffer buffer = new TextBuffer(this::append, BUFFER_SIZE);
    private int roomInLastPage;
    private long start;

    private TextBlock(Pool pool) {
        this.pool = pool;
    }

    public TextBuffer buffer() {
        return buffer;
    }

    /** Returns the position of the buffer at which this block's text starts. */
    public long start() {
        return start;
    }

    private void append(byte[] bytes, int offset, int length) {
        for (int done = 0; done < length; ) {
            if (roomInLastPage == 0) {
                pages.add(pool.takePage());
                roomInLastPage = PAGE_SIZE;
            }
            int count = Math.min(length - done, roomInLastPage);
            System.arraycopy(bytes, offset + done, pages.get(pages.size() - 1), PAGE_SIZE - roomInLastPage, count);
            roomInLastPage -= count;
            done += count;
        }
    }

    /** Writes the text, and gives the block back to its pool. */
    public void moveTo(TextBuffer out) {
        buffer.flush();
        for (int page = 0; page < pages.size(); page++) {
            out.put(pages.get(page), 0, page + 1 < pages.size() ? PAGE_SIZE : PAGE_SIZE - roomInLastPage);
            pool.freePages.add(pages.get(page));
        }
        pages.clear();
        roomInLastPage = 0;
        start = buffer.position();
        pool.freeBlocks.add(this);
    }
}
