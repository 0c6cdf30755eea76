package org.caudex.align;

import org.caudex.sequence.Records;

/**
 * What lies between two alignments of one strand, of which the left one comes first in the reference. A length is
 * negative where they overlap or are out of order.
 */
public record Gap(Alignment left, Alignment right) implements Span {
    /** Takes two alignments of one strand in the order of the query. */
    public static Gap inQueryOrder(Alignment first, Alignment second) {
        return first.reverse() ? new Gap(second, first) : new Gap(first, second);
    }

    @Override
    public long referenceStart() {
        return left.referenceEnd();
    }

    @Override
    public long referenceEnd() {
        return right.referenceStart();
    }

    @Override
    public long queryStart() {
        return (reverse() ? right : left).queryEnd();
    }

    @Override
    public long queryEnd() {
        return (reverse() ? left : right).queryStart();
    }

    @Override
    public boolean reverse() {
        return left.reverse();
    }

    public long referenceLength() {
        return referenceEnd() - referenceStart();
    }

    public long queryLength() {
        return queryEnd() - queryStart();
    }

    /** Returns how many of a span's reference bases lie in the gap, or at most 0 if none does. */
    public long sharedInReference(Span other) {
        return Math.min(referenceEnd(), other.referenceEnd()) - Math.max(referenceStart(), other.referenceStart());
    }

    public long sharedInQuery(Span other) {
        return Math.min(queryEnd(), other.queryEnd()) - Math.max(queryStart(), other.queryStart());
    }

    /** Returns whether a chain could cross the gap, if the two alignments did not overlap. */
    public boolean isCollinear(Records reference, Records query) {
        return left.reverse() == right.reverse()
                && left.referenceStart() < right.referenceStart()
                && left.referenceEnd() < right.referenceEnd()
                && queryLength() >= 0
                && Math.max(referenceLength(), queryLength()) <= Scoring.MAX_CHAIN_GAP
                && reference.recordAt(left.referenceStart()) == reference.recordAt(right.referenceStart())
                && query.recordAt(left.queryStart()) == query.recordAt(right.queryStart());
    }
}
