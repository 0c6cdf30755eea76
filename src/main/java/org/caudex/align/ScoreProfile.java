package org.caudex.align;

import java.util.List;

/**
 * An alignment laid along one of the two genomes, so that any range of that genome's positions can be scored or cut
 * out in logarithmic time. Its tables are made on first use, as most alignments are never cut.
 */
final class ScoreProfile {
    /** The genome whose positions are meant. */
    enum Axis {
        REFERENCE,
        QUERY
    }

    private final Alignment alignment;
    private final Axis axis;

    // For each run, these hold the sums over the runs before it.
    private int[] referenceOffsets = new int[0];
    private int[] queryOffsets = new int[0];
    private long[] scores = new long[0];

    ScoreProfile(Alignment alignment, Axis axis) {
        this.alignment = alignment;
        this.axis = axis;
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
    long score(long from, long to) {
        if (from == start() && to == end()) {
            return alignment.cigar().score();
        }
        return isBackwards()
                ? scoreUpTo(offset(from)) - scoreUpTo(offset(to))
                : scoreUpTo(offset(to)) - scoreUpTo(offset(from));
    }

    /** Returns the next position past this one at which a run ends, or the alignment's end. */
    long nextRunEnd(long position) {
        int[] offsets = offsets();
        return isBackwards()
                ? end() - offsets[runAt(offset(position) - 1)]
                : start() + offsets[runAt(offset(position)) + 1];
    }

    /** Returns the reference position that is aligned at about this position. */
    long referenceAt(long position) {
        int run = runAt(offset(position));
        int inRun =
                Math.min(offset(position) - offsets()[run], alignment.cigar().referenceLength(run));
        return alignment.referenceStart() + referenceOffsets[run] + inRun;
    }

    /** Adds the well-scoring parts of the columns between two positions. */
    void cut(long from, long to, List<Alignment> parts) {
        if (from == start() && to == end()) {
            parts.add(alignment);
            return;
        }
        Cigar cigar = alignment.cigar();
        int first = Math.min(offset(from), offset(to));
        int last = Math.max(offset(from), offset(to));
        int[] offsets = offsets();
        int firstRun = runAt(first);
        CigarBuilder columns = new CigarBuilder();
        for (int run = firstRun; offsets[run] < last; run++) {
            int outside = Math.max(0, first - offsets[run]) + Math.max(0, offsets[run + 1] - last);
            columns.add(cigar.operation(run), cigar.length(run) - outside);
        }
        int skipped = first - offsets[firstRun];
        Alignment part = alignment.part(
                referenceOffsets[firstRun] + Math.min(skipped, cigar.referenceLength(firstRun)),
                queryOffsets[firstRun] + Math.min(skipped, cigar.queryLength(firstRun)),
                columns.build());
        Trimmer.split(part, Scoring.MAX_GAP, parts);
    }

    private boolean isBackwards() {
        return axis == Axis.QUERY && alignment.reverse();
    }

    /** Returns how many of the genome's bases the CIGAR has passed at the border before a position. */
    private int offset(long position) {
        return (int) (isBackwards() ? end() - position : position - start());
    }

    private long scoreUpTo(int offset) {
        int run = runAt(offset);
        int inRun = offset - offsets()[run];
        return scores[run] + (inRun == 0 ? 0 : Scoring.of(alignment.cigar().operation(run), inRun));
    }

    /** Returns the last run that starts at or before an offset. */
    private int runAt(int offset) {
        int[] offsets = offsets();
        int low = 0;
        int high = alignment.cigar().size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (offsets[middle] <= offset) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private int[] offsets() {
        if (scores.length == 0) {
            makeTables();
        }
        return axis == Axis.QUERY ? queryOffsets : referenceOffsets;
    }

    private void makeTables() {
        Cigar cigar = alignment.cigar();
        referenceOffsets = new int[cigar.size() + 1];
        queryOffsets = new int[cigar.size() + 1];
        scores = new long[cigar.size() + 1];
        for (int run = 0; run < cigar.size(); run++) {
            referenceOffsets[run + 1] = referenceOffsets[run] + cigar.referenceLength(run);
            queryOffsets[run + 1] = queryOffsets[run] + cigar.queryLength(run);
            scores[run + 1] = scores[run] + Scoring.of(cigar.operation(run), cigar.length(run));
        }
    }
}
