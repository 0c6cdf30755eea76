package org.caudex.core;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Builds a tree from distances by neighbour joining (Saitou and Nei 1987), in cubic time. Of n open nodes it joins the
 * two for which (n - 2) d(i, j) - sum(i) - sum(j) is least, until three are left. A negative length is written as 0.
 */
public final class NeighbourJoining {
    private static final int NO_PARENT = -1;

    private final List<Integer> parents;
    private final List<Double> lengths;

    // The open nodes fill the first slots of these. Row i of the distances has an entry for each slot before it.
    private final int[] nodes;
    private final double[][] distances;
    private final double[] sums;
    private int open;

    private NeighbourJoining(SnpDistances snps) {
        parents = new ArrayList<>(Collections.nCopies(snps.count(), NO_PARENT));
        lengths = new ArrayList<>(Collections.nCopies(snps.count(), 0.0));
        nodes = comparable(snps);
        open = nodes.length;
        distances = new double[open][];
        sums = new double[open];
        for (int i = 0; i < open; i++) {
            distances[i] = new double[i];
            for (int j = 0; j < i; j++) {
                distances[i][j] = snps.between(nodes[i], nodes[j]);
                sums[i] += distances[i][j];
                sums[j] += distances[i][j];
            }
        }
    }

    public static Phylogeny of(SnpDistances snps) {
        NeighbourJoining joining = new NeighbourJoining(snps);
        while (joining.open > 3) {
            joining.joinBestPair();
        }
        joining.joinLast();
        return new Phylogeny(snps.count(), joining.parents, joining.lengths);
    }

    /** Leaves out the genome with most unknown distances, again and again, until all the rest have theirs. */
    private static int[] comparable(SnpDistances snps) {
        int[] unknown = new int[snps.count()];
        Arrays.setAll(unknown, genome -> (int) IntStream.range(0, snps.count())
                .filter(other -> snps.between(genome, other) == SnpDistances.UNKNOWN)
                .count());
        IntArrayList kept = IntArrayList.toList(IntStream.range(0, snps.count()));
        while (!kept.isEmpty()) {
            int worst = kept.intStream()
                    .reduce((one, other) -> unknown[other] >= unknown[one] ? other : one)
                    .orElseThrow();
            if (unknown[worst] == 0) {
                break;
            }
            kept.rem(worst);
            kept.intStream()
                    .filter(other -> snps.between(worst, other) == SnpDistances.UNKNOWN)
                    .forEach(other -> unknown[other]--);
        }
        return kept.toIntArray();
    }

    private void joinBestPair() {
        double least = Double.POSITIVE_INFINITY;
        int upper = 1;
        int lower = 0;
        for (int i = 1; i < open; i++) {
            int j = bestPartner(i);
            double criterion = (open - 2) * distances[i][j] - sums[j] - sums[i];
            if (criterion < least) {
                least = criterion;
                upper = i;
                lower = j;
            }
        }
        join(lower, upper);
    }

    private int bestPartner(int slot) {
        double[] row = distances[slot];
        double least = Double.POSITIVE_INFINITY;
        int partner = 0;
        for (int j = 0; j < slot; j++) {
            double criterion = (open - 2) * row[j] - sums[j];
            if (criterion < least) {
                least = criterion;
                partner = j;
            }
        }
        return partner;
    }

    /** The new node takes the lower slot, and the last open node moves into the upper one. */
    private void join(int lower, int upper) {
        double between = distances[upper][lower];
        double toLower = Math.max(0, Math.min(between, (between + (sums[lower] - sums[upper]) / (open - 2)) / 2));
        attach(lower, toLower);
        attach(upper, between - toLower);
        nodes[lower] = addNode();
        sums[lower] = 0;
        for (int other = 0; other < open; other++) {
            if (other != lower && other != upper) {
                double old = get(lower, other) + get(upper, other);
                set(lower, other, (old - between) / 2);
                sums[other] += get(lower, other) - old;
                sums[lower] += get(lower, other);
            }
        }
        open--;
        for (int other = 0; other < open && upper < open; other++) {
            if (other != upper) {
                set(upper, other, get(open, other));
            }
        }
        nodes[upper] = nodes[open];
        sums[upper] = sums[open];
    }

    private void joinLast() {
        double total = Arrays.stream(sums, 0, open).sum() / 2;
        for (int slot = 0; slot < open; slot++) {
            attach(slot, open == 3 ? sums[slot] - total / 2 : total / 2);
        }
        addNode();
    }

    /** Hangs a slot's node from the node that is added next. */
    private void attach(int slot, double length) {
        parents.set(nodes[slot], parents.size());
        lengths.set(nodes[slot], Math.max(0, length));
    }

    private int addNode() {
        parents.add(NO_PARENT);
        lengths.add(0.0);
        return parents.size() - 1;
    }

    private double get(int i, int j) {
        return distances[Math.max(i, j)][Math.min(i, j)];
    }

    private void set(int i, int j, double distance) {
        distances[Math.max(i, j)][Math.min(i, j)] = distance;
    }
}
