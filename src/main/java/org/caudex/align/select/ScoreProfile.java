package org.caudex.align.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.caudex.align.Alignment;
import org.caudex.align.Cigar;
import org.caudex.align.CigarBuilder;
import org.caudex.align.Scoring;
import org.caudex.align.extend.Trimmer;
import org.caudex.concurrent.Workers;

/**
 * An alignment laid along one of the two genomes, so that any range of that genome's positions can be scored or cut
 * out in logarithmic time. Its tables are made on first use, as most alignments are never cut.
 */
public final class ScoreProfile {
    /** The genome whose positions are meant. */
    public enum Axis {
        REFERENCE,
        QUERY
    }

    /** The tables have an entry for every so many runs, which keeps them far smaller than the CIGAR. */
    private static final int STRIDE = 16;

    private final Alignment alignment;
    private final Axis axis;

    // At the start of each stride of runs, these hold the sums over the runs before it.
    private int[] referenceOffsets = new int[0];
    private int[] queryOffsets = new int[0];
    private long[] scores = new long[0];

    // The cursor holds the run that was last sought, and the sums over the runs before it. The monitor guards it.
    private int run;
    private int referenceOffset;
    private int queryOffset;
    private long scoreBefore;

    ScoreProfile(Alignment alignment, Axis axis) {
        this.alignment = alignment;
        this.axis = axis;
    }

    /** Returns a profile of each alignment. With several threads, it pays to make all their tables at once. */
    static List<ScoreProfile> of(List<Alignment> alignments, Axis axis, Workers workers) {
        List<ScoreProfile> profiles = new ArrayList<>();
        for (Alignment alignment : alignments) {
            profiles.add(new ScoreProfile(alignment, axis));
        }
        if (workers.threads() > 1) {
            workers.forEach(
                    profiles.size(), () -> number -> profiles.get(number).makeTables());
        }
        return profiles;
    }

    Alignment alignment() {
        return alignment;
    }

    long start() {
        return axis == Axis.QUERY ? alignment.queryStart() : alignment.referenceStart();
    }

    long end() {
        return axis == Axis.QUERY ? alignment.queryEnd() : alignment.referenceEnd();
    }

    /** Returns the score of the columns between two positions, which must lie within the alignment. */
    synchronized long score(long from, long to) {
        if (from == start() && to == end()) {
            return alignment.cigar().score();
        }
        return isBackwards()
                ? scoreUpTo(offset(from)) - scoreUpTo(offset(to))
                : scoreUpTo(offset(to)) - scoreUpTo(offset(from));
    }

    /** Returns the next position past this one at which a run ends, or the alignment's end. */
    synchronized long nextRunEnd(long position) {
        seek(isBackwards() ? offset(position) - 1 : offset(position));
        return isBackwards() ? end() - runStart() : start() + runStart() + lengthOnAxis(run);
    }

    /** Returns the reference position that is aligned at about this position. */
    synchronized long referenceAt(long position) {
        seek(offset(position));
        int inRun = Math.min(offset(position) - runStart(), alignment.cigar().referenceLength(run));
        return alignment.referenceStart() + referenceOffset + inRun;
    }

    /** Returns the well-scoring parts of the columns between two positions. */
    synchronized List<Alignment> cut(long from, long to) {
        if (from == start() && to == end()) {
            return List.of(alignment);
        }
        Cigar cigar = alignment.cigar();
        int first = Math.min(offset(from), offset(to));
        int last = Math.max(offset(from), offset(to));
        seek(first);
        CigarBuilder columns = new CigarBuilder();
        for (int next = run, start = runStart(); start < last; next++) {
            int end = start + lengthOnAxis(next);
            int outside = Math.max(0, first - start) + Math.max(0, end - last);
            columns.add(cigar.operation(next), cigar.length(next) - outside);
            start = end;
        }
        int skipped = first - runStart();
        Alignment part = alignment.part(
                referenceOffset + Math.min(skipped, cigar.referenceLength(run)),
                queryOffset + Math.min(skipped, cigar.queryLength(run)),
                columns.build());
        List<Alignment> parts = new ArrayList<>();
        Trimmer.split(part, Scoring.MAX_GAP, parts);
        return parts;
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
        return axis == Axis.QUERY ? queryOffset : referenceOffset;
    }

    private int lengthOnAxis(int someRun) {
        Cigar cigar = alignment.cigar();
        return axis == Axis.QUERY ? cigar.queryLength(someRun) : cigar.referenceLength(someRun);
    }

    /** Moves the cursor to the last run that starts at or before an offset. */
    private void seek(int offset) {
        if (scores.length == 0) {
            makeTables();
        }
        int[] offsets = axis == Axis.QUERY ? queryOffsets : referenceOffsets;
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
