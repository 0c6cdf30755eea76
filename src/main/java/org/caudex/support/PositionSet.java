package org.caudex.support;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** A set of text positions, held as stretches in order. */
public final class PositionSet {
    public static final PositionSet NONE = new Builder().build();

    /** Holds the start and end of each stretch in turn. No two stretches touch. */
    private final long[] bounds;

    private PositionSet(long[] bounds) {
        this.bounds = bounds;
    }

    /** Takes half-open stretches in any order. They may overlap. */
    public static final class Builder {
        private final LongStream.Builder starts = LongStream.builder();
        private final LongStream.Builder ends = LongStream.builder();

        public void add(long start, long length) {
            if (length > 0) {
                starts.add(start);
                ends.add(start + length);
            }
        }

        public void addAll(PositionSet stretches) {
            for (int i = 0; i < stretches.bounds.length; i += 2) {
                add(stretches.bounds[i], stretches.bounds[i + 1] - stretches.bounds[i]);
            }
        }

        public PositionSet build() {
            return coveredAtLeast(1);
        }

        /** Returns the positions that lie in at least so many of the stretches. */
        public PositionSet coveredAtLeast(int times) {
            long[] opening = starts.build().sorted().toArray();
            long[] closing = ends.build().sorted().toArray();
            LongStream.Builder bounds = LongStream.builder();
            int opened = 0;
            int closed = 0;
            boolean inside = false;
            while (closed < closing.length) {
                long at = opened < opening.length ? Math.min(opening[opened], closing[closed]) : closing[closed];
                opened = passing(opening, opened, at);
                closed = passing(closing, closed, at);
                boolean covered = opened - closed >= times;
                if (covered != inside) {
                    bounds.add(at);
                    inside = covered;
                }
            }
            return new PositionSet(bounds.build().toArray());
        }
    }

    /** Returns the positions that are in at least so many of the sets, and at least in one. */
    public static PositionSet inAtLeast(int times, List<PositionSet> sets) {
        Builder all = new Builder();
        sets.forEach(all::addAll);
        return all.coveredAtLeast(Math.max(1, times));
    }

    public PositionSet without(PositionSet other) {
        Builder both = new Builder();
        both.addAll(this);
        both.addAll(other.complement());
        return both.coveredAtLeast(2);
    }

    public PositionSet complement() {
        Builder gaps = new Builder();
        long start = 0;
        for (int i = 0; i < bounds.length; i += 2) {
            gaps.add(start, bounds[i] - start);
            start = bounds[i + 1];
        }
        gaps.add(start, Long.MAX_VALUE - start);
        return gaps.build();
    }

    /** Of the letters from position {@code start} on, overwrites those that are not in the set. */
    public void fillOutside(long start, byte[] letters, byte filler) {
        long end = start + letters.length;
        long from = start;
        for (int next = cursorAt(start).passed; from < end; next++) {
            long to = next < bounds.length ? Math.min(end, bounds[next]) : end;
            if ((next & 1) == 0) {
                Arrays.fill(letters, (int) (from - start), (int) (to - start), filler);
            }
            from = to;
        }
    }

    public long size() {
        long size = 0;
        for (int i = 0; i < bounds.length; i += 2) {
            size += bounds[i + 1] - bounds[i];
        }
        return size;
    }

    public boolean contains(long position) {
        return cursorAt(position).contains(position);
    }

    /** Returns how many positions of a half-open range are in the set. */
    public long sizeWithin(long from, long to) {
        long size = 0;
        for (int stretch = cursorAt(from).passed / 2; stretch < count() && start(stretch) < to; stretch++) {
            size += Math.min(to, end(stretch)) - Math.max(from, start(stretch));
        }
        return size;
    }

    /** Returns the number of stretches. */
    public int count() {
        return bounds.length / 2;
    }

    public long start(int stretch) {
        return bounds[2 * stretch];
    }

    public long end(int stretch) {
        return bounds[2 * stretch + 1];
    }

    public Cursor cursorAt(long position) {
        int found = Arrays.binarySearch(bounds, position);
        return new Cursor(found < 0 ? ~found : found);
    }

    /** Answers for positions that never decrease, without a search for each. */
    public final class Cursor {
        private int passed;

        private Cursor(int passed) {
            this.passed = passed;
        }

        public boolean contains(long position) {
            passed = passing(bounds, passed, position);
            return (passed & 1) == 1;
        }
    }

    /** Returns the first index from {@code from} on whose value is above the limit. */
    public static int passing(long[] sorted, int from, long limit) {
        int index = from;
        while (index < sorted.length && sorted[index] <= limit) {
            index++;
        }
        return index;
    }
}
