package org.caudex.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import org.caudex.index.DnaIndex;
import org.caudex.index.TextIndex;
import org.caudex.locate.Plan.Window;
import org.caudex.sequence.Bases;
import org.jspecify.annotations.Nullable;

/** Chooses the plan that would be cheapest in a random text of an index's size. Safe to share between threads. */
final class Planner {
    /** The costs of finding a range of ranks, where checking one candidate costs 1. */
    private static final double BINARY_SEARCH_COST = 12;

    private static final double TABLE_LOOKUP_COST = 3;

    /** Exact pieces that cost less leave too little to gain. */
    private static final double CHEAP = 100;

    /** Windows are sought among so many leading letters, which have room for four of the longest. */
    private static final int MAX_SPAN = 64;

    private static final int MAX_REMEMBERED_PLANS = 1 << 12;

    private final TextIndex index;
    /** By length and mismatches. */
    private final Map<Long, Plan> plainPlans = new ConcurrentHashMap<>();

    private @Nullable Gaps gaps;

    Planner(TextIndex index) {
        this.index = index;
    }

    TextIndex index() {
        return index;
    }

    synchronized Gaps gaps() {
        if (gaps == null) {
            gaps = new Gaps(index.text());
        }
        return gaps;
    }

    /** For a query whose letters each match exactly one. */
    Plan plainPlan(int length, int mismatches) {
        long key = (long) length * (LocateSettings.MAX_MISMATCHES + 1) + mismatches;
        Plan plan = plainPlans.get(key);
        if (plan == null) {
            plan = plan(length, mismatches, offset -> 1);
            if (plainPlans.size() < MAX_REMEMBERED_PLANS) {
                plainPlans.put(key, plan);
            }
        }
        return plan;
    }

    /** For a query whose letter at each offset matches as many as {@code choices} says. */
    Plan plan(int length, int mismatches, IntUnaryOperator choices) {
        Plan pieces = exactPieces(length, mismatches + 1, choices);
        if (pieces.cost() < CHEAP || length <= mismatches || !(index instanceof DnaIndex dna)) {
            return pieces;
        }
        Plan variants = new WindowChoice(dna, Math.min(length, MAX_SPAN), mismatches, choices).cheapest();
        if (variants.cost() >= pieces.cost()) {
            return pieces;
        }
        double cost = variants.cost() + gaps().overlapCount(length, mismatches);
        return cost < pieces.cost() ? new Plan(variants.windows(), true, cost) : pieces;
    }

    private Plan exactPieces(int length, int pieces, IntUnaryOperator choices) {
        List<Window> windows = new ArrayList<>();
        double cost = 0;
        for (int piece = 0; piece < pieces; piece++) {
            int from = QueryStrand.pieceStart(length, piece, pieces);
            int to = QueryStrand.pieceStart(length, piece + 1, pieces);
            double copies = index.size();
            for (int offset = from; offset < to && copies >= 1; offset++) {
                copies *= (double) choices.applyAsInt(offset) / index.text().alphabetSize();
            }
            windows.add(new Window(from, to, 0));
            cost += BINARY_SEARCH_COST + copies;
        }
        return new Plan(windows, false, cost);
    }

    /**
     * Dynamic programming from the query's end. A window's weight is its allowance plus one, and a cell holds the
     * cheapest windows that lie at or after an offset and have a given weight in all.
     */
    private static final class WindowChoice {
        private final DnaIndex index;
        private final int span;
        private final int totalWeight;
        private final IntUnaryOperator choices;
        private final double[][] costs;
        private final @Nullable Window[][] firstWindows;

        WindowChoice(DnaIndex index, int span, int mismatches, IntUnaryOperator choices) {
            this.index = index;
            this.span = span;
            this.totalWeight = mismatches + 1;
            this.choices = choices;
            costs = new double[span + 1][totalWeight + 1];
            firstWindows = new Window[span + 1][totalWeight + 1];
        }

        Plan cheapest() {
            Arrays.fill(costs[span], 1, totalWeight + 1, Double.POSITIVE_INFINITY);
            for (int from = span - 1; from >= 0; from--) {
                costs[from] = costs[from + 1].clone();
                firstWindows[from] = firstWindows[from + 1].clone();
                tryWindowsAt(from);
            }
            List<Window> windows = new ArrayList<>();
            int weight = totalWeight;
            for (Window next = firstWindows[0][weight]; next != null; next = firstWindows[next.to()][weight]) {
                windows.add(next);
                weight -= next.allowance() + 1;
            }
            return new Plan(windows, true, costs[0][totalWeight]);
        }

        private void tryWindowsAt(int from) {
            // For each allowance, how many strings the window has within it.
            double[] variants = new double[totalWeight];
            Arrays.fill(variants, 1);
            double copies = index.size();
            for (int to = from + 1; to <= Math.min(span, from + index.prefixes().length()); to++) {
                int matching = choices.applyAsInt(to - 1);
                copies /= Bases.COUNT;
                for (int allowance = totalWeight - 1; allowance >= 0; allowance--) {
                    variants[allowance] = variants[allowance] * matching
                            + (allowance == 0 ? 0 : variants[allowance - 1] * (Bases.COUNT - matching));
                    tryWindow(from, to, allowance, variants[allowance] * (TABLE_LOOKUP_COST + copies));
                }
            }
        }

        private void tryWindow(int from, int to, int allowance, double cost) {
            for (int weight = allowance + 1; weight <= totalWeight; weight++) {
                double total = cost + costs[to][weight - allowance - 1];
                if (total < costs[from][weight]) {
                    costs[from][weight] = total;
                    firstWindows[from][weight] = new Window(from, to, allowance);
                }
            }
        }
    }
}
