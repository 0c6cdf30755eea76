package org.caudex.align;

/**
 * The gap-affine scores of all alignments. A stretch without gaps scores above zero from two thirds identity, so
 * extension stops a little below the least identity that is kept by default.
 */
public final class Scoring {
    /** This is added for a match. The other three scores are subtracted. */
    public static final int MATCH = 2;

    public static final int MISMATCH = 4;

    /** A gap of n bases costs {@code GAP_OPEN + n * GAP_BASE}. */
    public static final int GAP_OPEN = 6;

    public static final int GAP_BASE = 2;

    /** A longer gap ends an alignment, so that identity tells of the shared sequence and not of the lost genes. */
    public static final int MAX_GAP = 200;

    /** A chain crosses gaps of up to this length between its alignments. */
    public static final int MAX_CHAIN_GAP = 100_000;

    /** From this many unknown letters on, a stretch is a gap between contigs, as in NCBI's assemblies. */
    public static final int MIN_ASSEMBLY_GAP = 10;

    /** A score is nearly as good as another from this share of it on. That allows about 2% more differences. */
    private static final double NEARLY = 0.93;

    private Scoring() {}

    public static boolean isNearlyAsGood(long score, long other) {
        return score >= NEARLY * other;
    }

    /** Returns the score of one run of a {@link Cigar}. */
    public static long of(int operation, int length) {
        if (operation == Cigar.MATCH) {
            return (long) MATCH * length;
        }
        return operation == Cigar.MISMATCH ? (long) -MISMATCH * length : -GAP_OPEN - (long) GAP_BASE * length;
    }
}
