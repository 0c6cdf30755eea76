package org.caudex.align;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.caudex.sequence.Records;
import org.caudex.support.PositionSet;

/**
 * The one-to-one alignments of two genomes: no base of either lies in two.
 *
 * @param alignments in the order of the query
 * @param chains those alignments, with nothing else between two of one chain in either genome, in the order of the
 *     reference
 * @param contests where another stretch of the query has an equal claim, in the order of the reference
 * @param disputedGaps the reference positions that one of two such stretches has and the other lacks
 */
public record Net(List<Alignment> alignments, List<Chain> chains, List<Contest> contests, PositionSet disputedGaps) {
    /** Two alignments to one stretch of the reference, of which the winner is part of a one-to-one alignment. */
    public record Contest(Alignment winner, Alignment loser) {}

    /** Chains alignments that share no base, and that nothing contests. */
    public static Net of(Records reference, Records query, List<Alignment> alignments) {
        List<Alignment> inQuery = new ArrayList<>(alignments);
        inQuery.sort(AlignedGenomes.QUERY_ORDER);
        List<Alignment> inReference = new ArrayList<>(alignments);
        inReference.sort(AlignedGenomes.REFERENCE_ORDER);
        IdentityHashMap<Alignment, Integer> ranks = new IdentityHashMap<>();
        inQuery.forEach(alignment -> ranks.put(alignment, ranks.size()));
        List<Chain> chains = new ArrayList<>();
        for (int from = 0, to = 1; from < inReference.size(); to++) {
            if (to == inReference.size()
                    || Math.abs(ranks.getOrDefault(inReference.get(to), 0)
                                    - ranks.getOrDefault(inReference.get(to - 1), 0))
                            != 1
                    || !new Gap(inReference.get(to - 1), inReference.get(to)).isCollinear(reference, query)) {
                addChains(inReference.subList(from, to), chains);
                from = to;
            }
        }
        return new Net(inQuery, chains, List.of(), PositionSet.NONE);
    }

    /**
     * A repeat at the end of a series may lie in line by chance, so only those between unique alignments stay in it.
     */
    private static void addChains(List<Alignment> series, List<Chain> chains) {
        int from = 0;
        int to = series.size();
        while (from < to && series.get(from).isRepeat()) {
            from++;
        }
        while (from < to && series.get(to - 1).isRepeat()) {
            to--;
        }
        Chain.add(series.subList(0, from), chains);
        Chain.add(series.subList(from, to), chains);
        Chain.add(series.subList(to, series.size()), chains);
    }

    /** Returns the number of reference bases that two stretches of the query have an equal claim to. */
    public long basesClaimedTwice() {
        PositionSet.Builder claimed = new PositionSet.Builder();
        contests.forEach(contest -> claimed.add(
                contest.loser.referenceStart(), contest.loser.cigar().referenceSpan()));
        return claimed.build().size();
    }
}
