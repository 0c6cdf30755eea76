package org.caudex.align;

import org.caudex.compare.Comparison;

/**
 * How nucmer's options steer a {@link ClusterAligner}.
 *
 * @param anchors which exact matches are anchors
 * @param breakLength the most bases, of both genomes together, that an alignment crosses where they do not agree
 * @param extend whether clusters are extended and joined
 * @param simplify whether an alignment is dropped if another spans it in both genomes
 * @param minLength the fewest bases that an alignment has in each genome
 */
public record ClusterSettings(
        Comparison.Settings anchors,
        Clustering clustering,
        int breakLength,
        boolean extend,
        boolean simplify,
        int minLength) {
    /**
     * Which anchors form a cluster.
     *
     * @param minBases the fewest bases in its anchors
     * @param maxGap the most query bases between neighbours
     * @param maxShift by how much the diagonals of neighbours may always differ
     * @param maxShiftShare by what share of the gap between them they may differ, if that is more
     */
    public record Clustering(int minBases, int maxGap, int maxShift, double maxShiftShare) {}
}
