package org.caudex.repeats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.caudex.concurrent.Workers;
import org.caudex.index.DnaIndex;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

/** Tests texts too long for the oracle of all pairs, where batches fill up and windows have to wait. */
class RepeatRegionsTest {
    @Test
    void regionsCoverTheStringsThatOccurAgainOnEitherStrand() {
        Seeds.forEach(8, random -> {
            String text = withDivergedInversions(random);
            // No string of an odd length is its own reverse complement.
            int minLength = 9 + 2 * random.nextInt(30);
            Workers workers = Workers.of(1 + random.nextInt(3));
            BitSet covered = new BitSet();
            new RepeatRegions(DnaIndex.build(Genomes.pack(List.of(text)), workers), minLength, true, workers)
                    .forEach((from, to) -> covered.set((int) from, (int) to));
            assertThat(covered).isEqualTo(coveredByCounting(text, minLength));
        });
    }

    private static String withDivergedInversions(Random random) {
        StringBuilder text = new StringBuilder(Genomes.random(random, 60_000));
        text.append(Genomes.reverseComplement(text.substring(10_000)));
        text.append(text, 0, 20_000);
        for (int at = 0; at < text.length(); at += 1 + random.nextInt(200)) {
            text.setCharAt(at, random.nextInt(200) == 0 ? 'N' : "ACGT".charAt(random.nextInt(4)));
        }
        return text.toString();
    }

    private static BitSet coveredByCounting(String text, int length) {
        Map<String, Integer> counts = new HashMap<>();
        for (String strand : List.of(text, Genomes.reverseComplement(text))) {
            for (int at = 0; at + length <= strand.length(); at++) {
                counts.merge(strand.substring(at, at + length), 1, Integer::sum);
            }
        }
        BitSet covered = new BitSet();
        for (int at = 0; at + length <= text.length(); at++) {
            String string = text.substring(at, at + length);
            if (!string.contains("N") && counts.get(string) > 1) {
                covered.set(at, at + length);
            }
        }
        return covered;
    }
}
