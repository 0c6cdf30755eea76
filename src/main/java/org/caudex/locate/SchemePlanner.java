package org.caudex.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import org.caudex.index.DnaIndex;
import org.caudex.index.TextIndex;
import org.caudex.locate.SearchScheme.Window;
import org.caudex.sequence.Bases;
import org.jspecify.annotations.Nullable;

/** Chooses the search scheme that would be cheapest in a random text of an index's size. Threads may share it. */
final class SchemePlanner {
    /** These are the costs of finding a range of ranks, where checking one candidate costs 1. */
    private static final double BINARY_SEARCH_COST = 12;

    private static final double TABLE_LOOKUP_COST = 3;

    /** If exact pieces cost less than this, no other scheme is considered, since it could gain little. */
    private static final double CHEAP = 100;

    /** Windows are sought among so many leading letters, which have room for four of the longest. */
    private static final int MAX_SPAN = 64;

    private static final int MAX_REMEMBERED_SCHEMES = 1 << 12;

    private final TextIndex index;
    /** The schemes of plain queries are remembered by their length and mismatches. */
    private final Map<Long, SearchScheme> plainSchemes = new ConcurrentHashMap<>();

    private @Nullable AmbiguousStretches ambiguous;

    SchemePlanner(TextIndex index) {
        this.index = index;
    }

    TextIndex index() {
        return index;
    }

    synchronized AmbiguousStretches ambiguous() {
        if (ambiguous == null) {
            ambiguous = new AmbiguousStretches(index.text());
        }
        return ambiguous;
    }

    /** Returns the scheme for a query whose letters each match one letter only. */
    SearchScheme plainScheme(int length, int mismatches) {
        long key = (long) length * (LocateSettings.MAX_MISMATCHES + 1) + mismatches;
        SearchScheme scheme = plainSchemes.get(key);
        if (scheme == null) {
            scheme = plan(length, mismatches, offset -> 1);
            if (plainSchemes.size() < MAX_REMEMBERED_SCHEMES) {
                plainSchemes.put(key, scheme);
            }
        }
        return scheme;
    }

    /** Returns the scheme for a query whose letter at each offset matches as many letters as {@code choices} says. */
    SearchScheme plan(int length, int mismatches, IntUnaryOperator choices) {
        SearchScheme pieces = exactPieces(length, mismatches + 1, choices);
        if (pieces.cost() < CHEAP || length <= mismatches || !(index instanceof DnaIndex dna)) {
            return pieces;
        }
        SearchScheme neighbours = new WindowChoice(dna, Math.min(length, MAX_SPAN), mismatches, choices).cheapest();
        if (neighbours.cost() >= pieces.cost()) {
            return pieces;
        }
        double cost = neighbours.cost() + ambiguous().overlapCount(length, mismatches);
        return cost < pieces.cost() ? new SearchScheme(neighbours.windows(), true, cost) : pieces;
    }

    private SearchScheme exactPieces(int length, int pieces, IntUnaryOperator choices) {
        List<Window> windows = new ArrayList<>();
        double cost = 0;
        for (int piece = 0; piece < pieces; piece++) {
            int from = (int) ((long) length * piece / pieces);
            int to = (int) ((long) length * (piece + 1) / pieces);
            double copies = index.size();
            for (int offset = from; offset < to && copies >= 1; offset++) {
                copies *= (double) choices.applyAsInt(offset) / index.text().alphabetSize();
            }
            windows.add(new Window(from, to, 0));
            cost += BINARY_SEARCH_COST + copies;
        }
        return new SearchScheme(windows, false, cost);
    }

    /**
     * Chooses windows by dynamic programming from the query's end. A window's weight is its allowance plus one, and
     * a cell holds the cheapest windows that lie at or after an offset and have a given weight in all.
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

        SearchScheme cheapest() {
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
            return new SearchScheme(windows, true, costs[0][totalWeight]);
        }

        private void tryWindowsAt(int from) {
            // For each allowance, this counts the strings that match the window within that allowance.
            double[] neighbours = new double[totalWeight];
            Arrays.fill(neighbours, 1);
            double copies = index.size();
            for (int to = from + 1; to <= Math.min(span, from + index.prefixes().length()); to++) {
                int matching = choices.applyAsInt(to - 1);
                copies /= Bases.COUNT;
                for (int allowance = totalWeight - 1; allowance >= 0; allowance--) {
                    neighbours[allowance] = neighbours[allowance] * matching
                            + (allowance == 0 ? 0 : neighbours[allowance - 1] * (Bases.COUNT - matching));
                    tryWindow(from, to, allowance, neighbours[allowance] * (TABLE_LOOKUP_COST + copies));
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
