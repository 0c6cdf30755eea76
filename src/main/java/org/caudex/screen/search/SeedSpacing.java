package org.caudex.screen.search;

import org.caudex.index.search.SeedBatch;

/**
 * Which seeds of a read are tested against a contaminant.
 *
 * @param step the distance between seeds, at which every l-mer holds one of them
 */
record SeedSpacing(int minLength, int seedLength, int step) {
    /** With this many bases more than it takes to tell the positions apart, a seed seldom occurs by chance. */
    private static final int SEED_MARGIN = 7;

    static SeedSpacing of(long contaminantSize, int minLength) {
        int seedLength = SeedBatch.seedLength(contaminantSize, minLength, SEED_MARGIN);
        return new SeedSpacing(minLength, seedLength, minLength - seedLength + 1);
    }
}
