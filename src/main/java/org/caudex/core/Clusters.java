package org.caudex.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Groups genomes by single linkage: two are in one cluster if a series of close pairs leads from one to the other. */
public final class Clusters {
    private Clusters() {}

    /**
     * Returns the members of each cluster in their order. The largest comes first, and equal ones by their first
     * member.
     */
    public static List<List<Integer>> of(SnpDistances distances, int threshold) {
        List<List<Integer>> clusters = new ArrayList<>();
        BitSet placed = new BitSet();
        for (int first = 0; first < distances.count(); first = placed.nextClearBit(first)) {
            List<Integer> members = new ArrayList<>(List.of(first));
            placed.set(first);
            for (int reached = 0; reached < members.size(); reached++) {
                for (int other = placed.nextClearBit(0);
                        other < distances.count();
                        other = placed.nextClearBit(other + 1)) {
                    int snps = distances.between(members.get(reached), other);
                    if (snps != SnpDistances.UNKNOWN && snps <= threshold) {
                        members.add(other);
                        placed.set(other);
                    }
                }
            }
            Collections.sort(members);
            clusters.add(members);
        }
        clusters.sort(Comparator.comparingInt(members -> -members.size()));
        return clusters;
    }

    /** Returns each genome's cluster, numbered from 1. */
    public static int[] numbersOf(List<List<Integer>> clusters) {
        int[] numbers = new int[clusters.stream().mapToInt(List::size).sum()];
        for (int cluster = 0; cluster < clusters.size(); cluster++) {
            for (int member : clusters.get(cluster)) {
                numbers[member] = cluster + 1;
            }
        }
        return numbers;
    }
}
