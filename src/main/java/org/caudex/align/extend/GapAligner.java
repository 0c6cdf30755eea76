package org.caudex.align.extend;

import org.caudex.align.CigarBuilder;

/**
 * Aligns the bases between and around the anchors of a chain. Query positions are strand positions. Each thread needs
 * its own.
 */
public interface GapAligner {
    /** Sets the contigs that later calls stay within: those that hold these two bases. */
    void enterContigs(long reference, long query, boolean reverseStrand);

    /** Adds the columns before a pair of places, down to a limit in the query. */
    void extendLeft(long reference, long query, long queryLimit, CigarBuilder cigar);

    /** Adds the columns from a pair of places on, up to a limit in the query. */
    void extendRight(long reference, long query, long queryLimit, CigarBuilder cigar);

    /**
     * Adds the columns of the gap between two anchors. If its middle does not align, adds nothing, returns false, and
     * leaves what does align in {@link #fromLeft} and {@link #fromRight}.
     */
    boolean bridge(long reference, int referenceLength, long query, int queryLength, CigarBuilder cigar);

    /** Returns the columns that follow the left anchor of the last gap that did not align. */
    CigarBuilder fromLeft();

    /** Returns the columns that precede that gap's right anchor, from the anchor outwards. */
    CigarBuilder fromRight();
}
