package org.caudex.suffix;

import java.util.Arrays;
import org.caudex.sequence.Bases;

/**
 * A set of remainders modulo 256 whose differences give every remainder. So any two positions reach sampled positions
 * by one and the same shift of less than 256. DC3 is the case of two remainders modulo 3.
 */
final class DifferenceCover {
    static final int PERIOD = 256;

    private static final int[] MEMBERS = {
        0, 1, 3, 7, 12, 20, 30, 44, 65, 80, 89, 96, 114, 122, 128, 150, 196, 197, 201, 219
    };
    static final int SIZE = MEMBERS.length;

    /** Selects the sampled positions. */
    static final SuffixSelection SAMPLES = selectMembers();

    /** For each remainder, how many members are below it. */
    private static final int[] MEMBERS_BELOW = new int[PERIOD];
    /** For each difference, a member that stays one when the difference is added. */
    private static final int[] ANCHORS = new int[PERIOD];

    static {
        for (int remainder = 0; remainder < PERIOD; remainder++) {
            int found = Arrays.binarySearch(MEMBERS, remainder);
            MEMBERS_BELOW[remainder] = found < 0 ? ~found : found;
        }
        for (int anchor : MEMBERS) {
            for (int other : MEMBERS) {
                ANCHORS[remainder(other - (long) anchor)] = anchor;
            }
        }
    }

    private DifferenceCover() {}

    private static SuffixSelection selectMembers() {
        long[] masks = new long[PERIOD / Bases.PER_WORD];
        for (int member : MEMBERS) {
            masks[member / Bases.PER_WORD] |= Long.MIN_VALUE >>> 2 * (member % Bases.PER_WORD);
        }
        return index -> masks[index & (masks.length - 1)];
    }

    private static int remainder(long position) {
        return (int) position & (PERIOD - 1);
    }

    /** Counts the sampled positions before this one. For a sampled position, that is its number. */
    static int samplesBefore(long position) {
        return (int) (position >>> 8) * SIZE + MEMBERS_BELOW[remainder(position)];
    }

    /** Returns the distance to the first sampled position at or after this one. */
    static int distanceToSample(long position) {
        return remainder(MEMBERS[MEMBERS_BELOW[remainder(position)] % SIZE] - position);
    }

    /** Returns the shift that takes both positions to sampled ones. */
    static int shift(long position, long otherPosition) {
        return remainder(ANCHORS[remainder(otherPosition - position)] - position);
    }
}
