package org.caudex.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.testing.Genomes.reverseComplement;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.caudex.index.Reference;
import org.caudex.support.Workers;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

class IndelRealignerTest {
    private static Cigar aligned(String reference, String query) {
        List<Alignment> best = new Aligner(
                        Reference.of(Genomes.pack(List.of(reference)), "r"), AlignSettings.DEFAULT, Workers.of(1))
                .align(Genomes.pack(List.of(query)))
                .best();
        assertThat(best).hasSize(1);
        return best.get(0).cigar();
    }

    private static int concaveScore(Cigar cigar) {
        return IntStream.range(0, cigar.size())
                .map(run -> ConcaveAligner.score(cigar.operation(run), cigar.length(run)))
                .sum();
    }

    /** Tries every length of gap at every cell, in cubic time. */
    private static int naiveScore(String reference, String query) {
        int[][] best = new int[reference.length() + 1][query.length() + 1];
        for (int i = 0; i <= reference.length(); i++) {
            for (int j = i == 0 ? 1 : 0; j <= query.length(); j++) {
                int score = Integer.MIN_VALUE;
                if (i > 0 && j > 0) {
                    score = best[i - 1][j - 1] + (reference.charAt(i - 1) == query.charAt(j - 1) ? 2 : -4);
                }
                for (int length = 1; length <= Math.max(i, j); length++) {
                    int cost = Math.min(6 + 2 * length, 14 + length);
                    score = length <= i ? Math.max(score, best[i - length][j] - cost) : score;
                    score = length <= j ? Math.max(score, best[i][j - length] - cost) : score;
                }
                best[i][j] = score;
            }
        }
        return best[reference.length()][query.length()];
    }

    @Test
    void theConcaveAlignerFindsTheBestColumns() {
        ConcaveAligner aligner = new ConcaveAligner();
        Seeds.forEach(200, random -> {
            String reference = Genomes.random(random, 1 + random.nextInt(60));
            String mutated = "A" + NaiveAlignment.mutated(random, reference, 3, 25);
            String query = mutated.substring(0, Math.min(90, mutated.length()));
            aligner.loadReference(Genomes.pack(List.of(reference)).bases(), 0, reference.length());
            aligner.loadQuery(Genomes.pack(List.of(query)).bases(), 0, query.length());
            int score = aligner.bestScore();
            CigarBuilder columns = new CigarBuilder();
            aligner.traceBack(columns);
            NaiveAlignment.assertSpells(columns.build(), reference, query);
            assertThat(concaveScore(columns.build())).isEqualTo(score).isEqualTo(naiveScore(reference, query));
        });
    }

    /** With an affine gap cost, this place of human chromosome 22 gave four indels and five SNPs. */
    @Test
    void twoLongIndelsStayTwoAlsoOnTheBorderOfAWindow() {
        Random random = new Random(1);
        for (int before : new int[] {1000, WindowAligner.MAX_LENGTH - 45, WindowAligner.MAX_LENGTH - 20}) {
            String left = Genomes.random(random, before) + "CCTTGAGGATTTTATG";
            String right = "TTTTTGGTTTTTCAAGAAGAAAATTTCC" + Genomes.random(random, before);
            String reference = left + "AACATATTGATCAAATCACATTT" + "ATTGAACATTTGTTAGGA" + "GA" + right;
            String query = left + "ATTGAACATTTGTTAGGA" + "CATTCGTCG" + "GA" + right;
            for (String strand : List.of(query, reverseComplement(query))) {
                assertThat(aligned(reference, strand).toString()).matches("\\d+=23D\\d+=9I\\d+=");
            }
        }
    }

    @Test
    void pairsOfIndelsScoreAtLeastAsPlanted() {
        Seeds.forEach(100, random -> {
            String left = Genomes.random(random, 600);
            String middle = Genomes.random(random, 12 + random.nextInt(6));
            String right = Genomes.random(random, 600);
            String deleted = Genomes.random(random, 12 + random.nextInt(30));
            String inserted = Genomes.random(random, 9 + random.nextInt(6));
            String reference = left + deleted + middle + right;
            String query = left + middle + inserted + right;
            Cigar planted = new CigarBuilder()
                    .add(Cigar.DELETION, deleted.length())
                    .add(Cigar.MATCH, 1200 + middle.length())
                    .add(Cigar.INSERTION, inserted.length())
                    .build();
            Cigar found = aligned(reference, random.nextBoolean() ? query : reverseComplement(query));
            NaiveAlignment.assertSpells(found, reference, query);
            assertThat(concaveScore(found)).isGreaterThanOrEqualTo(concaveScore(planted));
        });
    }
}
