package org.caudex.ani;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.caudex.concurrent.Workers;
import org.caudex.testing.Genomes;
import org.caudex.testing.Mutations;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

/** The oracle intersects the sets of hashes of each pair. */
class SketchIndexTest {
    /** The genomes are of one or a few families, with repeats, and some are large enough for a wider spacing. */
    private static List<Sketch> study(Random random) {
        List<String> ancestors = IntStream.rangeClosed(0, random.nextInt(3))
                .mapToObj(family -> Genomes.random(random, 5000))
                .toList();
        List<Sketch> sketches = new ArrayList<>();
        for (int left = 2 + random.nextInt(12); left > 0; left--) {
            String ancestor = ancestors.get(random.nextInt(ancestors.size()));
            String bases = Mutations.drifted(random, ancestor, 0.01 * random.nextInt(4));
            List<String> records = switch (random.nextInt(8)) {
                case 0 -> List.of("NNNN");
                case 1 -> List.of(bases, Genomes.random(random, 60_000 + random.nextInt(60_000)));
                case 2 -> List.of(bases, bases.substring(3000));
                case 3 -> List.of(Genomes.reverseComplement(bases));
                default -> List.of(bases);
            };
            sketches.add(new Sketch(Genomes.pack(records)));
        }
        return sketches;
    }

    private static Pairing anyPairing(Random random, int genomes) {
        return random.nextBoolean()
                ? Pairing.all(genomes)
                : Pairing.firstAgainstRest(1 + random.nextInt(genomes - 1), genomes);
    }

    private static Set<Long> hashesUpTo(Sketch sketch, long ceiling) {
        return IntStream.range(0, sketch.size())
                .mapToObj(sketch::hashOf)
                .filter(hash -> hash <= ceiling)
                .collect(Collectors.toSet());
    }

    private static long naiveShared(Sketch one, Sketch other) {
        Set<Long> hashes = hashesUpTo(other, Long.MAX_VALUE);
        return hashesUpTo(one, Long.MAX_VALUE).stream().filter(hashes::contains).count();
    }

    private static double naiveJaccard(Sketch one, Sketch other) {
        long both = naiveShared(one, other);
        long either = hashesUpTo(one, other.ceiling()).size()
                + hashesUpTo(other, one.ceiling()).size()
                - both;
        return (double) both / Math.max(1, either);
    }

    @Test
    void theIndexCountsWhatEachPairShares() {
        Seeds.forEach(25, random -> {
            List<Sketch> sketches = study(random);
            Pairing pairing = anyPairing(random, sketches.size());
            SharedKmers shared = SketchIndex.count(sketches, pairing, Workers.of(1 + random.nextInt(3)));
            pairing.forEachPair((first, second) -> assertThat(shared.between(first, second))
                    .isEqualTo(naiveShared(sketches.get(first), sketches.get(second))));
        });
    }

    @Test
    void theClosestHaveTheHighestJaccardIndex() {
        Seeds.forEach(12, random -> {
            List<Sketch> sketches = study(random);
            Pairing pairing = anyPairing(random, sketches.size());
            int top = 1 + random.nextInt(4);
            SharedKmers shared = SketchIndex.count(sketches, pairing, Workers.of(2));
            ClosestSketches closest = new ClosestSketches(sketches, pairing, shared, top, Workers.of(2));
            for (int genome = 0; genome < pairing.firstEnd(); genome++) {
                Sketch own = sketches.get(genome);
                double[] jaccards = sketches.stream()
                        .mapToDouble(other -> naiveJaccard(own, other))
                        .toArray();
                int[] expected = pairing.partnersOf(genome)
                        .boxed()
                        .sorted(Comparator.comparingDouble(other -> -jaccards[other]))
                        .limit(top)
                        .mapToInt(Integer::intValue)
                        .toArray();
                assertThat(closest.of(genome)).containsExactlyInAnyOrder(expected);
            }
        });
    }
}
