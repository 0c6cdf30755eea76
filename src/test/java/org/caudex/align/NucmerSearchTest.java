package org.caudex.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.testing.Genomes.reverseComplement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.caudex.align.NucmerSettings.Clustering;
import org.caudex.chain.Anchors;
import org.caudex.chain.Chain;
import org.caudex.chain.DiagonalChainer;
import org.caudex.compare.Comparison;
import org.caudex.compare.MatchMode;
import org.caudex.index.Reference;
import org.caudex.sequence.Runs;
import org.caudex.sequence.Strands;
import org.caudex.support.Workers;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

class NucmerSearchTest {
    private static Clustering clustering(Random random) {
        return new Clustering(
                1 + random.nextInt(100), random.nextInt(150), random.nextInt(12), random.nextDouble() / 3);
    }

    private static List<Alignment> align(List<String> reference, List<String> query, NucmerSettings how, int threads) {
        return NucmerSearch.align(
                Reference.of(Genomes.pack(reference), "reference"),
                () -> new PreparedQuery(Genomes.pack(query)),
                how,
                Workers.of(threads));
    }

    @Test
    void alignmentsSpellBothGenomesWhateverTheOptionsAndThreads() {
        int[] seen = {0};
        Seeds.forEach(100, random -> {
            List<String> reference = Genomes.reference(random, 1200);
            List<String> query = AlignerTest.relative(random, reference);
            MatchMode mode =
                    List.of(MatchMode.MUM, MatchMode.MUMREF, MatchMode.MEM).get(random.nextInt(3));
            NucmerSettings settings = new NucmerSettings(
                    new Comparison.Settings(mode, 12 + random.nextInt(20), Strands.BOTH, false),
                    clustering(random),
                    random.nextInt(600),
                    random.nextInt(4) > 0,
                    mode == MatchMode.MEM || random.nextBoolean(),
                    0);
            List<Alignment> found = align(reference, query, settings, 3);
            for (Alignment one : found) {
                String ofReference =
                        Genomes.joined(reference).substring((int) one.referenceStart(), (int) one.referenceEnd());
                String ofQuery = Genomes.joined(query).substring((int) one.queryStart(), (int) one.queryEnd());
                assertThat(ofReference + ofQuery).doesNotContain("$");
                NaiveAlignment.assertSpells(
                        one.cigar(), ofReference, one.reverse() ? reverseComplement(ofQuery) : ofQuery);
            }
            assertThat(align(reference, query, settings, 1)).isEqualTo(found);
            seen[0] += found.size();
        });
        assertThat(seen[0]).isGreaterThan(300);
    }

    @Test
    void aSatelliteIsAlignedCopyToOwnCopy() {
        Seeds.forEach(5, random -> {
            StringBuilder genome = new StringBuilder(Genomes.random(random, 500) + "AATGG".repeat(600));
            substitute(random, genome.append(Genomes.random(random, 500)), 100);
            String reference = genome.toString();
            substitute(random, genome, 40);
            NucmerSettings settings = new NucmerSettings(
                    new Comparison.Settings(MatchMode.MEM, 20, Strands.BOTH, false),
                    new Clustering(65, 90, 5, 0.12),
                    200,
                    true,
                    true,
                    3900);
            assertThat(align(List.of(reference), List.of(genome.toString()), settings, 1))
                    .singleElement()
                    .matches(found -> found.cigar().edits() <= 40);
        });
    }

    private static void substitute(Random random, StringBuilder bases, int count) {
        random.ints(count, 0, bases.length()).forEach(at -> bases.setCharAt(at, "ACGT".charAt(random.nextInt(4))));
    }

