package org.caudex.suffix;

import static org.caudex.support.BlockMinima.FAN_MASK;
import static org.caudex.support.BlockMinima.FAN_SHIFT;

import org.caudex.concurrent.Workers;
import org.caudex.support.BlockMinima;

/** Widens a rank to all the ranks whose suffixes share some length with it, in logarithmic time. */
public final class LcpIntervals {
    private final LcpArray lcp;
    private final BlockMinima minima;

    public LcpIntervals(LcpArray lcp, Workers workers) {
        this.lcp = lcp;
        minima = new BlockMinima(lcp.size(), lcp::get, workers);
    }

    private boolean isAtLeast(int level, long index, int length) {
        return level == 0 ? lcp.isAtLeast(index, length) : minima.get(level, index) >= length;
    }

    /** Returns the first rank whose suffix shares {@code length} letters, at least 1, with the suffix of this rank. */
    public long start(long rank, int length) {
        int level = 0;
        long index = rank;
        // Rank 0 has the value 0, so the climb ends at the latest there.
        while (isAtLeast(level, index, length)) {
            if ((index & FAN_MASK) == 0) {
                level++;
                index >>>= FAN_SHIFT;
            }
            index--;
        }
        for (; level > 0; level--) {
            index = index << FAN_SHIFT | FAN_MASK;
            while (isAtLeast(level - 1, index, length)) {
                index--;
            }
        }
        return index;
    }

    /** Returns the end of the ranks whose suffixes share {@code length} letters with the suffix of this rank. */
    public long end(long rank, int length) {
        int level = 0;
        long index = rank + 1;
        while (index < minima.sizeOf(level) && isAtLeast(level, index, length)) {
            index++;
            if ((index & FAN_MASK) == 0) {
                level++;
                index >>>= FAN_SHIFT;
            }
        }
        if (index >= minima.sizeOf(level)) {
            return lcp.size();
        }
        for (; level > 0; level--) {
            index <<= FAN_SHIFT;
            while (isAtLeast(level - 1, index, length)) {
                index++;
            }
        }
        return index;
    }
}
