package org.caudex.variants.structural;

import org.caudex.align.Alignment;
import org.jspecify.annotations.Nullable;

/**
 * Alignments that follow each other in both genomes, as a node of two linked lists: the blocks of its query record, and
 * the ring of the blocks of its reference record. A block that passes the origin of a circle ends before it starts.
 */
final class SyntenyBlock {
    /** Below this quality a stretch may well be another copy of a repeat, so its place proves no move. */
    private static final int TRUSTED_QUALITY = 30;

    final int record;
    final boolean reverse;
    final long referenceStart;
    long referenceEnd;
    long queryStart;
    long queryEnd;
    boolean trusted;
    boolean removed;
    /** Counts the block's changes, so that a queue can tell its outdated entries. */
    int version;

    SyntenyBlock previousInReference = this;
    SyntenyBlock nextInReference = this;

    @Nullable
    SyntenyBlock previousInQuery;

    @Nullable
    SyntenyBlock nextInQuery;

    /** Counts the bases between this block and the next in the reference that an event accounts for. */
    long explainedInReference;

    /** Counts such bases between this block and the next in the query. */
    long explainedInQuery;

    /** Counts the bases between this block and the next in the reference that other contigs of the query hold. */
    long heldByOtherContigs;

    /** Holds the longest block that stood between this one and the next in the reference and is an event itself. */
    @Nullable
    SyntenyBlock longestExplained;

    SyntenyBlock(Alignment alignment, int record) {
        this.record = record;
        reverse = alignment.reverse();
        referenceStart = alignment.referenceStart();
        referenceEnd = alignment.referenceEnd();
        queryStart = alignment.queryStart();
        queryEnd = alignment.queryEnd();
        trusted = alignment.quality() >= TRUSTED_QUALITY;
    }

    int queryLength() {
        return (int) (queryEnd - queryStart);
    }

    @Nullable
    SyntenyBlock queryNeighbour(boolean next) {
        return next ? nextInQuery : previousInQuery;
    }

    SyntenyBlock referenceNeighbour(boolean next) {
        return next ? nextInReference : previousInReference;
    }

    /** Returns whether the end of its reference stretch, and not the start, faces this neighbour in the query. */
    boolean facesWithEnd(boolean next) {
        return next != reverse;
    }

    /** Returns the reference position at which the query goes over to this neighbour. */
    long breakpoint(boolean next) {
        return facesWithEnd(next) ? referenceEnd : referenceStart;
    }

    /** Takes in the block that follows it in the reference, and is its neighbour in the query. */
    void absorb(SyntenyBlock next) {
        referenceEnd = next.referenceEnd;
        queryStart = Math.min(queryStart, next.queryStart);
        queryEnd = Math.max(queryEnd, next.queryEnd);
        trusted |= next.trusted;
        explainedInReference = next.explainedInReference;
        heldByOtherContigs = next.heldByOtherContigs;
        longestExplained = next.longestExplained;
        explainedInQuery = reverse ? explainedInQuery : next.explainedInQuery;
        version++;
        next.unlink();
    }

    void unlink() {
        removed = true;
        previousInReference.nextInReference = nextInReference;
        nextInReference.previousInReference = previousInReference;
        if (previousInQuery != null) {
            previousInQuery.nextInQuery = nextInQuery;
        }
        if (nextInQuery != null) {
            nextInQuery.previousInQuery = previousInQuery;
        }
    }
}
