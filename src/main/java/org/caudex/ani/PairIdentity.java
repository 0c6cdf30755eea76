package org.caudex.ani;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.caudex.align.AlignedGenomes;

/**
 * How alike two genomes are. They are given by their numbers in a list.
 *
 * @param identity matches over the columns that have no letter other than ACGT, or NaN if nothing aligns
 * @param firstAligned the fraction of the first genome that lies in the alignments
 */
public record PairIdentity(int first, int second, double identity, double firstAligned, double secondAligned) {
    /** One shared transposon makes two species nearly identical where they align, so a tenth has to align. */
    public static final double DEFAULT_MIN_ALIGNED = 0.1;

    static PairIdentity unrelated(int first, int second) {
        return new PairIdentity(first, second, Double.NaN, 0, 0);
    }

    static PairIdentity of(int reference, int query, AlignedGenomes aligned, long referenceLength, long queryLength) {
        ColumnCounts counts = new ColumnCounts(aligned.reference(), aligned.query());
        aligned.oneToOne().forEach(counts::add);
        return new PairIdentity(
                reference,
                query,
                counts.identity(),
                (double) counts.inReference() / referenceLength,
                (double) counts.inQuery() / queryLength);
    }

    /** Orders by falling identity. Pairs that align less than {@code minAligned} follow, by how much they align. */
    static Comparator<PairIdentity> closestFirst(double minAligned) {
        return Comparator.<PairIdentity>comparingDouble(pair -> pair.alignsAtLeast(minAligned) ? -pair.identity : 0)
                .thenComparingDouble(pair -> -(pair.firstAligned + pair.secondAligned));
    }

    /** Returns each pair once, with the lower number first. */
    public static List<PairIdentity> distinct(List<PairIdentity> pairs) {
        return pairs.stream()
                .map(pair -> pair.startingWith(Math.min(pair.first, pair.second)))
                .distinct()
                .toList();
    }

    /**
     * Returns the first rows of the matrix of identities, with 1 on its diagonal. It has NaN for a pair that was not
     * compared, or in which less than {@code minAligned} of each genome aligns.
     */
    public static double[][] matrix(List<PairIdentity> pairs, int rows, int genomes, double minAligned) {
        double[][] matrix = new double[rows][genomes];
        for (int row = 0; row < rows; row++) {
            Arrays.fill(matrix[row], Double.NaN);
            matrix[row][row] = 1;
        }
        for (PairIdentity pair : pairs) {
            double identity = pair.alignsAtLeast(minAligned) ? pair.identity : Double.NaN;
            matrix[pair.first][pair.second] = identity;
            if (pair.second < rows) {
                matrix[pair.second][pair.first] = identity;
            }
        }
        return matrix;
    }

    public boolean aligns() {
        return !Double.isNaN(identity);
    }

    private boolean alignsAtLeast(double fraction) {
        return aligns() && Math.max(firstAligned, secondAligned) >= fraction;
    }

    /** Returns the same pair with this one of its genomes first. */
    @SuppressWarnings("ArgumentSelectionDefectChecker") // The swap is meant.
    PairIdentity startingWith(int genome) {
        return first == genome ? this : new PairIdentity(second, first, identity, secondAligned, firstAligned);
    }
}
