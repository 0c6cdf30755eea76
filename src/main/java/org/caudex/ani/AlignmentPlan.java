package org.caudex.ani;

/**
 * How much of two genomes to align.
 *
 * @param whole whether the excerpts do not suffice, in which case they are incomplete
 */
record AlignmentPlan(boolean whole, Excerpt ofReference, Excerpt ofQuery) {
    /** Two unrelated genomes of 5 Mb share 0.2 samples by chance, and 2 kb in common give 31. */
    private static final int MIN_SHARED = 5;

    /** At 80% identity, 0.9% of 21-mers are intact. Half of 6,000 samples then give 27 shared ones. */
    private static final int MIN_SAMPLES_TO_JUDGE = 6000;

    /** Returns whether anything may align between two genomes whose sketches share this number of k-mers. */
    static boolean isWorthAligning(Sketch one, Sketch other, int shared) {
        return shared >= MIN_SHARED || (one.bases() > 0 && other.bases() > 0 && !canJudge(one, other));
    }

    /** Plans a pair that is worth aligning. */
    static AlignmentPlan of(Sketch reference, Sketch query) {
        Excerpt ofReference = new Excerpt(reference);
        Excerpt ofQuery = new Excerpt(query);
        boolean small = canJudge(reference, query) && addSharedWhileSmall(reference, query, ofReference, ofQuery);
        return new AlignmentPlan(!small, ofReference, ofQuery);
    }

    private static boolean canJudge(Sketch one, Sketch other) {
        return Math.min(one.countUpTo(other.ceiling()), other.countUpTo(one.ceiling())) >= MIN_SAMPLES_TO_JUDGE;
    }

    /** Adds the shared k-mers to both excerpts. Gives up, and returns false, once either is no longer small. */
    private static boolean addSharedWhileSmall(Sketch reference, Sketch query, Excerpt ofReference, Excerpt ofQuery) {
        int inReference = 0;
        int inQuery = 0;
        while (inReference < reference.size() && inQuery < query.size()) {
            long referenceHash = reference.hashOf(inReference);
            long queryHash = query.hashOf(inQuery);
            if (referenceHash == queryHash) {
                inReference = ofReference.addCopies(inReference);
                inQuery = ofQuery.addCopies(inQuery);
                if (!ofReference.isSmall() || !ofQuery.isSmall()) {
                    return false;
                }
            } else {
                inReference += referenceHash < queryHash ? 1 : 0;
                inQuery += queryHash < referenceHash ? 1 : 0;
            }
        }
        return true;
    }
}
