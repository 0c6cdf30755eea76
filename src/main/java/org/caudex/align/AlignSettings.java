package org.caudex.align;

/**
 * What the aligner reports.
 *
 * @param minIdentity matches over columns, from 0 to 1
 * @param minLength the fewest bases that an alignment has in each genome
 */
public record AlignSettings(Keep keep, double minIdentity, int minLength) {
    public static final AlignSettings DEFAULT = new AlignSettings(Keep.BEST, 0.7, 100);

    /** A stretch of the query has at most this many secondary alignments. */
    public static final int MAX_SECONDARY = 10;

    public AlignSettings {
        if (!(minIdentity >= 0 && minIdentity <= 1) || minLength < 1) {
            throw new IllegalArgumentException("the least identity must be from 0 to 1, and the least length from 1");
        }
    }

    boolean accepts(Cigar cigar) {
        return Math.min(cigar.referenceSpan(), cigar.querySpan()) >= minLength && cigar.identity() >= minIdentity;
    }
}
