package org.caudex.format.delta;

import org.caudex.format.delta.DeltaEntry.Span;
import org.jspecify.annotations.Nullable;

/** An alignment as a member of a chain, with the best chain found so far that ends in it. */
final class Link {
    final DeltaEntry entry;

    /** Its span in the sequence that the chain runs along. */
    final Span along;

    /** Its span in the other sequence if the chain must be in order there too, else the same span. */
    final Span across;

    /** Its place in the order in which the links are chained. */
    int rank;

    /** Its leaf in the {@link PredecessorTree}. */
    int leaf;

    long score;

    /** The sum of the distances between the chain's links. Of two chains with one score, the more compact wins. */
    long spread;

    @Nullable
    Link previous;

    private final double weight;
    private final long length;

    Link(DeltaEntry entry, Span along, Span across) {
        this.entry = entry;
        this.along = along;
        this.across = across;
        weight = (double) entry.identity() * entry.identity();
        length = Math.min(along.length(), across.length());
        score = (long) (length * weight);
    }

    /** What it adds to a chain that ends at these positions: its new bases times its identity squared. */
    long gainAfter(long alongEnd, long acrossEnd) {
        long overlap = Math.max(0, Math.max(alongEnd - along.low(), acrossEnd - across.low()) + 1);
        return (long) ((length - overlap) * weight);
    }

    /** Continues the other's chain if that is better than the present one. */
    void offer(Link other, long distance) {
        long newScore = other.score + gainAfter(other.along.high(), other.across.high());
        long newSpread = other.spread + distance;
        boolean earlier = previous != null && other.rank < previous.rank;
        if (newScore > score || (newScore == score && (newSpread < spread || (newSpread == spread && earlier)))) {
            score = newScore;
            spread = newSpread;
            previous = other;
        }
    }
}
