package org.caudex.index.lmers;

/** How a set ranks the k-mers of an l-mer to pick its minimizer. */
public enum Ranking {
    /** Serves every l, and is the ranking of index files. */
    BY_HASH,
    /** Is faster, but serves only the usual l. */
    BY_PEAK;

    public Minimizers newMinimizers(int lmerLength, int kmerLength) {
        return this == BY_HASH
                ? new HashMinimizers(lmerLength, kmerLength)
                : new PeakMinimizers(lmerLength, kmerLength);
    }
}
