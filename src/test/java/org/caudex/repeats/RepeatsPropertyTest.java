package org.caudex.repeats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.testing.Sample.row;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.caudex.cli.CommandTest;
import org.caudex.repeats.NaiveRepeats.Copy;
import org.caudex.testing.Genomes;
import org.caudex.testing.Outcome;
import org.caudex.testing.Sample;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

class RepeatsPropertyTest extends CommandTest {

    @Test
    void maximalRepeatsOfEveryKindAreThoseOfBruteForce() {
        Seeds.forEach(200, random -> {
            int minLength = List.of(1, 2, 3, 5, 8, 20, 34).get(random.nextInt(7));
            Sample sample = Sample.random(random, minLength < 8 ? 30 : 90);
            boolean both = sample.dna() && random.nextInt(3) != 0;
            int maxCopies = random.nextBoolean() ? 2 + random.nextInt(4) : Integer.MAX_VALUE;
            write("ref", sample.fasta());
            String command = "repeats %ref -l " + minLength + sample.alphabet() + (both ? "" : " --strand forward");
            NaiveRepeats naive = new NaiveRepeats(sample, both, minLength);
            Outcome pairs = caudex(command + " --max-copies " + maxCopies);
            assertThat(pairs.lines().stream().sorted().toList()).isEqualTo(naive.bedpe(maxCopies));
            int leftOut = naive.repeats("maximal", Integer.MAX_VALUE).size()
                    - naive.repeats("maximal", maxCopies).size();
            assertThat(pairs.err().contains("left out " + leftOut + " repeat")).isEqualTo(leftOut > 0);
            for (String kind : List.of("maximal", "supermaximal", "near-supermaximal", "longest")) {
                NaiveRepeats oracle = kind.equals("longest") ? new NaiveRepeats(sample, both, 1) : naive;
                checkRepeats(
                        command + " --kind " + kind + " --max-copies " + maxCopies, oracle.repeats(kind, maxCopies));
            }
            checkRegions(command + " --kind regions", naive.softMasked());
        });
    }

    private void checkRepeats(String command, List<List<Copy>> repeats) {
        assertThat(caudex(command).rows())
                .isEqualTo(repeats.stream()
                        .map(all -> row(all.get(0).span(), all.get(0).length(), all.size()))
                        .toList());
        List<String> bed = new ArrayList<>();
        for (int i = 0; i < repeats.size(); i++) {
            for (Copy copy : repeats.get(i)) {
                bed.add(row(copy.span(), "repeat" + (i + 1), copy.length(), copy.reverse() ? "-" : "+"));
            }
        }
        assertThat(caudex(command + " --format bed").lines()).isEqualTo(bed);
    }

    private void checkRegions(String command, List<String> masked) {
        List<String> bed = new ArrayList<>();
        StringBuilder fasta = new StringBuilder();
        for (int record = 0; record < masked.size(); record++) {
            String name = "r" + record;
            Pattern.compile("[a-z]+")
                    .matcher(masked.get(record))
                    .results()
                    .forEach(region -> bed.add(row(name, region.start(), region.end())));
            fasta.append(">" + name + "\n").append(masked.get(record).replaceAll(".{1,60}", "$0\n"));
        }
        assertThat(caudex(command).lines()).isEqualTo(bed);
        assertThat(caudex(command + " --format fasta").out()).isEqualTo(fasta.toString());
    }

    @Test
    void tandemRepeatsAreThoseOfBruteForce() {
        Seeds.forEach(200, random -> {
            Sample sample = Sample.random(random, 400);
            sample = random.nextInt(5) == 0 ? new Sample(List.of(periodic(random), periodic(random)), true) : sample;
            int minLength = 1 + random.nextInt(random.nextBoolean() ? 4 : 40);
            write("ref", sample.fasta());
            List<String> expected = new ArrayList<>();
            for (int record = 0; record < sample.records().size(); record++) {
                addTandems(sample, record, minLength, expected);
            }
            assertThat(caudex("repeats %ref --kind tandem -l " + minLength + sample.alphabet())
                            .rows())
                    .map(line -> line.replaceFirst("\t[\\d.]+(\t[A-Z]+)$", "$1"))
                    .isEqualTo(expected);
        });
    }

    private static String periodic(Random random) {
        String unit = random.nextBoolean()
                ? Genomes.fibonacci(1 + random.nextInt(250))
                : "A".repeat(random.nextInt(90)) + "C";
        return unit.repeat(1 + random.nextInt(3))
                + Genomes.random(random, random.nextInt(2))
                + unit.substring(1)
                + unit;
    }

    private static void addTandems(Sample sample, int record, int minLength, List<String> rows) {
        String text = sample.records().get(record);
        for (int start = 0; start < text.length(); start++) {
            Set<Integer> ends = new HashSet<>();
            for (int period = 1; start + 2 * period <= text.length(); period++) {
                boolean extendsLeft =
                        start > 0 && sample.matches(text.charAt(start - 1), text.charAt(start - 1 + period));
                int length = extendsLeft ? 0 : period + sample.commonPrefix(text, start, text, start + period);
                if (length >= Math.max(minLength, 2 * period) && ends.add(start + length)) {
                    rows.add(row("r" + record, start, start + length, period, text.substring(start, start + period)));
                }
            }
        }
    }

    @Test
    void palindromesAreThoseOfBruteForce() {
        Seeds.forEach(200, random -> {
            Sample sample = Sample.random(random, 80);
            boolean mirror = !sample.dna() || random.nextBoolean();
            int minLength = 1 + random.nextInt(8);
            write("ref", sample.fasta());
            Map<String, Integer> lengths = palindromes(sample, mirror);
            int longest = lengths.values().stream().max(Integer::compare).orElse(0);
            String command =
                    "repeats %ref --kind palindrome -l " + minLength + sample.alphabet() + (mirror ? " --mirror" : "");
            assertThat(caudex(command).lines())
                    .isEqualTo(lengths.keySet().stream()
                            .filter(row -> lengths.get(row) >= minLength)
                            .toList());
            assertThat(caudex(command + " --longest").lines())
                    .isEqualTo(lengths.keySet().stream()
                            .filter(row -> lengths.get(row) == longest)
                            .toList());
        });
    }

    private static Map<String, Integer> palindromes(Sample sample, boolean mirror) {
        Predicate<String> isPalindrome = letters -> sample.canMatch(letters)
                && letters.equals(
                        mirror ? new StringBuilder(letters).reverse().toString() : Genomes.reverseComplement(letters));
        Map<String, Integer> lengths = new LinkedHashMap<>();
        for (int record = 0; record < sample.records().size(); record++) {
            String text = sample.records().get(record);
            for (int start = 0; start < text.length(); start++) {
                for (int end = start + 1; end <= text.length(); end++) {
                    if (isPalindrome.test(text.substring(start, end))
                            && !(start > 0
                                    && end < text.length()
                                    && isPalindrome.test(text.substring(start - 1, end + 1)))) {
                        lengths.put(row("r" + record, start, end), end - start);
                    }
                }
            }
        }
        return lengths;
    }
}
