package org.caudex.repeats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.testing.Genomes.reverseComplement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Genomes;
import org.caudex.testing.Outcome;
import org.caudex.testing.Sample;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

/** Repeats on one circle, against their definitions with every offset taken modulo its length. */
class CircularRepeatsTest extends CommandTest {
    private String circle = "";

    private char at(int offset) {
        return circle.charAt(Math.floorMod(offset, circle.length()));
    }

    private String stretch(int start, int length) {
        return circle.repeat(2).substring(start, start + length);
    }

    private boolean same(int a, int b) {
        return at(a) != 'N' && at(a) == at(b);
    }

    private boolean paired(int a, int b) {
        return at(a) != 'N' && at(a) == reverseComplement("" + at(b)).charAt(0);
    }

    private Outcome repeats(String options) {
        return caudex("repeats --circular -s " + circle + " " + options);
    }

    private void plant(Random random) {
        String unit = Genomes.random(random, 6 + random.nextInt(8));
        String line = unit
                + Genomes.random(random, random.nextInt(20), "ACGTACGTN")
                + (random.nextBoolean() ? unit : reverseComplement(unit))
                + Genomes.random(random, random.nextInt(20));
        int cut = random.nextInt(unit.length());
        circle = line.substring(cut) + line.substring(0, cut);
    }

    private List<String> naivePairs(int least) {
        List<String> rows = new ArrayList<>();
        int size = circle.length();
        for (int a = 0; a < size; a++) {
            for (int b = a; b < size; b++) {
                for (int length = least; length <= size && !stretch(a, length).contains("N"); length++) {

                    String other = stretch(b, length);
                    if (a < b
                            && stretch(a, length).equals(other)
                            && !same(a - 1, b - 1)
                            && !same(a + length, b + length)) {
                        rows.add(Sample.row("s1", a, a + length, "s1", b, b + length, ".", length, "+", "+"));
                    }
                    boolean maximal = !paired(a - 1, b + length) && !paired(a + length, b - 1);
                    if (maximal && stretch(a, length).equals(reverseComplement(other))) {
                        rows.add(Sample.row("s1", a, a + length, "s1", b, b + length, ".", length, "+", "-"));
                    }
                }
            }
        }
        return rows;
    }

    @Test
    void pairsAndRegionsCrossTheOrigin() {
        int[] compared = {0};
        Seeds.forEach(80, random -> {
            plant(random);
            Outcome pairs = repeats("-l 5");
            if (pairs.err().contains("all the way round")) {
                return;
            }
            compared[0]++;
            assertThat(pairs.lines()).containsExactlyInAnyOrderElementsOf(naivePairs(5));
            assertThat(covered(repeats("-l 5 --kind regions").lines(), 1))
                    .isEqualTo(covered(pairs.lines(), 1, 4))
                    .isEqualTo(
                            covered(repeats("-l 5 --kind maximal --format bed").lines(), 1));
            assertSequencesStandAtTheirFirstCopies();
        });
        assertThat(compared[0]).isGreaterThan(60);
    }

    private void assertSequencesStandAtTheirFirstCopies() {
        String sequence = repeats("--kind longest --format fasta").lines().get(1);
        for (String row : repeats("--kind longest --format bed").lines()) {
            String[] fields = row.split("\t", -1);
            if (fields[3].equals("repeat1")) {
                assertThat(stretch(Integer.parseInt(fields[1]), sequence.length()))
                        .isEqualTo(fields[5].equals("+") ? sequence : reverseComplement(sequence));
            }
        }
        assertThat(naivePairs(sequence.length() + 1)).isEmpty();
    }

    private BitSet covered(List<String> rows, int... startColumns) {
        BitSet covered = new BitSet();
        for (String row : rows) {
            String[] fields = row.split("\t", -1);
            for (int column : startColumns) {
                IntStream.range(Integer.parseInt(fields[column]), Integer.parseInt(fields[column + 1]))
                        .forEach(offset -> covered.set(offset % circle.length()));
            }
        }
        return covered;
    }

    @Test
    void palindromesGrowFromEveryCentre() {
        Seeds.forEach(80, random -> {
            circle = "A" + Genomes.random(random, random.nextInt(12), "AATTCGN");
            List<String> expected = new ArrayList<>();
            for (int centre = 0; centre < circle.length(); centre++) {
                int radius = 0;
                while (2 * radius + 2 <= circle.length() && paired(centre - radius - 1, centre + radius)) {
                    radius++;
                }
                int start = Math.floorMod(centre - radius, circle.length());
                if (radius > 0) {
                    expected.add("s1\t" + start + "\t" + (start + 2 * radius));
                }
            }
            assertThat(repeats("--kind palindrome -l 2").lines()).containsExactlyInAnyOrderElementsOf(expected);
        });
    }

    @Test
    void tandemRepeatsCrossTheOriginOrFillTheCircle() {
        circle = "GACGATTCCTAGCTGTAC";
        assertThat(repeats("--kind tandem -l 6").rows()).containsExactly("s1\t16\t23\t3\t2.33\tACG");
        circle = "ACGACGACG";
        assertThat(repeats("--kind tandem -l 6").rows()).containsExactly("s1\t0\t9\t3\t3\tACG");
        assertThat(repeats("-l 4").err()).contains("all the way round", "'s1'");
    }
}
