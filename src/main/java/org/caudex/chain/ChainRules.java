package org.caudex.chain;

/**
 * Which anchors may follow each other in a chain, and at what cost. The <i>shift</i> of two anchors is the difference
 * of their diagonals, and so the net length of the indels between them.
 */
public interface ChainRules {
    /** This is the penalty of two anchors that may not follow each other. */
    int FORBIDDEN = Integer.MAX_VALUE;

    int maxShift();

    /** No anchor follows one that ends more than so many query bases before it. */
    long maxQueryGap();

    /** Returns how many predecessors an anchor tries in each of the lists that the chainer keeps. */
    int candidatesPerList();

    /** Returns the cost of joining two anchors, as 0 or more matched bases. Gaps are negative where they overlap. */
    int penalty(int shift, int queryGap, long referenceGap);

    /**
     * These rules reach from one group of anchors to the next, and prefer the near ones.
     *
     * @param indelPenalty the most that is added for leaving the diagonal at all
     */
    record LongRange(int maxShift, int maxDistance, int indelPenalty) implements ChainRules {
        private static final int CANDIDATES_PER_LIST = 6;
        private static final int DISTANCE_PER_PENALTY = 256;
        private static final int SHIFT_PER_PENALTY = 2;

        @Override
        public long maxQueryGap() {
            return (long) maxDistance + maxShift;
        }

        @Override
        public int candidatesPerList() {
            return CANDIDATES_PER_LIST;
        }

        @Override
        public int penalty(int shift, int queryGap, long referenceGap) {
            int distance = (int) Math.max(0, Math.min(queryGap, referenceGap));
            int ofShift = Math.min(indelPenalty, 2 * shift) + shift / SHIFT_PER_PENALTY;
            return distance > maxDistance ? FORBIDDEN : ofShift + distance / DISTANCE_PER_PENALTY;
        }
    }
}
