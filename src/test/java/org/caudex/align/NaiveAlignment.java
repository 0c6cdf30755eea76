package org.caudex.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.caudex.testing.Genomes;

/** Oracles for alignments, on strings. */
final class NaiveAlignment {
    private static final int NONE = -1_000_000;

    private NaiveAlignment() {}

    /** Returns Gotoh's table: the best score of aligning each prefix of one string with each prefix of the other. */
    static int[][] scores(String reference, String query) {
        int[][] best = new int[reference.length() + 1][query.length() + 1];
        int[] deleted = new int[query.length() + 1];
        int open = Scoring.GAP_OPEN + Scoring.GAP_BASE;
        for (int i = 0; i <= reference.length(); i++) {
            int inserted = NONE;
            for (int j = 0; j <= query.length(); j++) {
                deleted[j] = i == 0 ? NONE : Math.max(deleted[j] - Scoring.GAP_BASE, best[i - 1][j] - open);
                inserted = j == 0 ? NONE : Math.max(inserted - Scoring.GAP_BASE, best[i][j - 1] - open);
                int paired = i + j == 0 ? 0 : NONE;
                if (i > 0 && j > 0) {
                    boolean equal = reference.charAt(i - 1) == query.charAt(j - 1);
                    paired = best[i - 1][j - 1] + (equal ? Scoring.MATCH : -Scoring.MISMATCH);
                }
                best[i][j] = Math.max(paired, Math.max(inserted, deleted[j]));
            }
        }
        return best;
    }

    /** Checks that the CIGAR takes both strings whole, and that each column is what it says. */
    static void assertSpells(Cigar cigar, String reference, String query) {
        int i = 0;
        int j = 0;
        for (int run = 0; run < cigar.size(); run++) {
            assertThat(cigar.length(run)).isPositive();
            for (int column = 0; cigar.operation(run) < Cigar.INSERTION && column < cigar.length(run); column++) {
                char letter = reference.charAt(i + column);
                boolean equal = Genomes.isBase(letter) && letter == query.charAt(j + column);
                if (equal != (cigar.operation(run) == Cigar.MATCH)) {
                    throw new AssertionError("run " + run + " of " + cigar + " is wrong");
                }
            }
            i += cigar.referenceLength(run);
            j += cigar.queryLength(run);
        }
        assertThat(i + " " + j).isEqualTo(reference.length() + " " + query.length());
    }

    /** Returns a copy with an edit about every so many bases. A fifth are indels of up to the given length. */
    static String mutated(Random random, String bases, int distance, int maxIndel) {
        StringBuilder copy = new StringBuilder();
        for (int i = 0; i < bases.length(); i++) {
            switch (random.nextInt(distance) == 0 ? random.nextInt(10) : -1) {
                case -1 -> copy.append(bases.charAt(i));
                case 0 -> copy.append(bases.charAt(i)).append(Genomes.random(random, 1 + random.nextInt(maxIndel)));
                case 1 -> i += random.nextInt(maxIndel);
                default -> copy.append(Genomes.random(random, 1, "ACGT".replace(bases.substring(i, i + 1), "")));
            }
        }
        return copy.toString();
    }
}
