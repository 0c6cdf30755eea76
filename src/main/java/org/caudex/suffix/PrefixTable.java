package org.caudex.suffix;

import java.nio.IntBuffer;
import java.util.function.Supplier;
import org.caudex.concurrent.Background;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.Bases;
import org.caudex.support.IntArray;

/**
 * For every string of k bases, the first rank whose suffix is not below it when filled up with A. It takes a search to
 * within a few ranks in one step, for at most two bytes a base.
 */
public final class PrefixTable {
    /** A table for this length takes 1 GiB. */
    private static final int MAX_LENGTH = 14;

    private final IntArray starts;
    private final int length;

    public PrefixTable(IntArray starts) {
        this.starts = starts;
        this.length = Long.numberOfTrailingZeros(starts.size() - 1) / 2;
    }

    public static long sizeFor(long suffixes) {
        return (1L << 2 * lengthFor(suffixes)) + 1;
    }

    public static int lengthFor(long suffixes) {
        int length = 1;
        while (length < MAX_LENGTH && 2L << 2 * (length + 1) <= suffixes) {
            length++;
        }
        return length;
    }

    /** Returns k, the length of the prefixes. */
    public int length() {
        return length;
    }

    public IntArray starts() {
        return starts;
    }

    private int prefixOf(long word) {
        return (int) (word >>> 2 * (Bases.PER_WORD - length));
    }

    /** No suffix before this rank starts with the first {@code count} bases of the word, or sorts after them. */
    public long low(long word, int count) {
        return starts.get(prefixOf(word & Bases.mask(Math.min(count, length))));
    }

    /** All suffixes from this rank on sort after those that start with the first {@code count} bases of the word. */
    public long high(long word, int count) {
        return starts.get(prefixOf(word | ~Bases.mask(Math.min(count, length))) + 1L);
    }

    /** Finds {@link #low} and {@link #high} for many seeds, whose words must be zero past their lengths. */
    public void bound(long[] seeds, int[] lengths, int count, long[] lows, long[] highs) {
        for (int i = 0; i < count; i++) {
            lows[i] = prefixOf(seeds[i]);
            highs[i] = prefixOf(seeds[i] | ~Bases.mask(lengths[i])) + 1L;
        }
        starts.gather(lows, count);
        starts.gather(highs, count);
    }

    /** Fills the table from the blocks of the suffix array, in any order. */
    static final class Builder {
        /** A method that is called often is compiled sooner than one long loop. */
        private static final int CARRY_BLOCK = 1 << 10;

        private final Supplier<int[]> table;
        private final int shift;
        private final long suffixes;

        /** So many entries have been handed out already. */
        private int taken;

        Builder(long suffixes) {
            this.suffixes = suffixes;
            long size = sizeFor(suffixes);
            table = Background.allocate(size * Integer.BYTES, () -> new int[(int) size]);
            shift = Long.SIZE - Long.numberOfTrailingZeros(size - 1);
        }

        /**
         * Every suffix notes the rank after its own under the prefix after its own, and the last to do so is right.
         * Only at the block's end is it unknown which is the last, so there the next block does it.
         */
        void add(SuffixBlock block) {
            int[] starts = table.get();
            long[] words = block.words;
            int end = block.size + 1;
            if (block.firstRank + block.size < suffixes) {
                while (end > 0 && words[end - 1] >>> shift == words[block.size] >>> shift) {
                    end--;
                }
            }
            for (int slot = 0; slot < end; slot++) {
                starts[(int) (words[slot] >>> shift) + 1] = (int) block.firstRank + slot;
            }
        }

        /** A prefix that no suffix has starts where the one before it ends. */
        PrefixTable build(Workers workers) {
            int[] starts = table.get();
            int blocks = (starts.length + CARRY_BLOCK - 1) / CARRY_BLOCK;
            workers.forSlices(starts.length, (from, to) -> {
                for (int block = (int) from; block < to; block += CARRY_BLOCK) {
                    carryForward(starts, block, (int) Math.min(to, block + CARRY_BLOCK), 0);
                }
            });
            // Only the empty prefixes at the start of a block depend on the block before it.
            for (int block = 1; block < blocks; block++) {
                int end = Math.min(starts.length, (block + 1) * CARRY_BLOCK);
                for (int prefix = block * CARRY_BLOCK; prefix < end && starts[prefix] == 0; prefix++) {
                    starts[prefix] = starts[prefix - 1];
                }
            }
            return new PrefixTable(IntArray.wrap(starts, starts.length));
        }

        /** Returns the further entries that are final once the suffix that starts with this word has been added. */
        IntBuffer takeUpTo(long word) {
            return takeBefore((int) (word >>> shift) + 1);
        }

        IntBuffer takeRest() {
            return takeBefore(table.get().length);
        }

        private IntBuffer takeBefore(int end) {
            int[] starts = table.get();
            for (int block = taken; block < end; block += CARRY_BLOCK) {
                carryForward(starts, block, Math.min(end, block + CARRY_BLOCK), block == 0 ? 0 : starts[block - 1]);
            }
            IntBuffer entries = IntBuffer.wrap(starts, taken, end - taken).slice();
            taken = end;
            return entries;
        }

        private static void carryForward(int[] starts, int from, int to, int startBefore) {
            int start = startBefore;
            for (int prefix = from; prefix < to; prefix++) {
                // Flipping the sign bit turns the signed maximum into the unsigned one.
                start = Math.max(start ^ Integer.MIN_VALUE, starts[prefix] ^ Integer.MIN_VALUE) ^ Integer.MIN_VALUE;
                starts[prefix] = start;
            }
        }
    }
}
