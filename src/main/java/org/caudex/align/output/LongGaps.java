package org.caudex.align.output;

import java.util.ArrayList;
import java.util.List;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.Chain;
import org.caudex.align.Cigar;
import org.caudex.align.CigarBuilder;
import org.caudex.align.Gap;
import org.caudex.align.Keep;
import org.caudex.align.Scoring;
import org.caudex.support.Search;

/** Joins or cuts alignments for writing, so that each holds the indels of up to a given length. */
public final class LongGaps {
    private LongGaps() {}

    /**
     * Returns the kept alignments in the order of the query. The aligner's own have gaps of up to
     * {@link Scoring#MAX_GAP}.
     */
    public static List<Alignment> upTo(int maxGap, AlignedGenomes genomes, Keep keep) {
        List<Alignment> kept = genomes.kept(keep);
        if (maxGap == Scoring.MAX_GAP) {
            return kept;
        }
        List<Alignment> written = new ArrayList<>();
        if (maxGap < Scoring.MAX_GAP) {
            kept.forEach(alignment -> cut(alignment, maxGap, written));
        } else {
            join(kept, genomes, maxGap, written);
            written.removeIf(alignment -> alignment.secondary() && keep != Keep.ALL);
        }
        written.sort(AlignedGenomes.QUERY_ORDER);
        return written;
    }

    /** Adds the parts of an alignment between its gaps that are too long. */
    static void cut(Alignment alignment, int maxGap, List<Alignment> parts) {
        Cigar cigar = alignment.cigar();
        int referenceOffset = 0;
        int queryOffset = 0;
        for (int from = 0, to = 0; from < cigar.size(); from = to) {
            boolean tooLong = false;
            for (; to < cigar.size() && !(tooLong && cigar.operation(to) < Cigar.INSERTION); to++) {
                tooLong |= cigar.operation(to) >= Cigar.INSERTION && cigar.length(to) > maxGap;
            }
            CigarBuilder columns = new CigarBuilder().add(cigar, from, to);
            CigarBuilder gaps = columns.dropLast(0);
            parts.add(alignment.part(referenceOffset, queryOffset, columns.build()));
            referenceOffset += columns.referenceSpan() + gaps.referenceSpan();
            queryOffset += columns.querySpan() + gaps.querySpan();
        }
    }

    /** What lay in an insertion becomes secondary, since its bases are now part of the alignment around it. */
    private static void join(List<Alignment> kept, AlignedGenomes genomes, int maxGap, List<Alignment> written) {
        List<Alignment> primary = new ArrayList<>();
        kept.forEach(alignment -> (alignment.secondary() ? written : primary).add(alignment));
        int[] joinedTo = new int[primary.size()];
        for (Chain chain : genomes.net().chains()) {
            for (Gap gap : chain.gaps()) {
                int first = holding(gap.queryStart() - 1, primary);
                int second = holding(gap.queryEnd(), primary);
                if (0 <= first
                        && first < second
                        && isIndel(Gap.inQueryOrder(primary.get(first), primary.get(second)), genomes, maxGap)) {
                    joinedTo[first] = second;
                }
            }
        }
        for (int next = 0; next < primary.size(); next++) {
            List<Alignment> members = new ArrayList<>(List.of(primary.get(next)));
            for (; joinedTo[next] > 0; next = joinedTo[next]) {
                primary.subList(next + 1, joinedTo[next])
                        .forEach(inner -> written.add(inner.rated(Alignment.EQUAL_RIVAL, true)));
                members.add(primary.get(joinedTo[next]));
            }
            members.sort(AlignedGenomes.REFERENCE_ORDER);
            written.add(new Chain(members).asOneAlignment());
        }
    }

    /** Returns the index of the alignment that holds a query position, or -1. */
    private static int holding(long position, List<Alignment> inQueryOrder) {
        int index = (int) Search.firstWhere(
                0, inQueryOrder.size(), at -> inQueryOrder.get((int) at).queryEnd() > position);
        return index < inQueryOrder.size() && inQueryOrder.get(index).queryStart() <= position ? index : -1;
    }

    /** A gap with many bases of both genomes, or with unknown ones, is no indel. */
    private static boolean isIndel(Gap gap, AlignedGenomes genomes, int maxGap) {
        long shorter = Math.min(gap.referenceLength(), gap.queryLength());
        return gap.isCollinear(genomes.reference().records(), genomes.query().records())
                && 0 <= shorter
                && shorter <= Scoring.MAX_GAP
                && Math.max(gap.referenceLength(), gap.queryLength()) <= maxGap
                && genomes.reference().runs().lettersFrom(gap.referenceStart()) >= gap.referenceLength()
                && genomes.query().runs().lettersFrom(gap.queryStart()) >= gap.queryLength();
    }
}
