package org.caudex.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.caudex.concurrent.Workers;

/**
 * Over unsigned 32-bit values, the least of every 16, the least of every 16 of those, and so on: about a quarter of a
 * byte a value. Level 0 is the values themselves.
 */
public final class BlockMinima {
    public static final int FAN_SHIFT = 4;
    public static final int FAN_MASK = (1 << FAN_SHIFT) - 1;

    private final long size;
    private final LongUnaryOperator values;
    private final List<int[]> levels = new ArrayList<>();

    public BlockMinima(long size, LongUnaryOperator values, Workers workers) {
        this.size = size;
        this.values = values;
        while (sizeOf(levels.size()) > 1) {
            int below = levels.size();
            int[] level = new int[(int) ((sizeOf(below) + FAN_MASK) >>> FAN_SHIFT)];
            workers.forSlices(level.length, (from, to) -> {
                for (long block = from; block < to; block++) {
                    level[(int) block] =
                            (int) scan(below, block << FAN_SHIFT, Math.min(sizeOf(below), (block + 1) << FAN_SHIFT));
                }
            });
            levels.add(level);
        }
    }

    public long sizeOf(int level) {
        return level == 0 ? size : levels.get(level - 1).length;
    }

    public long get(int level, long index) {
        return level == 0 ? values.applyAsLong(index) : Integer.toUnsignedLong(levels.get(level - 1)[(int) index]);
    }

    private long scan(int level, long from, long to) {
        long least = Long.MAX_VALUE;
        for (long index = from; index < to; index++) {
            least = Math.min(least, get(level, index));
        }
        return least;
    }

    /** Returns the least value of a range, in logarithmic time. */
    public long minimum(long from, long to) {
        long least = Long.MAX_VALUE;
        long low = from;
        long high = to;
        int level = 0;
        for (; high - low > 2 * FAN_MASK; level++) {
            long firstBlock = (low + FAN_MASK) >>> FAN_SHIFT;
            least = Math.min(
                    least, Math.min(scan(level, low, firstBlock << FAN_SHIFT), scan(level, high & ~FAN_MASK, high)));
            low = firstBlock;
            high >>>= FAN_SHIFT;
        }
        return Math.min(least, scan(level, low, high));
    }
}
