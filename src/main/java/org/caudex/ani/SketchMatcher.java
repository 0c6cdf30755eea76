package org.caudex.ani;

/** Compares one sketch with many others, and says how much of each pair is worth aligning. It is thread-safe. */
final class SketchMatcher {
    /** Two unrelated genomes of 5 Mb share 0.2 samples by chance, and 2 kb in common give 31. */
    private static final int MIN_SHARED = 5;

    /** At 80% identity, 0.9% of 21-mers are intact. Half of so many samples then give 27 shared ones. */
    private static final int MIN_SAMPLES_TO_JUDGE = 6000;

    /** The filter has between this many bits for each sample and twice as many. */
    private static final int FILTER_BITS_PER_SAMPLE = 32;

    enum Scope {
        NOTHING,
        EXCERPTS,
        WHOLE_GENOMES
    }

    /** The excerpts are complete only if the scope is {@link Scope#EXCERPTS}. */
    record Plan(Scope scope, Excerpt ofReference, Excerpt ofQuery) {}

    private final Sketch reference;

    /** Has a bit for each range of hashes, set if the reference has one. It spares nearly all failing searches. */
    private final long[] filter;

    private final int rangeShift;

    SketchMatcher(Sketch reference) {
        this.reference = reference;
        long wantedBits = (reference.size() + 1L) * FILTER_BITS_PER_SAMPLE;
        rangeShift = Long.SIZE - 1 - Long.numberOfLeadingZeros(reference.ceiling() / wantedBits);
        filter = new long[(int) ((reference.ceiling() >>> rangeShift) / Long.SIZE) + 1];
        for (int sample = 0; sample < reference.size(); sample++) {
            long range = reference.hashOf(sample) >>> rangeShift;
            filter[(int) (range / Long.SIZE)] |= 1L << range;
        }
    }

    Plan plan(Sketch query) {
        Excerpt ofReference = new Excerpt(reference);
        Excerpt ofQuery = new Excerpt(query);
        return new Plan(scope(query, ofReference, ofQuery), ofReference, ofQuery);
    }

    private Scope scope(Sketch query, Excerpt ofReference, Excerpt ofQuery) {
        long ceiling = Math.min(reference.ceiling(), query.ceiling());
        int end = query.countUpTo(ceiling);
        if (Math.min(end, reference.countUpTo(ceiling)) < MIN_SAMPLES_TO_JUDGE) {
            return Scope.WHOLE_GENOMES;
        }
        int shared = 0;
        for (int sample = nextCandidate(query, 0, end); sample < end; sample = nextCandidate(query, sample + 1, end)) {
            long hash = query.hashOf(sample);
            boolean firstCopy = sample == 0 || query.hashOf(sample - 1) != hash;
            if (firstCopy && ofReference.add(hash)) {
                ofQuery.add(hash);
                shared++;
                if (shared >= MIN_SHARED && !(ofReference.isSmall() && ofQuery.isSmall())) {
                    return Scope.WHOLE_GENOMES;
                }
            }
        }
        return shared < MIN_SHARED ? Scope.NOTHING : Scope.EXCERPTS;
    }

    /** Returns the first sample of a range that passes the filter, or the range's end. */
    private int nextCandidate(Sketch query, int from, int end) {
        for (int sample = from; sample < end; sample++) {
            long range = query.hashOf(sample) >>> rangeShift;
            if ((filter[(int) (range >>> 6)] & (1L << range)) != 0) {
                return sample;
            }
        }
        return end;
    }
}
