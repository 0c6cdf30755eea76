package org.caudex.repeats;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.Text;

/**
 * Finds the exact tandem repeats by the runs theorem (Bannai and others 2017): in one of the two orders of the
 * alphabet, some unit of each is the stretch from a suffix to the next smaller one. So each position is a candidate for
 * one period an order, and needs no index. Comparisons reuse what is known, as in Ellert and Fischer (2021).
 */
public final class TandemRepeats {
    /** A stretch, by text positions, with its least period. */
    public record Tandem(long start, long end, int period) {}

    private static final int REMEMBERED_DISTANCES = 1 << 12;
    /** Shorter comparisons are cheaper to repeat than to remember. */
    private static final int LONG_MATCH = 32;

    private final Text text;
    private final int minLength;
    private long runStart;
    private long runEnd;
    /** Each suffix on the stack is the next smaller one of that above it. They are offsets in the run. */
    private final IntArrayList stack = new IntArrayList();
    /** For each suffix on the stack, this holds how many letters it shares with the one below it. */
    private final IntArrayList sharedBelow = new IntArrayList();
    /** This caches the last long match at each distance, as three values: the distance, its start and its end. */
    private final long[] matches = new long[3 * REMEMBERED_DISTANCES];

    private TandemRepeats(Text text, int minLength) {
        this.text = text;
        this.minLength = minLength;
    }

    /** Gives the repeats of at least two periods and the least length, by start and then period. */
    public static void find(Text text, int minLength, Workers workers, Consumer<Tandem> sink) {
        ParallelRuns.run(text, workers, () -> new TandemRepeats(text, minLength)::findInRun, sink);
    }

    private List<Tandem> findInRun(int run) {
        runStart = text.runs().start(run);
        runEnd = text.runs().end(run);
        List<Tandem> found = new ArrayList<>();
        if (runEnd - runStart >= minLength) {
            scan(1, found);
            scan(-1, found);
            found.sort(Comparator.comparingLong(Tandem::start).thenComparingInt(Tandem::period));
        }
        return found;
    }

    private void scan(int order, List<Tandem> found) {
        stack.clear();
        sharedBelow.clear();
        stack.add((int) (runEnd - runStart));
        sharedBelow.add(0);
        for (long position = runEnd - 1; position >= runStart; position--) {
            int shared = popLarger(position, order);
            long next = runStart + stack.topInt();
            // The last unit of a repeat stands for it. One that ends with the run is met in both orders.
            if (shared < next - position && (order > 0 || next + shared < runEnd)) {
                extendLeft(position, next, shared, found);
            }
            stack.add((int) (position - runStart));
            sharedBelow.add(shared);
        }
    }

    /** Pops the suffixes that are larger than this one, and returns how much it shares with the new top. */
    private int popLarger(long position, int order) {
        int shared = commonPrefix(position, position + 1, 0);
        while (isLarger(runStart + stack.topInt(), position, shared, order)) {
            stack.popInt();
            int below = sharedBelow.popInt();
            shared = below == shared
                    ? commonPrefix(position, runStart + stack.topInt(), shared)
                    : Math.min(below, shared);
        }
        return shared;
    }

    private boolean isLarger(long later, long position, int shared, int order) {
        return later + shared < runEnd && order * (text.code(later + shared) - text.code(position + shared)) > 0;
    }

    private int commonPrefix(long position, long later, int known) {
        int shared = known + text.commonPrefix(position + known, later + known, LONG_MATCH);
        if (shared < known + LONG_MATCH) {
            return shared;
        }
        long distance = later - position;
        int slot = 3 * (int) (distance * 0x9E37_79B9L >>> 16 & (REMEMBERED_DISTANCES - 1));
        boolean remembered = matches[slot] == distance && position < matches[slot + 2];
        int limit = remembered
                ? (int) Math.max(0, Math.min(runEnd, matches[slot + 1]) - position - shared)
                : Integer.MAX_VALUE;
        shared += text.commonPrefix(position + shared, later + shared, limit);
        long end = remembered && position + shared >= matches[slot + 1] ? matches[slot + 2] : position + shared;
        matches[slot] = distance;
        matches[slot + 1] = position;
        matches[slot + 2] = end;
        return (int) (end - position);
    }

    private void extendLeft(long position, long next, int shared, List<Tandem> found) {
        int period = (int) (next - position);
        long start = position - text.commonSuffix(position, next, (int) (position - runStart));
        if (next + shared - start >= Math.max(minLength, 2L * period)) {
            found.add(new Tandem(start, next + shared, period));
        }
    }
}
