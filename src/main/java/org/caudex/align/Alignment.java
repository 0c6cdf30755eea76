package org.caudex.align;

import java.util.Objects;

/**
 * A stretch of one reference record aligned to a stretch of one query record. Its first and last columns are no gaps.
 *
 * @param referenceStart a position in the reference's text
 * @param queryStart the lowest position in the query's text, on the forward strand
 * @param reverse whether the CIGAR runs along the query's reverse complement, and so down from the query end
 * @param quality from {@link #EQUAL_RIVAL} to {@link #NO_RIVAL}, by how well its query stretch fits elsewhere
 * @param secondary whether it is a further place of its query stretch, and not the best one
 */
public record Alignment(
        long referenceStart, long queryStart, boolean reverse, Cigar cigar, int quality, boolean secondary)
        implements Span {
    public static final int EQUAL_RIVAL = 0;
    public static final int NO_RIVAL = 60;

    /** From this quality on, the two stretches are taken for orthologues. */
    public static final int TRUSTED = 30;

    public Alignment(long referenceStart, long queryStart, boolean reverse, Cigar cigar) {
        this(referenceStart, queryStart, reverse, cigar, NO_RIVAL, false);
    }

    @Override
    public long referenceEnd() {
        return referenceStart + cigar.referenceSpan();
    }

    @Override
    public long queryEnd() {
        return queryStart + cigar.querySpan();
    }

    /** Returns whether no unique flank holds it, and its stretch of the query fits another copy nearly as well. */
    public boolean isRepeat() {
        return quality < TRUSTED;
    }

    /** Returns the forward-strand position of the query base at an offset along the CIGAR. */
    public long queryPosition(int offset) {
        return reverse ? queryEnd() - 1 - offset : queryStart + offset;
    }

    /** Returns an alignment of the given columns, which starts at these offsets from this one's first column. */
    public Alignment part(int referenceOffset, int queryOffset, Cigar columns) {
        long lowest = reverse ? queryEnd() - queryOffset - columns.querySpan() : queryStart + queryOffset;
        return new Alignment(referenceStart + referenceOffset, lowest, reverse, columns, quality, secondary);
    }

    public Alignment rated(int newQuality, boolean isSecondary) {
        return new Alignment(referenceStart, queryStart, reverse, cigar, newQuality, isSecondary);
    }

    /** This is written out, because the JVM takes some 20 ms to set up a record's own method on its first call. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Alignment that
                && referenceStart == that.referenceStart
                && queryStart == that.queryStart
                && reverse == that.reverse
                && quality == that.quality
                && secondary == that.secondary
                && cigar.equals(that.cigar);
    }

    @Override
    public int hashCode() {
        return Objects.hash(referenceStart, queryStart, reverse, cigar, quality, secondary);
    }
}
