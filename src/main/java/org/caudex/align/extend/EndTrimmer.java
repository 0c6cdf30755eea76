package org.caudex.align.extend;

import org.caudex.align.Alignment;
import org.caudex.align.Cigar;
import org.caudex.align.GenomePair;
import org.caudex.align.Scoring;
import org.caudex.sequence.Runs;

/**
 * Takes off an alignment's ends what chance could have added. Past a true breakpoint, unrelated bases often raise the
 * score a little, and their differences would be false variants. The more alike the rest of the alignment is, the less
 * likely a real difference so near its end, and the more an end must gain to stay. A contig's end is no breakpoint.
 */
public final class EndTrimmer {
    /** At this share of edits, an end needs next to no gain in score. Each halving of the share asks for more. */
    private static final double DIVERGED = 0.2;

    private static final int GAIN_PER_HALVING = 3;
    private static final int MAX_GAIN = 24;

    /** The search for a weak end stops once the columns passed have gained this score. */
    private static final int MAX_DEPTH = 100;

    private final GenomePair genomes;

    public EndTrimmer(GenomePair genomes) {
        this.genomes = genomes;
    }

    public Alignment trim(Alignment alignment) {
        Cigar cigar = alignment.cigar();
        int from = isAtContigEnd(alignment, true) ? 0 : keptEnd(cigar, 0, cigar.size() - 1);
        int last = isAtContigEnd(alignment, false) ? cigar.size() - 1 : keptEnd(cigar, cigar.size() - 1, from);
        if (from == 0 && last == cigar.size() - 1) {
            return alignment;
        }
        Cigar before = cigar.slice(0, from);
        return alignment.part(before.referenceSpan(), before.querySpan(), cigar.slice(from, last + 1));
    }

    private static int leastGain(Cigar cigar, int outermost) {
        int halvings = Math.getExponent(DIVERGED / cigar.divergenceBeside(outermost, outermost));
        return Math.min(MAX_GAIN, GAIN_PER_HALVING * (halvings + 1));
    }

    /** Returns the innermost run of matches beyond which the end gains too little, or else the outermost run. */
    private static int keptEnd(Cigar cigar, int outermost, int innermost) {
        int leastGain = leastGain(cigar, outermost);
        int step = Integer.signum(innermost - outermost);
        int kept = outermost;
        long gain = 0;
        for (int run = outermost; run != innermost && gain < MAX_DEPTH; ) {
            gain += Scoring.of(cigar.operation(run), cigar.length(run));
            run += step;
            if (gain < leastGain && cigar.operation(run) == Cigar.MATCH) {
                kept = run;
            }
        }
        return kept;
    }

    private boolean isAtContigEnd(Alignment alignment, boolean start) {
        return isBound(genomes.referenceContigs(), start ? alignment.referenceStart() - 1 : alignment.referenceEnd())
                || isBound(
                        genomes.queryContigs(),
                        start == alignment.reverse() ? alignment.queryEnd() : alignment.queryStart() - 1);
    }

    private static boolean isBound(Runs contigs, long nextPosition) {
        return nextPosition < 0 || contigs.lettersFrom(nextPosition) == 0;
    }
}
