package org.caudex.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.Bases;
import org.caudex.support.PositionSet;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

/** The distances, the clusters and the tree against naive oracles. */
class DistancesPropertyTest {
    private static final int SITES = 400;

    /** Each genome is a string with A for the commonest base, and N where it is not called. */
    private static SnpDistances distancesOf(List<String> genomes, int minCompared) {
        List<PositionSet> called = new ArrayList<>();
        List<long[]> rare = new ArrayList<>();
        for (String genome : genomes) {
            PositionSet.Builder positions = new PositionSet.Builder();
            IntStream.range(0, genome.length())
                    .filter(at -> genome.charAt(at) != 'N')
                    .forEach(at -> positions.add(at, 1));
            called.add(positions.build());
            rare.add(IntStream.range(0, genome.length())
                    .filter(at -> "CGT".indexOf(genome.charAt(at)) >= 0)
                    .mapToLong(at -> GenomeCalls.snp(at, Bases.code(genome.charAt(at))))
                    .toArray());
        }
        return new SnpDistances(called, rare, minCompared, false, Workers.of(2));
    }

    private static List<String> randomGenomes(Random random, String letters) {
        return Stream.generate(() -> Genomes.random(random, SITES, letters))
                .limit(1 + random.nextInt(14))
                .toList();
    }

    @Test
    void aDistanceCountsTheSitesAtWhichTwoBasesDiffer() {
        Seeds.forEach(100, random -> {
            List<String> genomes = randomGenomes(random, "AAAAAACGTNN");
            SnpDistances distances = distancesOf(genomes, 265);
            for (int i = 0; i < genomes.size(); i++) {
                for (int j = 0; j < genomes.size(); j++) {
                    String one = genomes.get(i);
                    String other = genomes.get(j);
                    int[] both = IntStream.range(0, SITES)
                            .filter(at -> one.charAt(at) != 'N' && other.charAt(at) != 'N')
                            .toArray();
                    long differing = Arrays.stream(both)
                            .filter(at -> one.charAt(at) != other.charAt(at))
                            .count();
                    assertThat(distances.sitesCompared(i, j)).isEqualTo(both.length);
                    assertThat(distances.between(i, j)).isEqualTo(both.length < 265 ? SnpDistances.UNKNOWN : differing);
                }
            }
        });
    }

    @Test
    void clustersAreTheTransitiveClosureOfTheClosePairs() {
        Seeds.forEach(200, random -> {
            SnpDistances distances = distancesOf(randomGenomes(random, "A".repeat(60) + "CNNNNNNNNNNNN"), 275);
            int threshold = 4 + random.nextInt(6);
            int count = distances.count();
            int[] labels = IntStream.range(0, count).toArray();
            for (int step = 0; step < count * count * count; step++) {
                int snps = distances.between(step % count, step / count % count);
                if (snps != SnpDistances.UNKNOWN && snps <= threshold) {
                    labels[step % count] = Math.min(labels[step % count], labels[step / count % count]);
                }
            }
            List<List<Integer>> expected = new ArrayList<>(IntStream.range(0, count)
                    .boxed()
                    .collect(Collectors.groupingBy(genome -> labels[genome], TreeMap::new, Collectors.toList()))
                    .values());
            expected.sort(Comparator.comparing(List<Integer>::size).reversed());

            assertThat(Clusters.of(distances, threshold)).isEqualTo(expected);
        });
    }

    /** Where no site mutates twice, the distances fit one tree exactly, and neighbour joining must find it. */
    @Test
    void theTreeOfAdditiveDistancesGivesThemBack() {
        Seeds.forEach(200, random -> {
            List<String> genomes = new ArrayList<>(List.of("A".repeat(SITES)));
            for (int used = 0, splits = random.nextInt(30); splits > 0; splits--) {
                String parent = genomes.remove(random.nextInt(genomes.size()));
                for (int child = 0; child < 2; child++) {
                    int snps = random.nextInt(6);
                    genomes.add(parent.substring(0, used) + "C".repeat(snps) + parent.substring(used + snps));
                    used += snps;
                }
            }
            SnpDistances distances = distancesOf(genomes, 1);
            Phylogeny tree = NeighbourJoining.of(distances);

            for (int i = 0; i < genomes.size(); i++) {
                for (int j = 0; j < i; j++) {
                    assertThat(pathLength(tree, i, j)).isCloseTo(distances.between(i, j), within(1e-6));
                }
            }
        });
    }

    private static double pathLength(Phylogeny tree, int first, int second) {
        int lower = Math.min(first, second);
        return first == second
                ? 0
                : tree.lengths().get(lower) + pathLength(tree, tree.parents().get(lower), Math.max(first, second));
    }

    @Test
    void onAnyDistancesTheTreeJoinsThePairsThatTheTextbookJoins() {
        AtomicInteger withoutTies = new AtomicInteger();
        Seeds.forEach(300, random -> {
            SnpDistances distances = distancesOf(randomGenomes(random, "ACGT"), 1);
            List<List<Integer>> joins = textbookJoins(distances);
            List<Integer> parents = NeighbourJoining.of(distances).parents();
            for (int join = 0; join < joins.size(); join++) {
                assertThat(joins.get(join).stream().map(parents::get)).containsOnly(distances.count() + join);
                withoutTies.incrementAndGet();
            }
        });
        assertThat(withoutTies).hasValueGreaterThan(500);
    }

    /** Returns the joins up to the first tie, with the sums worked out anew at each step. */
    private static List<List<Integer>> textbookJoins(SnpDistances snps) {
        double[][] distances = new double[2 * snps.count()][2 * snps.count()];
        List<Integer> open =
                new ArrayList<>(IntStream.range(0, snps.count()).boxed().toList());
        open.forEach(i -> open.forEach(j -> distances[i][j] = snps.between(i, j)));
        List<List<Integer>> joins = new ArrayList<>();
        for (int node = snps.count(); open.size() > 4; node++) {
            TreeMap<Double, List<Integer>> pairs = new TreeMap<>();
            for (int i : open) {
                for (int j : open.subList(0, open.indexOf(i))) {
                    double sums = open.stream()
                            .mapToDouble(k -> distances[i][k] + distances[j][k])
                            .sum();
                    pairs.computeIfAbsent((open.size() - 2) * distances[i][j] - sums, key -> new ArrayList<>())
                            .addAll(List.of(i, j));
                }
            }
            List<Integer> best = pairs.firstEntry().getValue();
            if (best.size() > 2) {
                break;
            }
            joins.add(best);
            open.removeAll(best);
            for (int k : open) {
                distances[node][k] =
                        (distances[best.get(0)][k] + distances[best.get(1)][k] - distances[best.get(0)][best.get(1)])
                                / 2;
                distances[k][node] = distances[node][k];
            }
            open.add(node);
        }
        return joins;
    }
}
