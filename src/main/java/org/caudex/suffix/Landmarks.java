package org.caudex.suffix;

import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;

/**
 * Samples positions by their bases alone, so that all copies of a string are sampled at the same places. A landmark is
 * a purine (A or G) that a pyrimidine (C or T) follows, or a position with no such pair from there to {@link #REACH}
 * positions further on. So every string of {@link #SPAN} bases tells where it holds one, and about a quarter of a
 * genome's positions are landmarks. Minimizers would be a little sparser, but cannot be found a word at a time.
 */
public final class Landmarks {
    /** A position has a landmark at most this far after it. */
    public static final int REACH = 7;

    /** So many bases from a position on decide whether it is a landmark, and else where the next one is. */
    public static final int SPAN = REACH + 2;

    private Landmarks() {}

    /** Returns how far a landmark lies from the start of a word. */
    public static int distanceInWord(long word) {
        int distance = Long.numberOfLeadingZeros(pairs(word, 0)) >>> 1;
        // Without a pair in reach, the start itself is the landmark.
        return distance & (distance - REACH - 1) >> 31;
    }

    /** Selects the pairs that start in a word. The low bit of a base's code is set in the pyrimidines. */
    private static long pairs(long word, long nextWord) {
        return (~word & shifted(word, nextWord, 1)) << 1 & SuffixSelection.EVERY_BASE;
    }

    private static long shifted(long word, long nextWord, int bases) {
        return word << 2 * bases | nextWord >>> 2 * (Bases.PER_WORD - bases);
    }

    static SuffixSelection in(PackedBases bases) {
        return index -> inWord(bases.alignedWord(index), bases.alignedWord(index + 1));
    }

    private static long inWord(long word, long nextWord) {
        long pairs = pairs(word, nextWord);
        long nearPair = pairs;
        long nextNearPair = pairs(nextWord, 0);
        for (int covered = 1; covered <= REACH; covered *= 2) {
            nearPair |= shifted(nearPair, nextNearPair, covered);
            nextNearPair |= nextNearPair << 2 * covered;
        }
        return pairs | (~nearPair & SuffixSelection.EVERY_BASE);
    }
}
