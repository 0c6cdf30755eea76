package org.caudex.mummer.delta;

import org.caudex.mummer.delta.DeltaEntry.Span;
import org.jspecify.annotations.Nullable;

/** An alignment as a member of a chain, with the best chain found so far that ends in it. */
final class Link {
    /** The alignment's place in the file. */
    final int number;

    final boolean reverse;

    /** The link's place in the order in which the links are chained. */
    final int rank;

    /** The link's span in the sequence that the chain runs along. */
    final long start;

    final long end;

    /** The link's span in the other sequence. */
    final long otherStart;

    final long otherEnd;

    /** Whether an overlap in the other sequence counts too, which keeps the chain in order there. */
    final boolean collinear;

    /** What each of the link's bases adds to a chain's score. */
    final double weight;

    final long length;

    /** No predecessor may end after this position. */
    long latestPreviousEnd = Long.MAX_VALUE;

    long score;

    /** The sum of the distances between the chain's links. Of two chains with one score, the more compact wins. */
    long spread;

    @Nullable
    Link previous;

    Link(DeltaEntry entry, int rank, Span along, Span other, boolean collinear) {
        this.rank = rank;
        this.collinear = collinear;
        number = entry.number();
        reverse = entry.reverse();
        start = along.low();
        end = along.high();
        otherStart = other.low();
        otherEnd = other.high();
        weight = entry.weight();
        length = collinear ? Math.min(along.length(), other.length()) : along.length();
        score = (long) (length * weight);
    }

    /** Returns what this link adds to a chain that ends there: its new bases times its weight, rounded towards 0. */
    long gainAfter(long previousEnd, long previousOtherEnd) {
        return (long) (basesAfter(previousEnd, previousOtherEnd) * weight);
    }

    /** Returns this link's bases past the end of a chain, which is negative if the chain ends beyond the link. */
    long basesAfter(long previousEnd, long previousOtherEnd) {
        long reach = collinear ? Math.max(previousEnd - start, previousOtherEnd - otherStart) : previousEnd - start;
        return length - Math.max(0, reach + 1);
    }

    /** Makes the earlier link the predecessor, if that is allowed and gives a better chain than the present one. */
    void offer(Link earlier) {
        long newScore = earlier.score + gainAfter(earlier.end, earlier.otherEnd);
        if (newScore < score || earlier.end > latestPreviousEnd) {
            return;
        }
        long newSpread = earlier.spread
                + distance(earlier.start, earlier.end, start, end)
                + distance(earlier.otherStart, earlier.otherEnd, otherStart, otherEnd);
        if (newScore > score || losesTieTo(newSpread, earlier.rank)) {
            score = newScore;
            spread = newSpread;
            previous = earlier;
        }
    }

    /** Tells whether a chain of the same score, with this spread and a predecessor of this rank, would win. */
    boolean losesTieTo(long newSpread, int newRank) {
        return newSpread < spread || (newSpread == spread && previous != null && newRank < previous.rank);
    }

    /** Returns the distance from the end of the span that starts first to the start of the other. */
    private static long distance(long earlierStart, long earlierEnd, long start, long end) {
        return Math.abs(earlierStart < start ? earlierEnd - start : end - earlierStart);
    }
}
