package org.caudex.align.select;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.Chain;
import org.caudex.align.Cigar;
import org.caudex.align.CigarBuilder;
import org.caudex.align.ScoreProfile.Axis;
import org.caudex.concurrent.Workers;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

class SelectionTest {
    private static Alignment alignment(long reference, long query, boolean reverse, String cigar) {
        CigarBuilder builder = new CigarBuilder();
        Pattern.compile("(\\d+)(.)")
                .matcher(cigar)
                .results()
                .forEach(run -> builder.add("=XID".indexOf(run.group(2)), Integer.parseInt(run.group(1))));
        return new Alignment(reference, query, reverse, builder.build());
    }

    private static List<Alignment> bestAlong(Axis axis, List<Alignment> candidates, int minLength) {
        return winners(
                axis, candidates.stream().map(one -> new Chain(List.of(one))).toList(), minLength);
    }

    private static List<Alignment> winners(Axis axis, List<Chain> chains, int minLength) {
        Selection selection =
                new Selection(axis, Genomes.pack(List.of("A".repeat(20_000))).records(), minLength);
        selection.offer(chains);
        return selection.winnings(Workers.of(2)).values().stream()
                .flatMap(List::stream)
                .sorted(AlignedGenomes.QUERY_ORDER)
                .toList();
    }

    @Test
    void aPieceGoesWithItsChainThoughAnotherCopyFitsBetter() {
        List<Alignment> held = List.of(alignment(0, 0, false, "3000="), alignment(3000, 3300, false, "500=1X499="));
        Chain otherCopy = new Chain(List.of(alignment(9000, 3300, false, "1000=")));

        assertThat(winners(Axis.QUERY, List.of(otherCopy, new Chain(held)), 100))
                .isEqualTo(held);
    }

    @Test
    void theBorderOfTwoOverlappingAlignmentsGoesWhereTheWeakerOneIsBetter() {
        Alignment overrun = alignment(0, 0, false, "5000=1X30=1X30=");
        Alignment reverse = alignment(9000, 4950, true, "500=");
        assertThat(bestAlong(Axis.QUERY, List.of(overrun, reverse), 100))
                .containsExactly(alignment(0, 0, false, "5000="), alignment(9000, 5000, true, "450="));
    }

    @Test
    void whatIsLeftOfALongAlignmentYieldsToAShortBetterOne() {
        Alignment first = alignment(0, 0, false, "5000=");
        Alignment paralogue = alignment(10_000, 1000, false, "4100=10X90=");
        Alignment exact = alignment(20_000, 5000, false, "200=");
        assertThat(bestAlong(Axis.QUERY, List.of(paralogue, exact, first), 100)).containsExactly(first, exact);
    }

    @Test
    void exactAlignmentsAreTakenAsAGreedyScanOfAllBasesTakesThem() {
        Seeds.forEach(300, random -> {
            List<Alignment> candidates = new ArrayList<>();
            for (int i = 0; i < 12; i++) {
                candidates.add(alignment(
                        12 * random.nextInt(33) + i, 1000L * i, random.nextBoolean(), (1 + random.nextInt(150)) + "="));
            }
            int minLength = 1 + random.nextInt(20);
            List<Alignment> selected = bestAlong(Axis.REFERENCE, candidates, minLength);
            assertThat(selected).containsExactlyInAnyOrderElementsOf(greedy(candidates, minLength));
        });
    }

    private static List<Alignment> greedy(List<Alignment> candidates, int minLength) {
        List<Alignment> sorted = new ArrayList<>(candidates);
        sorted.sort(Comparator.comparingLong(Alignment::referenceStart));
        boolean[] taken = new boolean[600];
        List<Alignment> selected = new ArrayList<>();
        while (true) {
            Alignment best = null;
            for (Alignment candidate : sorted) {
                int free = 0;
                for (int i = 0; i < candidate.cigar().matches(); i++) {
                    free = taken[(int) candidate.referenceStart() + i] ? 0 : free + 1;
                    if (free > (best == null ? minLength - 1 : best.cigar().matches())) {
                        Cigar columns =
                                new CigarBuilder().add(Cigar.MATCH, free).build();
                        best = candidate.part(i + 1 - free, i + 1 - free, columns);
                    }
                }
            }
            if (best == null) {
                return selected;
            }
            Arrays.fill(taken, (int) best.referenceStart(), (int) best.referenceEnd(), true);
            selected.add(best);
        }
    }
}
