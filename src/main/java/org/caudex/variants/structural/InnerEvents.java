package org.caudex.variants.structural;

import static org.caudex.variants.structural.StructuralEvent.MIN_LENGTH;

import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.Cigar;
import org.caudex.variants.Strand;

/**
 * The events inside alignments. Each lies in a dip: a stretch over which the score falls, and after which it recovers.
 * A dip is a long gap, perhaps broken by a few chance matches, or unrelated bases that the alignment was led through.
 */
public final class InnerEvents {
    /** A dip ends with this rise in score, which unrelated bases do not reach. */
    private static final int RECOVERY = 20;

    /** Unrelated bases can be aligned with about half of them matching. */
    private static final double UNRELATED_IDENTITY = 0.6;

    private final AlignedGenomes genomes;
    private final GapClassifier classifier;

    public InnerEvents(AlignedGenomes genomes, GapClassifier classifier) {
        this.genomes = genomes;
        this.classifier = classifier;
    }

    public void find(Alignment alignment) {
        Cigar cigar = alignment.cigar();
        int referenceOffset = 0;
        int queryOffset = 0;
        int run = 0;
        while (run < cigar.size() && !alignment.isRepeat()) {
            int end = cigar.operation(run) == Cigar.MATCH ? run + 1 : endOfDip(cigar, run);
            int referenceLength = 0;
            int queryLength = 0;
            for (int inside = run; inside < end; inside++) {
                referenceLength += cigar.referenceLength(inside);
                queryLength += cigar.queryLength(inside);
            }
            if (cigar.operation(run) != Cigar.MATCH && Math.max(referenceLength, queryLength) >= MIN_LENGTH) {
                Strand reference = new Strand(genomes.reference(), alignment.referenceStart() + referenceOffset, false);
                Strand query = Strand.ofQuery(genomes.query(), alignment).from(queryOffset);
                classifyDip(
                        new GapClassifier.Unaligned(reference, referenceLength, query, queryLength), cigar, run, end);
            }
            referenceOffset += referenceLength;
            queryOffset += queryLength;
            run = end;
        }
    }

    /** Returns the run after the lowest score of the dip that starts at a run. */
    private static int endOfDip(Cigar cigar, int first) {
        long score = 0;
        long lowest = 0;
        int end = first + 1;
        for (int run = first; run < cigar.size() && score <= 0 && score < lowest + RECOVERY; run++) {
            score += score(cigar, run);
            if (score < lowest) {
                lowest = score;
                end = run + 1;
            }
        }
        return end;
    }

    /** A match gains 1, and any other column loses 2, so the score falls below two thirds identity. */
    private static long score(Cigar cigar, int run) {
        return cigar.length(run) * (cigar.operation(run) == Cigar.MATCH ? 1L : -2L);
    }

    private void classifyDip(GapClassifier.Unaligned dip, Cigar cigar, int from, int to) {
        int matches = 0;
        int longGaps = 0;
        for (int run = from; run < to; run++) {
            matches += cigar.operation(run) == Cigar.MATCH ? cigar.length(run) : 0;
            longGaps += isLongGap(cigar, run) ? 1 : 0;
        }
        int shorter = Math.min(dip.referenceLength(), dip.queryLength());
        boolean unrelated = shorter >= MIN_LENGTH && matches <= UNRELATED_IDENTITY * shorter;
        boolean brokenGap = longGaps != 1
                && shorter < MIN_LENGTH
                && Math.abs(dip.referenceLength() - dip.queryLength()) >= MIN_LENGTH;
        if (unrelated || brokenGap) {
            classifier.classify(dip);
        } else if (longGaps > 0) {
            classifyLongGaps(dip, cigar, from, to);
        }
    }

    private void classifyLongGaps(GapClassifier.Unaligned dip, Cigar cigar, int from, int to) {
        Strand reference = dip.reference();
        Strand query = dip.query();
        for (int run = from; run < to; run++) {
            if (isLongGap(cigar, run)) {
                classifier.classify(new GapClassifier.Unaligned(
                        reference, cigar.referenceLength(run), query, cigar.queryLength(run)));
            }
            reference = reference.from(cigar.referenceLength(run));
            query = query.from(cigar.queryLength(run));
        }
    }

    private static boolean isLongGap(Cigar cigar, int run) {
        return Math.abs(cigar.referenceLength(run) - cigar.queryLength(run)) >= MIN_LENGTH;
    }
}
