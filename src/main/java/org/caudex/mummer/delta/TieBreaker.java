package org.caudex.mummer.delta;

/**
 * Picks among equally good chains exactly as MUMmer does, so that both keep the same copy of a repeat. MUMmer calls the
 * C library's generator with seed 1, so this class computes the lagged Fibonacci generator of Linux.
 */
final class TieBreaker {
    private static final int LONG_LAG = 31;
    private static final int SHORT_LAG = 3;
    private static final int DISCARDED = 310;
    private static final long SEED_MULTIPLIER = 16_807;

    private final int[] state = new int[LONG_LAG];
    private int at = SHORT_LAG;

    TieBreaker() {
        state[0] = 1;
        for (int i = 1; i < LONG_LAG; i++) {
            state[i] = (int) (SEED_MULTIPLIER * state[i - 1] % Integer.MAX_VALUE);
        }
        for (int i = 0; i < DISCARDED; i++) {
            next();
        }
    }

    /** Returns a number from 0 to {@code count - 1}. */
    int pick(int count) {
        return (int) (((long) count * next()) >>> (Integer.SIZE - 1));
    }

    private int next() {
        state[at] += state[(at + LONG_LAG - SHORT_LAG) % LONG_LAG];
        int value = state[at] >>> 1;
        at = (at + 1) % LONG_LAG;
        return value;
    }
}
