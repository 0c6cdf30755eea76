package org.caudex.align.seed;

import org.caudex.align.AlignSettings;
import org.caudex.sequence.Bases;

/**
 * How hard one search of the query looks. Seeds grow with the reference, so that chance copies stay equally rare.
 *
 * @param step the distance between seeds
 * @param sureLength a match of this length is hardly chance; a shorter one needs similar flanks to be an anchor
 * @param maxCopies a seed with more copies is dropped if this is 1, and else gives way to the longest match there
 * @param maxPlaces at how many places a stretch of the query is aligned at most
 * @param wantsWeakPlaces whether such further places are aligned even if their anchors are far weaker than the best
 */
public record SearchPlan(
        int seedLength, int step, int sureLength, int maxCopies, int maxPlaces, boolean wantsWeakPlaces) {
    /** Takes few long seeds that occur once. They find nearly all of two close genomes. */
    public static SearchPlan sparse(long referenceSize) {
        int length = seedLength(referenceSize, 7);
        return new SearchPlan(length, 24, length + 4, 1, 2, false);
    }

    /** Takes many short seeds with a few copies, for repeats and diverged stretches. */
    public static SearchPlan dense(long referenceSize) {
        return new SearchPlan(seedLength(referenceSize, 2), 4, seedLength(referenceSize, 11), 6, 2, false);
    }

    /** Takes seeds with many copies, to find the secondary places of repeats. */
    public static SearchPlan repeats(long referenceSize) {
        int length = seedLength(referenceSize, 7);
        int places = AlignSettings.MAX_SECONDARY + 1;
        return new SearchPlan(length, 12, length + 4, 2 * places, places, true);
    }

    /** Returns a length of {@code margin} bases more than it takes to tell the reference's positions apart. */
    private static int seedLength(long referenceSize, int margin) {
        int bits = Long.SIZE - Long.numberOfLeadingZeros(Math.max(1 << 16, referenceSize));
        return Math.min(Bases.PER_WORD, (bits + 1) / 2 + margin);
    }
}
