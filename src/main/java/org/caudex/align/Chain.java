package org.caudex.align;

import java.util.ArrayList;
import java.util.List;

/**
 * Alignments of one strand of a query record that follow each other in both genomes, with the gaps between them. There
 * is at least one, and they are in the order of the reference.
 */
public record Chain(List<Alignment> alignments) implements Span {
    /** Of two chains that pair the same bases equally well, this cost makes the one with fewer gaps the better. */
    public static final int GAP_COST = 40;

    public Alignment first() {
        return alignments.get(0);
    }

    public Alignment last() {
        return alignments.get(alignments.size() - 1);
    }

    @Override
    public long referenceStart() {
        return first().referenceStart();
    }

    @Override
    public long referenceEnd() {
        return last().referenceEnd();
    }

    @Override
    public long queryStart() {
        return (reverse() ? last() : first()).queryStart();
    }

    @Override
    public long queryEnd() {
        return (reverse() ? first() : last()).queryEnd();
    }

    /** Returns the gaps in the order of the reference. */
    public List<Gap> gaps() {
        List<Gap> gaps = new ArrayList<>(alignments.size() - 1);
        for (int i = 1; i < alignments.size(); i++) {
            gaps.add(new Gap(alignments.get(i - 1), alignments.get(i)));
        }
        return gaps;
    }

    @Override
    public boolean reverse() {
        return first().reverse();
    }

    public long score() {
        long score = GAP_COST;
        for (Alignment alignment : alignments) {
            score += alignment.cigar().score() - GAP_COST;
        }
        return score;
    }

    /** Returns the number of query bases in its alignments. */
    public long alignedBases() {
        long bases = 0;
        for (Alignment alignment : alignments) {
            bases += alignment.cigar().querySpan();
        }
        return bases;
    }

    /**
     * Returns the chain as one alignment with its gaps as deletions and insertions, and the best quality of its parts.
     */
    public Alignment asOneAlignment() {
        if (alignments.size() == 1) {
            return first();
        }
        CigarBuilder columns = new CigarBuilder().add(first().cigar());
        int quality = first().quality();
        for (Gap gap : gaps()) {
            columns.add(Cigar.DELETION, (int) gap.referenceLength()).add(Cigar.INSERTION, (int) gap.queryLength());
            columns.add(gap.right().cigar());
            quality = Math.max(quality, gap.right().quality());
        }
        return first().part(0, 0, columns.build()).rated(quality, false);
    }

    public Chain rated(int quality) {
        List<Alignment> rated = new ArrayList<>(alignments);
        rated.replaceAll(alignment -> alignment.rated(quality, false));
        return new Chain(rated);
    }

    /** Returns the alignments of all chains, in the order of the query. */
    public static List<Alignment> alignmentsOf(List<Chain> chains) {
        List<Alignment> all = new ArrayList<>();
        for (Chain chain : chains) {
            all.addAll(chain.alignments);
        }
        all.sort(AlignedGenomes.QUERY_ORDER);
        return all;
    }

    /** Adds the chain of these alignments to a list, unless there are none. */
    public static void add(List<Alignment> alignments, List<Chain> chains) {
        if (!alignments.isEmpty()) {
            chains.add(new Chain(alignments));
        }
    }
}
