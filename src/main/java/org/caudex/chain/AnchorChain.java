package org.caudex.chain;

/**
 * Anchors of one strand of a query stretch that follow each other in both genomes. Neighbours may overlap.
 *
 * @param score about the bases in its anchors, less the cost of the gaps between them
 */
public record AnchorChain(Anchors anchors, boolean reverse, int score) {
    // A short excursion to another diagonal and back is mostly a neighbouring copy in a tandem repeat.
    private static final int MIN_DETOUR_SHIFT = 6;
    private static final int MAX_DETOUR_LENGTH = 400;

    public int queryStart() {
        return anchors.query(0);
    }

    public int queryEnd() {
        return anchors.queryEnd(anchors.size() - 1);
    }

    public long referenceStart() {
        return anchors.reference(0);
    }

    public long referenceEnd() {
        return anchors.referenceEnd(anchors.size() - 1);
    }

    /** Returns the number of bases in its anchors, with overlaps counted once. */
    public int matchedBases() {
        long bases = anchors.length(0);
        for (int anchor = 1; anchor < anchors.size(); anchor++) {
            bases += anchors.length(anchor) - anchors.overlap(anchor - 1, anchor);
        }
        return (int) bases;
    }

    /** Returns the chain without its short excursions to other diagonals. */
    public AnchorChain withoutDetours() {
        Anchors kept = new Anchors(anchors.size());
        for (int from = 0, to = 0; from < anchors.size(); from = to) {
            while (to < anchors.size() && anchors.diagonal(to) == anchors.diagonal(from)) {
                to++;
            }
            if (from == 0 || to == anchors.size() || !isDetour(kept.diagonal(kept.size() - 1), from, to)) {
                for (int anchor = from; anchor < to; anchor++) {
                    kept.add(anchors, anchor);
                }
            }
        }
        return new AnchorChain(kept, reverse, score);
    }

    private boolean isDetour(long diagonalBefore, int from, int to) {
        long away = anchors.diagonal(from) - diagonalBefore;
        long back = anchors.diagonal(to) - anchors.diagonal(from);
        return away * back < 0
                && Math.min(Math.abs(away), Math.abs(back)) >= MIN_DETOUR_SHIFT
                && anchors.queryEnd(to - 1) - anchors.query(from) <= MAX_DETOUR_LENGTH;
    }
}
