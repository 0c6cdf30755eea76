package org.caudex.index.seeds;

import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;
import org.caudex.suffix.Landmarks;

/**
 * The bases around a landmark's prefix, in one long. The high 48 bits are the 24 bases after the prefix, as in a word.
 * The low 14 bits are the 7 bases before the landmark, so the nearest is lowest. The bit above those marks flanks that
 * are cut by the start or end of their run. Such flanks can rule a match out, but not prove it.
 */
public final class Flanks {
    public static final int LEFT_BASES = Landmarks.REACH;
    public static final int RIGHT_BASES = 24;

    static final long CUT = 1L << 2 * LEFT_BASES;

    private Flanks() {}

    /** Returns the word that starts with a landmark's left flank. Before the text's start it holds A. */
    static long wordAround(PackedBases bases, long landmark) {
        long start = landmark - LEFT_BASES;
        long lacking = -start & start >> 63;
        return bases.word(start + lacking) >>> 2 * lacking;
    }

    /** Returns the first bases from the landmark on as a number, given its {@link #wordAround}. */
    static int prefix(long wordAround, int prefixLength) {
        return (int) (wordAround << 2 * LEFT_BASES >>> -2 * prefixLength);
    }

    static long of(long wordAround, long wordAfterPrefix) {
        return (wordAfterPrefix & rightMask(RIGHT_BASES)) | wordAround >>> -2 * LEFT_BASES;
    }

    public static boolean areCut(long flanks) {
        return (flanks & CUT) != 0;
    }

    /** Returns a number that orders flanks by their right side. */
    static long right(long flanks) {
        return flanks >>> -2 * RIGHT_BASES;
    }

    /** Returns in how many bases two right flanks agree. */
    public static int sharedRight(long flanks, long other) {
        return Math.min(RIGHT_BASES, Bases.shared(flanks, other));
    }

    /** Selects so many of the nearest bases on the left. */
    public static long leftMask(int bases) {
        return (1L << 2 * bases) - 1;
    }

    /** Selects so many of the nearest bases on the right, or all that there are. */
    public static long rightMask(int bases) {
        return Bases.mask(Math.min(RIGHT_BASES, bases));
    }
}
