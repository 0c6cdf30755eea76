package org.caudex.mummer.nucmer;

import org.caudex.align.Cigar;
import org.caudex.align.CigarBuilder;
import org.caudex.align.Scoring;

/**
 * Judges columns as nucmer does. Its scores are stricter than {@link Scoring}, and it gives up when they have not
 * reached a new best for a number of bases, counted in both genomes together, or have fallen by more than as
 * many matches would bring.
 */
final class BreakRule {
    static final int MATCH = 3;
    static final int MISMATCH = 7;
    static final int GAP_OPEN = 3;
    static final int GAP_BASE = 7;

    /** A walk along a CIGAR: how many runs lead to its best score, and whether it got through all runs. */
    private record Walk(int bestRuns, boolean complete) {}

    private final int breakLength;

    BreakRule(int breakLength) {
        this.breakLength = breakLength;
    }

    /** Returns whether a walk from the left crosses the gap, or one from the right reaches the first's best point. */
    boolean crosses(Cigar gap) {
        Walk forward = walk(gap, gap.size(), false);
        return forward.complete()
                || walk(gap, gap.size() - forward.bestRuns(), true).complete();
    }

    /** Adds the part of an extension that scores best. A leftward extension is walked from its last column. */
    void addBestPart(Cigar extension, boolean leftwards, CigarBuilder cigar) {
        int runs = walk(extension, extension.size(), leftwards).bestRuns();
        int from = leftwards ? extension.size() - runs : 0;
        cigar.add(extension, from, from + runs);
    }

    private Walk walk(Cigar cigar, int runs, boolean leftwards) {
        long deficit = 0;
        long sinceBest = 0;
        int bestRuns = 0;
        for (int done = 0; done < runs; done++) {
            int run = leftwards ? cigar.size() - 1 - done : done;
            long score = score(cigar.operation(run), cigar.length(run));
            boolean recovers = score >= deficit;
            sinceBest += recovers ? 2 * (deficit / MATCH) : (long) cigar.referenceLength(run) + cigar.queryLength(run);
            if (sinceBest > breakLength || deficit - score > (long) MATCH * breakLength) {
                return new Walk(bestRuns, false);
            }
            deficit = Math.max(0, deficit - score);
            if (recovers) {
                sinceBest = 0;
                bestRuns = done + 1;
            }
        }
        return new Walk(bestRuns, true);
    }

    private static long score(int operation, long length) {
        if (operation == Cigar.MATCH) {
            return MATCH * length;
        }
        return operation == Cigar.MISMATCH ? -MISMATCH * length : -GAP_OPEN - GAP_BASE * length;
    }
}
