package org.caudex.report;

import java.util.ArrayList;
import java.util.List;

/** Clusters by average linkage (UPGMA). A chain of nearest neighbours makes that take quadratic time. */
final class AverageLinkage {
    private final double[][] distances;

    /** A cluster has the number of its lowest member. Its list is emptied when it joins a lower one. */
    private final List<List<Integer>> members = new ArrayList<>();

    private AverageLinkage(double[][] distances) {
        this.distances = distances;
        for (int item = 0; item < distances.length; item++) {
            members.add(new ArrayList<>(List.of(item)));
        }
    }

    /** Returns the items in an order that keeps every cluster together. It overwrites the symmetric matrix. */
    static List<Integer> order(double[][] distances) {
        return distances.length == 0 ? List.of() : new AverageLinkage(distances).joinAll();
    }

    private List<Integer> joinAll() {
        int[] chain = new int[distances.length];
        int length = 0;
        while (members.get(0).size() < distances.length) {
            if (length == 0) {
                chain[length++] = 0;
            }
            int last = chain[length - 1];
            int previous = length > 1 ? chain[length - 2] : -1;
            int nearest = nearest(last, previous);
            if (nearest == previous) {
                join(Math.min(last, previous), Math.max(last, previous));
                length -= 2;
            } else {
                chain[length++] = nearest;
            }
        }
        return members.get(0);
    }

    /** The previous cluster of the chain wins a tie, so that the chain cannot run in a circle. */
    private int nearest(int cluster, int previous) {
        int nearest = previous;
        for (int other = 0; other < distances.length; other++) {
            if (other != cluster
                    && !members.get(other).isEmpty()
                    && (nearest < 0 || distances[cluster][other] < distances[cluster][nearest])) {
                nearest = other;
            }
        }
        return nearest;
    }

    private void join(int low, int high) {
        double weight = (double) members.get(high).size()
                / (members.get(low).size() + members.get(high).size());
        for (int other = 0; other < distances.length; other++) {
            // In this form, rounding never takes the mean below both of its parts.
            distances[low][other] += weight * (distances[high][other] - distances[low][other]);
            distances[other][low] = distances[low][other];
        }
        members.get(low).addAll(members.get(high));
        members.get(high).clear();
    }
}
