package org.caudex.suffix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.PackedDna;
import org.caudex.support.IntArray;
import org.caudex.support.KeySorter;
import org.caudex.support.Pages;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

class SuffixArrayTest {
    @Test
    void mississippi() {
        int[] text = "mississippi".chars().toArray();
        assertThat(Dc3.sort(text, 128)).containsExactly(10, 7, 4, 1, 0, 9, 8, 6, 3, 5, 2);
        assertThat(PrefixDoubling.sort(text, 128)).containsExactly(10, 7, 4, 1, 0, 9, 8, 6, 3, 5, 2);
    }

    @Test
    void intSortersMatchNaiveSortingForAnyAlphabet() {
        Seeds.forEach(2000, random -> {
            int alphabet = 1 + random.nextInt(random.nextBoolean() ? 3 : 500);
            int[] text = random.ints(random.nextInt(70), 0, alphabet).toArray();
            int[] expected = IntStream.range(0, text.length)
                    .boxed()
                    .sorted((a, b) -> Arrays.compare(text, a, text.length, text, b, text.length))
                    .mapToInt(n -> n)
                    .toArray();
            assertThat(Dc3.sort(text, alphabet)).isEqualTo(expected);
            assertThat(PrefixDoubling.sort(text, alphabet)).isEqualTo(expected);
        });
    }

    @Test
    void theCoverTakesAnyTwoPositionsToSamples() {
        for (int a = 0; a < DifferenceCover.PERIOD; a++) {
            for (int b = 0; b < DifferenceCover.PERIOD; b++) {
                int shift = DifferenceCover.shift(a, b);
                assertThat(isSampled(a + shift) && isSampled(b + shift)).isTrue();
            }
        }
    }

    @Test
    void everyAlgorithmGivesTheNaiveSuffixAndLcpArrays() {
        Seeds.forEach(250, random -> check(Genomes.reference(random, random.nextBoolean() ? 40 : 1200), random));
    }

    @Test
    void longRepeatsAreSettledByTheCover() {
        Seeds.forEach(40, random -> {
            String unit = Genomes.random(random, 250 + random.nextInt(400));
            List<String> records = new ArrayList<>();
            for (int copy = 0; copy < 12; copy++) {
                records.add(unit.substring(random.nextInt(3), unit.length() - random.nextInt(3))
                        + Genomes.random(random, random.nextInt(3), "ACGTN"));
            }
            // Alone, the copies are few enough to be compared directly.
            check(List.of(records.get(0), records.get(1), records.get(2), Genomes.random(random, 6000)), random);
            records.add("A".repeat(250 + random.nextInt(500)));
            records.add(Genomes.fibonacci(1500));
            records.add(("C".repeat(400) + Genomes.random(random, 1, "AGT")).repeat(3) + "C".repeat(300));
            records.add("GATTACA".repeat(150) + Genomes.random(random, 1) + "GATTACA".repeat(90));
            check(records, random);
        });
    }

    private static void check(List<String> records, Random random) {
        String joined = Genomes.joined(records);
        long[] expected = naiveSuffixArray(joined);
        long[] expectedLcp = new long[expected.length];
        for (int rank = 1; rank < expected.length; rank++) {
            expectedLcp[rank] = Genomes.commonPrefix(joined, (int) expected[rank - 1], joined, (int) expected[rank]);
        }
        PackedDna text = Genomes.pack(records);
        Workers workers = Workers.of(1 + random.nextInt(3));
        for (SortAlgorithm algorithm : SortAlgorithm.values()) {
            IntArray suffixes = IntArray.allocate(expected.length);
            Pages bytes = Pages.allocate(expected.length, 6);
            SuffixTables tables = SuffixTables.all(text);
            algorithm.stream(text, 1 + random.nextInt(joined.length()), workers, tables, (rank, entries, from, to) -> {
                suffixes.setAll(rank, entries, from, to);
                IntStream.range(from, to).forEach(i -> bytes.set(rank + i - from, (int) KeySorter.key(entries[i])));
            });
            assertThat(LongStream.range(0, expected.length).map(suffixes::get).toArray())
                    .isEqualTo(expected);
            assertThat(values(new LcpArray(text, suffixes, bytes, tables.longLcpValues())))
                    .isEqualTo(expectedLcp);
            LcpArray lcp = LcpArray.build(text, suffixes, workers);
            assertThat(values(lcp)).isEqualTo(expectedLcp);
            checkIntervals(new LcpIntervals(lcp, workers), expectedLcp, random);
        }
    }

    private static void checkIntervals(LcpIntervals intervals, long[] lcp, Random random) {
        for (int trial = 0; trial < 30; trial++) {
            int rank = random.nextInt(lcp.length);
            int length = 1 + random.nextInt(1 + (int) lcp[rank]);
            int start = rank;
            while (lcp[start] >= length) {
                start--;
            }
            int end = rank + 1;
            while (end < lcp.length && lcp[end] >= length) {
                end++;
            }
            assertThat(intervals.start(rank, length)).isEqualTo(start);
            assertThat(intervals.end(rank, length)).isEqualTo(end);
        }
    }

    private static long[] values(LcpArray lcp) {
        return LongStream.range(0, lcp.size()).map(lcp::get).toArray();
    }

    private static long[] naiveSuffixArray(String joined) {
        String text = joined.replaceAll("[^ACGT]", "\\$");
        String[] suffixes = new String[text.length()];
        Arrays.setAll(suffixes, position -> text.substring(position, text.indexOf('$', position)));
        return IntStream.range(0, text.length())
                .filter(position -> !suffixes[position].isEmpty())
                .boxed()
                .sorted(Comparator.comparing(position -> suffixes[position]))
                .mapToLong(position -> position)
                .toArray();
    }

    private static boolean isSampled(long position) {
        return DifferenceCover.samplesBefore(position + 1) > DifferenceCover.samplesBefore(position);
    }
}
