package org.caudex.suffix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.PackedDna;
import org.caudex.support.KeySorter;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

class LandmarksTest {
    @Test
    void aWordLeadsToTheNextPairInReachOrStays() {
        Seeds.forEach(300, random -> {
            String bases = Genomes.random(random, random.nextInt(8), "CT")
                    + Genomes.random(random, random.nextInt(8), "AG")
                    + Genomes.random(random, 32);
            long word = Genomes.pack(List.of(bases)).bases().word(0);
            assertThat(Landmarks.distanceInWord(word)).isEqualTo(distance(bases, 0));
        });
    }

    @Test
    void theSorterGivesTheLandmarksSuffixesInOrder() {
        Seeds.forEach(60, random -> {
            List<String> records = Genomes.reference(random, 1500);
            String text = Genomes.joined(records);
            List<Long> expected = new ArrayList<>();
            for (int position = 0; position < text.length(); position++) {
                if (Genomes.isBase(text.charAt(position)) && distance(text, position) == 0) {
                    expected.add((long) position);
                }
            }
            expected.sort(Comparator.comparing(position -> suffix(text, position.intValue())));
            assertThat(sorted(Genomes.pack(records), 1 + random.nextInt(3))).isEqualTo(expected);
        });
    }

    private static List<Long> sorted(PackedDna text, int threads) {
        LandmarkSorter sorter = new LandmarkSorter(text, Workers.of(threads));
        long[] entries = new long[(int) sorter.count()];
        sorter.sort(entries, () -> (bucket, from, to) -> {});
        return Arrays.stream(entries).map(KeySorter::payload).boxed().toList();
    }

    private static String suffix(String text, int position) {
        return text.substring(position, position + Genomes.commonPrefix(text, position, text, position));
    }

    /** Whatever is no base is packed as A, so it counts as a purine. */
    private static int distance(String text, int position) {
        for (int at = position; at <= position + Landmarks.REACH; at++) {
            if (!isPyrimidine(text, at) && isPyrimidine(text, at + 1)) {
                return at - position;
            }
        }
        return 0;
    }

    private static boolean isPyrimidine(String text, int position) {
        return position < text.length() && "CT".indexOf(text.charAt(position)) >= 0;
    }
}
