package org.caudex.align;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An alignment laid along one of the two genomes, so that any range of that genome's positions can be scored or cut
 * out in logarithmic time. Its tables are made on first use, as most alignments are never cut.
 */
public final class ScoreProfile {
    /** The genome whose positions are meant. */
    public enum Axis {
        REFERENCE,
        QUERY,
        /** The query along the alignment's strand. On the reverse strand, its positions are negated. */
        STRAND
    }

    /** The tables have an entry for every so many runs, which keeps them far smaller than the CIGAR. */
    private static final int STRIDE = 16;

    private final Alignment alignment;
    private final Axis axis;
    private final long start;

    // At the start of each stride of runs, these hold the sums over the runs before it.
    private int[] referenceOffsets = new int[0];
    private int[] queryOffsets = new int[0];
    private long[] scores = new long[0];

    // The cursor holds the run that was last sought, and the sums over the runs before it. The monitor guards it.
    private int run;
    private int referenceOffset;
    private int queryOffset;
    private long scoreBefore;

    public ScoreProfile(Alignment alignment, Axis axis) {
        this.alignment = alignment;
        this.axis = axis;
        if (axis == Axis.REFERENCE) {
            start = alignment.referenceStart();
        } else {
            start = axis == Axis.STRAND && alignment.reverse() ? -alignment.queryEnd() : alignment.queryStart();
        }
    }

    public Alignment alignment() {
        return alignment;
    }

    public long start() {
        return start;
    }

    public long end() {
        return start
                + (axis == Axis.REFERENCE
                        ? alignment.cigar().referenceSpan()
                        : alignment.cigar().querySpan());
    }

    /** Returns the score of the columns between two positions, which must lie within the alignment. */
    public synchronized long score(long from, long to) {
        if (from == start() && to == end()) {
            return alignment.cigar().score();
        }
        return isBackwards()
                ? scoreUpTo(offset(from)) - scoreUpTo(offset(to))
                : scoreUpTo(offset(to)) - scoreUpTo(offset(from));
    }

    /** Returns the next position past this one at which a run ends, or the alignment's end. */
    private synchronized long nextRunEnd(long position) {
        seek(isBackwards() ? offset(position) - 1 : offset(position));
        return isBackwards() ? end() - runStart() : start() + runStart() + lengthOnAxis(run);
    }

    /** Returns the reference position that is aligned at about this position. */
    public synchronized long referenceAt(long position) {
        seek(offset(position));
        int inRun = Math.min(offset(position) - runStart(), alignment.cigar().referenceLength(run));
        return alignment.referenceStart() + referenceOffset + inRun;
    }

    /**
     * Returns the best place in a range at which to pass from this alignment to the one on its right. Of equal places
     * it takes the last or the first.
     */
    public long bestBorder(ScoreProfile right, long from, long to, boolean last) {
        long border = from;
        long bestLead = 0;
        long lead = 0;
        for (long position = from; position < to; ) {
            long next = Math.min(to, Math.min(nextRunEnd(position), right.nextRunEnd(position)));
            lead += score(position, next) - right.score(position, next);
            position = next;
            if (lead > bestLead || (lead == bestLead && last)) {
                bestLead = lead;
                border = position;
            }
        }
        return border;
    }

    /** Returns the columns between two positions without the gaps at their ends, or null if all are gaps. */
    public synchronized @Nullable Alignment part(long from, long to) {
        if (from == start() && to == end()) {
            return alignment;
        }
        Cigar cigar = alignment.cigar();
        int first = Math.min(offset(from), offset(to));
        int last = Math.max(offset(from), offset(to));
        seek(first);
        while (cigar.operation(run) >= Cigar.INSERTION) {
            passRun();
        }
        int skipped = Math.max(0, first - runStart());
        if (runStart() + skipped >= last) {
            return null;
        }
        CigarBuilder columns = new CigarBuilder();
        for (int next = run, runFrom = runStart(); runFrom < last; next++) {
            int runTo = runFrom + lengthOnAxis(next);
            int outside = Math.max(0, first - runFrom) + Math.max(0, runTo - last);
            columns.add(cigar.operation(next), cigar.length(next) - outside);
            runFrom = runTo;
        }
        columns.dropLast(0);
        return alignment.part(referenceOffset + skipped, queryOffset + skipped, columns.build());
    }

    private boolean isBackwards() {
        return axis == Axis.QUERY && alignment.reverse();
    }

    /** Returns how many of the genome's bases the CIGAR has passed at the border before a position. */
    private int offset(long position) {
        return (int) (isBackwards() ? end() - position : position - start());
    }

    private long scoreUpTo(int offset) {
        seek(offset);
        int inRun = offset - runStart();
        return scoreBefore + (inRun == 0 ? 0 : Scoring.of(alignment.cigar().operation(run), inRun));
    }

    private int runStart() {
        return axis != Axis.REFERENCE ? queryOffset : referenceOffset;
    }

    private int lengthOnAxis(int someRun) {
        Cigar cigar = alignment.cigar();
        return axis != Axis.REFERENCE ? cigar.queryLength(someRun) : cigar.referenceLength(someRun);
    }

    /** Moves the cursor to the last run that starts at or before an offset. */
    private void seek(int offset) {
        if (scores.length == 0) {
            makeTables();
        }
        int[] offsets = axis != Axis.REFERENCE ? queryOffsets : referenceOffsets;
        // Neighbouring runs differ, so each stride holds bases of both genomes and no two entries are equal.
        int found = Arrays.binarySearch(offsets, offset);
        int stride = Math.max(0, found < 0 ? ~found - 1 : found);
        run = stride * STRIDE;
        referenceOffset = referenceOffsets[stride];
        queryOffset = queryOffsets[stride];
        scoreBefore = scores[stride];
        while (run + 1 < alignment.cigar().size() && runStart() + lengthOnAxis(run) <= offset) {
            passRun();
        }
    }

    private void passRun() {
        Cigar cigar = alignment.cigar();
        referenceOffset += cigar.referenceLength(run);
        queryOffset += cigar.queryLength(run);
        scoreBefore += Scoring.of(cigar.operation(run), cigar.length(run));
        run++;
    }

    private void makeTables() {
        int strides = (alignment.cigar().size() - 1) / STRIDE + 1;
        referenceOffsets = new int[strides];
        queryOffsets = new int[strides];
        scores = new long[strides];
        for (int stride = 1; stride < strides; stride++) {
            while (run < stride * STRIDE) {
                passRun();
            }
            referenceOffsets[stride] = referenceOffset;
            queryOffsets[stride] = queryOffset;
            scores[stride] = scoreBefore;
        }
    }
}
