package org.caudex.align;

import java.util.ArrayList;
import java.util.List;
import org.caudex.align.extend.Trimmer;

/**
 * What the aligner reports.
 *
 * @param minIdentity matches over columns, from 0 to 1
 * @param minLength the fewest bases that an alignment has in each genome
 */
public record AlignSettings(Keep keep, double minIdentity, int minLength) {
    public static final AlignSettings DEFAULT = new AlignSettings(Keep.BEST, 0.7, 100);

    /** A stretch of the query has at most this many secondary alignments. */
    public static final int MAX_SECONDARY = 10;

    /** If gaps bring an alignment below the least identity, it is cut at each gap that is longer than this. */
    private static final int MAX_GAP_IF_WEAK = 20;

    public AlignSettings {
        if (!(minIdentity >= 0 && minIdentity <= 1) || minLength < 1) {
            throw new IllegalArgumentException("the least identity must be from 0 to 1, and the least length from 1");
        }
    }

    /** Returns the parts of the alignments that are long and similar enough, in their order. */
    public List<Alignment> accepted(List<Alignment> alignments) {
        List<Alignment> kept = new ArrayList<>(alignments.size());
        for (Alignment alignment : alignments) {
            if (accepts(alignment.cigar())) {
                kept.add(alignment);
            } else if (alignment.cigar().querySpan() > minLength) {
                Trimmer.split(alignment, MAX_GAP_IF_WEAK, kept);
            }
        }
        kept.removeIf(alignment -> !accepts(alignment.cigar()));
        return kept;
    }

    private boolean accepts(Cigar cigar) {
        return Math.min(cigar.referenceSpan(), cigar.querySpan()) >= minLength && cigar.identity() >= minIdentity;
    }
}
