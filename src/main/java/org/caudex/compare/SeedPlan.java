package org.caudex.compare;

import org.caudex.index.search.SeedBatch;
import org.caudex.sequence.Bases;

/**
 * How to sample so that no match of the least length escapes (as in copMEM, Grabowski and Bieniecki 2019). If the index
 * holds every stride-th seed and the query is probed at every step-th position, and the two are coprime, a probe
 * meets one of them once in every {@link #period} bases of a match.
 */
record SeedPlan(int stride, int step, int seedLength) {
    /** A seed seldom occurs by chance if it has so many bases more than it takes to tell the positions apart. */
    private static final int SEED_MARGIN = 4;

    /** Sparser sampling would save next to nothing. */
    private static final int MAX_PERIOD = 1 << 9;

    /** Returns the plan for a suffix array, which holds every position. */
    static SeedPlan unsampled(long bases, int minLength) {
        return of(1, maxPeriod(bases, minLength), minLength);
    }

    /** Returns the plan with the least work, if a query is about as long as the reference. */
    static SeedPlan cheapest(long bases, int minLength) {
        int maxPeriod = Math.min(MAX_PERIOD, maxPeriod(bases, minLength));
        SeedPlan best = unsampled(bases, minLength);
        for (int stride = 2; stride <= maxPeriod; stride++) {
            for (int step = 1; step <= maxPeriod / stride; step++) {
                SeedPlan plan = of(stride, step, minLength);
                best = plan.work() < best.work() && areCoprime(stride, step) ? plan : best;
            }
        }
        return best;
    }

    private static SeedPlan of(int stride, int step, int minLength) {
        return new SeedPlan(stride, step, Math.min(Bases.PER_WORD, minLength - stride * step + 1));
    }

    private static boolean areCoprime(int first, int second) {
        return second == 0 ? first == 1 : areCoprime(second, first % second);
    }

    /** Estimates the work for one base. A probe costs about what a table entry does, and a query has two strands. */
    private double work() {
        return 1.0 / stride + 2.0 / step;
    }

    /** Returns the longest period that misses no match. */
    private static int maxPeriod(long bases, int minLength) {
        return minLength + 1 - SeedBatch.seedLength(bases, minLength, SEED_MARGIN);
    }

    int period() {
        return stride * step;
    }
}
