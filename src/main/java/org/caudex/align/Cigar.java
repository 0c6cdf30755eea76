package org.caudex.align;

import java.util.Arrays;

/**
 * The columns of an alignment as runs of one operation, in the order of the reference. It is immutable.
 *
 * <p>A run is one int: its length in the high 30 bits and its operation in the low two. Neighbouring runs differ in
 * their operation, unless a match is too long for one run.
 */
public final class Cigar {
    /** Two equal bases. */
    public static final int MATCH = 0;

    /** Two bases that differ, or a letter other than ACGT on either side. */
    public static final int MISMATCH = 1;

    /** Bases that only the query has. */
    public static final int INSERTION = 2;

    /** Bases that only the reference has. */
    public static final int DELETION = 3;

    public static final int OPERATION_BITS = 2;
    public static final int OPERATION_MASK = (1 << OPERATION_BITS) - 1;
    static final int MAX_RUN = -1 >>> OPERATION_BITS;

    private static final int NEARBY_RUNS = 128;

    private final int[] runs;
    private final int matches;
    private final int mismatches;
    private final int referenceSpan;
    private final int querySpan;
    private final int gaps;

    Cigar(int[] runs) {
        this.runs = runs;
        int[] columnsByOperation = new int[OPERATION_MASK + 1];
        int gapRuns = 0;
        for (int run : runs) {
            columnsByOperation[run & OPERATION_MASK] += run >>> OPERATION_BITS;
            gapRuns += (run & OPERATION_MASK) / INSERTION;
        }
        matches = columnsByOperation[MATCH];
        mismatches = columnsByOperation[MISMATCH];
        referenceSpan = matches + mismatches + columnsByOperation[DELETION];
        querySpan = matches + mismatches + columnsByOperation[INSERTION];
        gaps = gapRuns;
    }

    /** Returns the number of runs. */
    public int size() {
        return runs.length;
    }

    public int operation(int run) {
        return runs[run] & OPERATION_MASK;
    }

    public int length(int run) {
        return runs[run] >>> OPERATION_BITS;
    }

    /** Returns the number of reference bases in a run. */
    public int referenceLength(int run) {
        return operation(run) == INSERTION ? 0 : length(run);
    }

    /** Returns the number of query bases in a run. */
    public int queryLength(int run) {
        return operation(run) == DELETION ? 0 : length(run);
    }

    /** Returns a run's operation as SAM writes it. */
    public char letter(int run) {
        return "=XID".charAt(operation(run));
    }

    public int matches() {
        return matches;
    }

    public int mismatches() {
        return mismatches;
    }

    public int referenceSpan() {
        return referenceSpan;
    }

    public int querySpan() {
        return querySpan;
    }

    /** Returns the number of mismatches and gap bases, which SAM calls NM. */
    public long edits() {
        return (long) referenceSpan + querySpan - 2L * matches - mismatches;
    }

    public long columns() {
        return matches() + edits();
    }

    /** Returns the share of columns that match. Each gap base is a column. */
    public double identity() {
        return matches() / (double) columns();
    }

    /** Returns the number of columns that have a base of each genome. */
    public int pairs() {
        return matches + mismatches;
    }

    /** Returns the number of mismatches and gaps. */
    public int differences() {
        return mismatches + gaps;
    }

    /**
     * Estimates the divergence beside a range of runs: the separate differences for each column, on the side that has
     * fewer. It looks only so far, so that it does not depend on where a long alignment ends.
     */
    public double divergenceBeside(int fromRun, int toRun) {
        return Math.min(
                divergence(Math.max(0, fromRun - NEARBY_RUNS), fromRun),
                divergence(toRun, Math.min(size(), toRun + NEARBY_RUNS)));
    }

    /** A run of matches counts as half a difference. One more is added, so that a few runs never look close. */
    private double divergence(int fromRun, int toRun) {
        long columns = 1;
        for (int run = fromRun; run < toRun; run++) {
            columns += length(run);
        }
        return (toRun - fromRun + 2) / 2.0 / columns;
    }

    /** Returns the score by {@link Scoring}. */
    public long score() {
        return (long) Scoring.MATCH * matches()
                - (long) Scoring.MISMATCH * mismatches()
                - (long) Scoring.GAP_OPEN * gaps
                - Scoring.GAP_BASE * (edits() - mismatches());
    }

    public Cigar slice(int fromRun, int toRun) {
        return new Cigar(Arrays.copyOfRange(runs, fromRun, toRun));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Cigar cigar && Arrays.equals(runs, cigar.runs);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(runs);
    }

    /** Returns the CIGAR as SAM writes it, with = and X. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int run = 0; run < size(); run++) {
            text.append(length(run)).append(letter(run));
        }
        return text.toString();
    }
}
