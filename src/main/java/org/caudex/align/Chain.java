package org.caudex.align;

/**
 * Anchors of one strand of a window that follow each other in both genomes. Neighbours may overlap.
 *
 * @param score about the bases in its anchors, less the cost of the gaps between them
 */
record Chain(Anchors anchors, boolean reverse, int score) {
    int queryStart() {
        return anchors.query(0);
    }

    int queryEnd() {
        return anchors.queryEnd(anchors.size() - 1);
    }

    long referenceStart() {
        return anchors.reference(0);
    }

    long referenceEnd() {
        return anchors.referenceEnd(anchors.size() - 1);
    }
}
