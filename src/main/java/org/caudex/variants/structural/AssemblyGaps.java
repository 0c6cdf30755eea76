package org.caudex.variants.structural;

import org.caudex.align.Scoring;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Runs;

/** Where a genome's sequence is unknown: in long runs of N. */
final class AssemblyGaps {
    private AssemblyGaps() {}

    /** Returns how many letters of a stretch of one record lie in runs of N that are long enough to be gaps. */
    static int lettersIn(PackedDna dna, long from, long to) {
        Runs runs = dna.runs();
        long letters = 0;
        long position = from;
        for (int run = runs.atOrAfter(from); position < to; run++) {
            long nextBase = run < runs.count() ? Math.min(to, runs.start(run)) : to;
            letters += nextBase - position >= Scoring.MIN_ASSEMBLY_GAP ? nextBase - position : 0;
            position = run < runs.count() ? runs.end(run) : to;
        }
        return (int) letters;
    }
}
