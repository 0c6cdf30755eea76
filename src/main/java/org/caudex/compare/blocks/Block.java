package org.caudex.compare.blocks;

import org.caudex.chain.AnchorChain;

/**
 * A collinear chain of matches.
 *
 * @param referenceStart a text position, as is the end
 * @param queryStart on the forward strand of its record, as is the end
 * @param matched the bases in its matches, with overlaps counted once
 */
public record Block(
        long referenceStart,
        long referenceEnd,
        int queryStart,
        int queryEnd,
        boolean reverse,
        int matched,
        int matches) {

    /** Takes a chain along one strand of a query record of this length. */
    static Block of(AnchorChain chain, int queryLength) {
        int start = chain.reverse() ? queryLength - chain.queryEnd() : chain.queryStart();
        int end = start + chain.queryEnd() - chain.queryStart();
        return new Block(
                chain.referenceStart(),
                chain.referenceEnd(),
                start,
                end,
                chain.reverse(),
                chain.matchedBases(),
                chain.anchors().size());
    }
}
