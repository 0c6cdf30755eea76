package org.caudex.index.lmers;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Tells for each cell of 16 text positions where else the l-mers that start in it occur. A read that matches a whole
 * cell has those labels too, so the copies of its l-mers need not be looked up.
 *
 * <p>A cell has a mask with a bit for each of the labels 0 to 30. An l-mer's own label may be missing from it.
 */
public final class SharedLabels {
    public static final int CELL_SIZE = 16;
    /** This bit of a mask says that only a lookup can tell all labels. */
    public static final int UNKNOWN = 1 << 31;

    private static final int CELL_SHIFT = Integer.numberOfTrailingZeros(CELL_SIZE);
    private static final int QUEUE_SIZE = 256;
    private static final VarHandle MASKS = MethodHandles.arrayElementVarHandle(int[].class);

    private final int[] masks;

    SharedLabels(long textSize) {
        masks = new int[cellOf(textSize) + 1];
    }

    static long bytesFor(long textSize) {
        return textSize / CELL_SIZE * Integer.BYTES;
    }

    public static int cellOf(long position) {
        return (int) (position >>> CELL_SHIFT);
    }

    public static long startOf(int cell) {
        return (long) cell << CELL_SHIFT;
    }

    static int maskOf(int label) {
        return 1 << Math.min(label, Integer.SIZE - 1);
    }

    public int mask(int cell) {
        return masks[cell];
    }

    /** Adds labels to cells. They wait in a queue, so that the cache misses overlap. Each thread needs its own. */
    final class Writer {
        private final int[] cells = new int[QUEUE_SIZE];
        private final int[] added = new int[QUEUE_SIZE];
        private final int[] known = new int[QUEUE_SIZE];
        private int size;

        void add(int cell, int mask) {
            if (size > 0 && cells[size - 1] == cell) {
                added[size - 1] |= mask;
            } else if (mask != 0) {
                cells[size] = cell;
                added[size++] = mask;
                if (size == QUEUE_SIZE) {
                    flush();
                }
            }
        }

        void flush() {
            for (int i = 0; i < size; i++) {
                known[i] = masks[cells[i]];
            }
            for (int i = 0; i < size; i++) {
                int mask = known[i];
                while ((added[i] & ~mask) != 0 && !MASKS.compareAndSet(masks, cells[i], mask, mask | added[i])) {
                    mask = (int) MASKS.getVolatile(masks, cells[i]);
                }
            }
            size = 0;
        }
    }
}
