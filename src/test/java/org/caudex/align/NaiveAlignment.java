package org.caudex.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntUnaryOperator;
import org.caudex.testing.Genomes;

/** Oracles for alignments, on strings. */
public final class NaiveAlignment {
    private static final int NONE = -1_000_000;

    private NaiveAlignment() {}

    /** Returns Gotoh's table: the best score of aligning each prefix of one string with each prefix of the other. */
    public static int[][] scores(String reference, String query) {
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
    public static void assertSpells(Cigar cigar, String reference, String query) {
        int i = 0;
        int j = 0;
        for (int run = 0; run < cigar.size(); run++) {
            if (cigar.length(run) < 1) {
                throw new AssertionError("run " + run + " of " + cigar + " is empty");
            }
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

    /** A scoring in which a gap may cost any function of its length. */
    public record Costs(int match, int mismatch, IntUnaryOperator gap) {
        /** Tries every length of gap at every cell, in cubic time. */
        public int bestScore(String reference, String query) {
            int[][] best = new int[reference.length() + 1][query.length() + 1];
            for (int i = 0; i <= reference.length(); i++) {
                for (int j = i == 0 ? 1 : 0; j <= query.length(); j++) {
                    int score = NONE;
                    if (i > 0 && j > 0) {
                        score = best[i - 1][j - 1]
                                + (reference.charAt(i - 1) == query.charAt(j - 1) ? match : -mismatch);
                    }
                    for (int length = 1; length <= Math.max(i, j); length++) {
                        int cost = gap.applyAsInt(length);
                        score = length <= i ? Math.max(score, best[i - length][j] - cost) : score;
                        score = length <= j ? Math.max(score, best[i][j - length] - cost) : score;
                    }
                    best[i][j] = score;
                }
            }
            return best[reference.length()][query.length()];
        }

        public int score(Cigar cigar) {
            int score = 0;
            for (int run = 0; run < cigar.size(); run++) {
                score += switch (cigar.operation(run)) {
                    case Cigar.MATCH -> match * cigar.length(run);
                    case Cigar.MISMATCH -> -mismatch * cigar.length(run);
                    default -> -gap.applyAsInt(cigar.length(run));
                };
            }
            return score;
        }
    }

    /** Checks an alignment's columns against the two texts, as {@link Genomes#joined} lays them out. */
    public static void assertSpells(Alignment alignment, String reference, String query) {
        String ofReference = reference.substring((int) alignment.referenceStart(), (int) alignment.referenceEnd());
        String ofQuery = query.substring((int) alignment.queryStart(), (int) alignment.queryEnd());
        assertThat(ofReference + ofQuery).as("stays within its records").doesNotContain("$");
        assertSpells(
                alignment.cigar(), ofReference, alignment.reverse() ? Genomes.reverseComplement(ofQuery) : ofQuery);
    }
}
