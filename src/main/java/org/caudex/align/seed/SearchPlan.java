package org.caudex.align.seed;

import org.caudex.align.AlignSettings;
import org.caudex.sequence.Bases;

/**
 * How hard one search of the query looks. Seeds grow with the reference, so that chance copies stay equally rare.
 *
 * @param level the lowest level of {@link SeedSites} that is used
 * @param sureLength a match of this length is hardly chance; a shorter one needs similar flanks to be an anchor
 * @param maxCopies a seed with more copies on a strand is crowded
 * @param maxPlaces at how many places a stretch of the query is aligned at most
 * @param wantsWeakPlaces whether such further places are aligned even if their anchors are far weaker than the best
 */
public record SearchPlan(
        int seedLength, int level, int sureLength, int maxCopies, int maxPlaces, boolean wantsWeakPlaces) {
    /** Takes few long seeds that occur once. They find nearly all of two close genomes. */
    public static SearchPlan unique(long referenceSize) {
        int length = seedLength(referenceSize, 7);
        return new SearchPlan(length, 1, length + 4, 1, 1, false);
    }

    /** Takes many short seeds with a few copies, for repeats and diverged stretches. */
    public static SearchPlan dense(long referenceSize) {
        return new SearchPlan(seedLength(referenceSize, 2), 0, seedLength(referenceSize, 11), 4, 2, false);
    }

    /** Takes seeds with many copies, to find the secondary places of repeats. */
    public static SearchPlan repeats(long referenceSize) {
        int length = seedLength(referenceSize, 7);
        int places = AlignSettings.MAX_SECONDARY + 1;
        return new SearchPlan(length, 1, length + 4, places, places, true);
    }

    /** Returns a length of {@code margin} bases more than it takes to tell the reference's positions apart. */
    private static int seedLength(long referenceSize, int margin) {
        int bits = Long.SIZE - Long.numberOfLeadingZeros(Math.max(1 << 16, referenceSize));
        return Math.min(Bases.PER_WORD, (bits + 1) / 2 + margin);
    }
}
