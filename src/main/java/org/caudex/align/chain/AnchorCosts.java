package org.caudex.align.chain;

import org.caudex.align.Scoring;
import org.caudex.chain.ChainRules;

/**
 * What it costs to chain two anchors, in matched bases. The cost of a shift is concave, so a chain through a tandem
 * array takes one long gap and not several short ones.
 */
record AnchorCosts(int maxShift, long maxQueryGap) implements ChainRules {
    /** Unique anchors are chained across every gap that a chain may have. */
    static final AnchorCosts FAR = new AnchorCosts(Scoring.MAX_CHAIN_GAP, Scoring.MAX_CHAIN_GAP);

    /** Anchors in repeats would hop from copy to copy across long gaps, so theirs stay within one alignment. */
    static final AnchorCosts NEAR = new AnchorCosts(Scoring.MAX_GAP, 8000);

    private static final int NEIGHBOURS = 8;

    /** Beside the base that it does not match, a substitution costs as much as two matches bring. */
    private static final int BREAK = Scoring.MISMATCH / Scoring.MATCH;

    private static final int SHORT_GAP_OPEN = Scoring.GAP_OPEN / Scoring.MATCH;
    private static final int MEDIUM_GAP_OPEN = 7;
    private static final int MEDIUM_GAP_BASES_PER_COST = 2;
    private static final int LONG_GAP_OPEN = 40;
    private static final int LONG_GAP_BASES_PER_COST = 128;
    private static final int UNANCHORED_BASES_PER_COST = 256;

    @Override
    public int candidatesPerList() {
        return NEIGHBOURS;
    }

    @Override
    public int penalty(int shift, int queryGap, long referenceGap) {
        int unanchored = (int) Math.max(0, Math.min(queryGap, referenceGap));
        if (unanchored > maxQueryGap) {
            return FORBIDDEN;
        }
        return (shift == 0 ? BREAK : costOfGap(shift)) + unanchored / UNANCHORED_BASES_PER_COST;
    }

    private static int costOfGap(int length) {
        int longer = Math.min(
                MEDIUM_GAP_OPEN + length / MEDIUM_GAP_BASES_PER_COST, LONG_GAP_OPEN + length / LONG_GAP_BASES_PER_COST);
        return Math.min(SHORT_GAP_OPEN + length, longer);
    }
}