    @Test
    void theFirstClusterIsTheHeaviestOfAllSeries() {
        Runs contig = new Runs(new int[] {0, 10_000}, 10_001);
        Seeds.forEach(300, random -> {
            Clustering rules = clustering(random);
            List<int[]> matches = new ArrayList<>();
            for (int count = random.nextInt(150); count > 0; count--) {
                int query = random.nextInt(2000);
                matches.add(new int[] {query + random.nextInt(80), query, 1 + random.nextInt(count % 9 == 0 ? 600 : 30)
                });
            }
            Anchors anchors = new Anchors(1);
            matches.forEach(match -> anchors.add(match[0], match[1], match[2]));
            List<Chain> clusters = new ArrayList<>();
            new DiagonalChainer(contig, rules).chain(anchors, false, 0, clusters::add);
            assertThat(clusters.isEmpty() ? 0 : clusters.get(0).score()).isEqualTo(heaviestSeries(matches, rules));
            assertThat(clusters.stream()
                            .mapToInt(cluster -> cluster.anchors().size())
                            .sum())
                    .isEqualTo(matches.size());
        });
    }

    private static int heaviestSeries(List<int[]> matches, Clustering rules) {
        matches.sort(Comparator.comparingInt(match -> match[1]));
        int[] bases = new int[matches.size()];
        int heaviest = 0;
        for (int i = 0; i < bases.length; i++) {
            int[] second = matches.get(i);
            bases[i] = second[2];
            for (int j = 0; j < i; j++) {
                int[] first = matches.get(j);
                int referenceGap = second[0] - first[0] - first[2];
                int gap = second[1] - first[1] - first[2];
                int overlap = Math.max(0, -Math.min(gap, referenceGap));
                if (gap <= rules.maxGap()
                        && Math.abs(gap - referenceGap) <= Math.max(rules.freeShift(), rules.maxShiftShare() * gap)
                        && overlap < Math.min(first[2], second[2])) {
                    bases[i] = Math.max(bases[i], bases[j] + second[2] - overlap - Math.abs(gap - referenceGap));
                }
            }
            heaviest = Math.max(heaviest, bases[i]);
        }
        return heaviest;
    }

    @Test
    void aShortGapGetsTheBestScoreOfTheWholeTable() {
        GapFiller filler = new GapFiller();
        Seeds.forEach(600, random -> {
            String reference = Genomes.random(random, random.nextInt(101), random.nextBoolean() ? "ACGT" : "AAC");
            String changed = NaiveAlignment.mutated(random, reference + "A", 2 + random.nextInt(20), 20);
            String query = changed.substring(0, Math.min(changed.length(), GapFiller.MAX_LENGTH));
            filler.loadReference(Genomes.pack(List.of(reference + "A")).bases(), 0, reference.length());
            filler.loadQuery(Genomes.pack(List.of(query + "A")).bases(), 0, query.length());
            CigarBuilder columns = new CigarBuilder();
            filler.fill(columns);
            Cigar cigar = columns.build();
            NaiveAlignment.assertSpells(cigar, reference, query);
            int score = 3 * cigar.matches() - 7 * (int) cigar.edits();
            for (int run = 0; run < cigar.size(); run++) {
                score -= cigar.operation(run) >= Cigar.INSERTION ? 3 : 0;
            }
            assertThat(score).isEqualTo(bestScore(reference, query));
        });
    }

    private static int bestScore(String reference, String query) {
        int[][] best = new int[reference.length() + 1][query.length() + 1];
        for (int i = 0; i <= reference.length(); i++) {
            for (int j = i == 0 ? 1 : 0; j <= query.length(); j++) {
                int score = i == 0 || j == 0
                        ? Integer.MIN_VALUE
                        : best[i - 1][j - 1] + (reference.charAt(i - 1) == query.charAt(j - 1) ? 3 : -7);
                for (int gap = 1; gap <= i; gap++) {
                    score = Math.max(score, best[i - gap][j] - 3 - 7 * gap);
                }
                for (int gap = 1; gap <= j; gap++) {
                    score = Math.max(score, best[i][j - gap] - 3 - 7 * gap);
                }
                best[i][j] = score;
            }
        }
        return best[reference.length()][query.length()];
    }
}
