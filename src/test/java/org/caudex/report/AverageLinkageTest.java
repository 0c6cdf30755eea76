package org.caudex.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

class AverageLinkageTest {
    @Test
    void ordersAsJoiningTheClosestClustersDoes() {
        Seeds.forEach(50, random -> {
            int size = 1 + random.nextInt(20);
            double[][] distances = new double[size][size];
            for (int a = 0; a < size; a++) {
                for (int b = 0; b < a; b++) {
                    distances[a][b] = random.nextDouble();
                    distances[b][a] = distances[a][b];
                }
            }
            List<Integer> expected = naiveOrder(distances);
            assertThat(AverageLinkage.order(distances)).isEqualTo(expected);
        });
    }

    @Test
    void equalDistancesDoNotLoop() {
        assertThat(AverageLinkage.order(new double[4][4])).containsExactly(0, 1, 2, 3);
    }

    private static List<Integer> naiveOrder(double[][] distances) {
        List<List<Integer>> clusters = new ArrayList<>();
        IntStream.range(0, distances.length).forEach(item -> clusters.add(new ArrayList<>(Arrays.asList(item))));
        while (clusters.size() > 1) {
            int[] closest = IntStream.range(0, clusters.size())
                    .boxed()
                    .flatMap(high -> IntStream.range(0, high).mapToObj(low -> new int[] {low, high}))
                    .min(Comparator.comparingDouble(
                            pair -> mean(distances, clusters.get(pair[0]), clusters.get(pair[1]))))
                    .orElseThrow();
            clusters.get(closest[0]).addAll(clusters.remove(closest[1]));
        }
        return clusters.get(0);
    }

    private static double mean(double[][] distances, List<Integer> first, List<Integer> second) {
        return first.stream()
                .flatMapToDouble(a -> second.stream().mapToDouble(b -> distances[a][b]))
                .average()
                .orElseThrow();
    }
}
