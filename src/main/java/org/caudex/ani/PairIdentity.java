package org.caudex.ani;

import java.util.Arrays;
import java.util.List;
import org.caudex.align.Alignment;
import org.caudex.align.Cigar;

/**
 * How alike two genomes are. They are given by their numbers in a list.
 *
 * @param identity matches over columns, or NaN if nothing aligns
 * @param firstAligned the fraction of the first genome that lies in those columns
 */
public record PairIdentity(int first, int second, double identity, double firstAligned, double secondAligned) {
    /** A gap this long is sequence that one genome lacks. It lowers the aligned fraction, and not the identity. */
    private static final int MIN_UNALIGNED_GAP = 50;

    static PairIdentity unrelated(int first, int second) {
        return new PairIdentity(first, second, Double.NaN, 0, 0);
    }

    static PairIdentity of(int reference, int query, List<Alignment> oneToOne, long referenceLength, long queryLength) {
        long matches = 0;
        long columns = 0;
        long inReference = 0;
        long inQuery = 0;
        for (Alignment alignment : oneToOne) {
            Cigar cigar = alignment.cigar();
            matches += cigar.matches();
            for (int run = 0; run < cigar.size(); run++) {
                boolean gap = cigar.referenceLength(run) != cigar.queryLength(run);
                if (!gap || cigar.length(run) < MIN_UNALIGNED_GAP) {
                    columns += cigar.length(run);
                    inReference += cigar.referenceLength(run);
                    inQuery += cigar.queryLength(run);
                }
            }
        }
        return new PairIdentity(
                reference,
                query,
                columns == 0 ? Double.NaN : (double) matches / columns,
                (double) inReference / referenceLength,
                (double) inQuery / queryLength);
    }

    /** Returns the first rows of the matrix of identities, with 1 on its diagonal and NaN where no value is known. */
    public static double[][] matrix(List<PairIdentity> pairs, int rows, int genomes) {
        double[][] matrix = new double[rows][genomes];
        for (int row = 0; row < rows; row++) {
            Arrays.fill(matrix[row], Double.NaN);
            matrix[row][row] = 1;
        }
        for (PairIdentity pair : pairs) {
            matrix[pair.first][pair.second] = pair.identity;
            if (pair.second < rows) {
                matrix[pair.second][pair.first] = pair.identity;
            }
        }
        return matrix;
    }

    public boolean aligns() {
        return !Double.isNaN(identity);
    }

    /** Returns the same pair with the lower number first. */
    @SuppressWarnings("ArgumentSelectionDefectChecker") // The swap is meant.
    PairIdentity inListOrder() {
        return first < second ? this : new PairIdentity(second, first, identity, secondAligned, firstAligned);
    }
}
