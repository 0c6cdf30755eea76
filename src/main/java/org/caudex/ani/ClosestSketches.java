package org.caudex.ani;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.caudex.concurrent.Workers;

/** The partners that each genome's sketch puts closest, by the Jaccard index. A tie goes to the earlier genome. */
final class ClosestSketches {
    private static final Comparator<Partner> FARTHEST_FIRST =
            Comparator.comparingDouble(Partner::jaccard).thenComparingInt(partner -> -partner.genome());

    private final List<Sketch> sketches;
    private final SharedKmers shared;

    /** Holds the chosen partners of each first genome, in the order of their numbers. */
    private final int[][] chosen;

    private record Partner(int genome, double jaccard) {}

    ClosestSketches(List<Sketch> sketches, Pairing pairing, SharedKmers shared, int top, Workers workers) {
        this.sketches = sketches;
        this.shared = shared;
        chosen = new int[pairing.firstEnd()][];
        workers.forEach(chosen.length, () -> genome -> chosen[genome] = choose(genome, pairing, top));
    }

    private int[] choose(int genome, Pairing pairing, int top) {
        PriorityQueue<Partner> best = new PriorityQueue<>(FARTHEST_FIRST);
        pairing.partnersOf(genome).forEach(other -> {
            best.add(new Partner(other, jaccard(genome, other)));
            if (best.size() > top) {
                best.remove();
            }
        });
        return best.stream().mapToInt(Partner::genome).sorted().toArray();
    }

    private double jaccard(int one, int other) {
        int both = shared.between(one, other);
        return both == 0 ? 0 : sketches.get(one).jaccard(sketches.get(other), both);
    }

    /** The caller must not change the array. */
    int[] of(int genome) {
        return chosen[genome];
    }

    /** Visits every chosen pair once, even if both of its genomes chose it. */
    void forEachPair(Pairing.PairAction action) {
        for (int genome = 0; genome < chosen.length; genome++) {
            for (int partner : chosen[genome]) {
                if (partner > genome || Arrays.binarySearch(chosen[partner], genome) < 0) {
                    action.accept(genome, partner);
                }
            }
        }
    }
}
