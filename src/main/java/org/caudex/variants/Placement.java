package org.caudex.variants;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.Chain;
import org.caudex.align.Gap;
import org.caudex.sequence.Records;
import org.caudex.variants.structural.StructuralEvent;
import org.caudex.variants.structural.StructuralEvent.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Where a record of the query lies in the reference.
 *
 * @param chain its best chain, or null if it has no alignment
 * @param basesAligned in all its best alignments
 * @param misjoins the number of its junctions that belong to inversions, relocations and translocations
 */
public record Placement(int record, @Nullable Chain chain, long basesAligned, int misjoins) {
    /** An alignment tries to continue so many of the chains that grew last. */
    private static final int MAX_OPEN_CHAINS = 64;

    /** Returns one for each record: those that align in the order of the reference, and then the others. */
    public static List<Placement> allOf(Differences differences) {
        AlignedGenomes genomes = differences.genomes();
        Records query = genomes.query().records();
        int[] misjoins = misjoinsOf(differences.summary().events(), query);
        List<Placement> placements = new ArrayList<>();
        List<Alignment> best = genomes.best();
        for (int record = 0, to = 0; record < query.count(); record++) {
            int from = to;
            while (to < best.size() && best.get(to).queryStart() < query.end(record)) {
                to++;
            }
            List<Alignment> own = best.subList(from, to);
            long bases = own.stream()
                    .mapToLong(alignment -> alignment.cigar().querySpan())
                    .sum();
            placements.add(new Placement(record, bestChain(own, genomes), bases, misjoins[record]));
        }
        placements.sort(
                Comparator.comparingLong(each -> each.chain == null ? Long.MAX_VALUE : each.chain.referenceStart()));
        return placements;
    }

    private static int[] misjoinsOf(List<StructuralEvent> events, Records query) {
        int[] misjoins = new int[query.count()];
        for (StructuralEvent event : events) {
            event.junctions().forEach(junction -> misjoins[query.recordAt(junction.queryPosition())]++);
            // An inversion that is too short for an alignment of its own lists no junctions, but has two.
            if (event.kind() == Kind.INVERSION && event.junctions().isEmpty()) {
                misjoins[query.recordAt(event.queryStart())] += 2;
            }
        }
        return misjoins;
    }

    /** This chain also runs past inversions and moved pieces. Repeats count only in a record that has nothing else. */
    private static @Nullable Chain bestChain(List<Alignment> inQueryOrder, AlignedGenomes genomes) {
        List<Alignment> placed = new ArrayList<>(inQueryOrder);
        if (!placed.stream().allMatch(Alignment::isRepeat)) {
            placed.removeIf(Alignment::isRepeat);
        }
        long[] scores = new long[placed.size()];
        int[] predecessors = new int[placed.size()];
        int best = -1;
        for (int next = 0; next < placed.size(); next++) {
            predecessors[next] = -1;
            for (int last = Math.max(0, next - MAX_OPEN_CHAINS); last < next; last++) {
                Gap gap = Gap.inQueryOrder(placed.get(last), placed.get(next));
                if (scores[last] > scores[next]
                        && gap.isCollinear(
                                genomes.reference().records(), genomes.query().records())) {
                    scores[next] = scores[last];
                    predecessors[next] = last;
                }
            }
            scores[next] += placed.get(next).cigar().score();
            best = best < 0 || scores[next] > scores[best] ? next : best;
        }
        List<Alignment> members = new ArrayList<>();
        for (int member = best; member >= 0; member = predecessors[member]) {
            members.add(placed.get(member));
        }
        members.sort(AlignedGenomes.REFERENCE_ORDER);
        return members.isEmpty() ? null : new Chain(members);
    }
}
