package org.caudex.strings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.testing.Sample.row;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Genomes;
import org.caudex.testing.Outcome;
import org.caudex.testing.Sample;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

/** Holds each string algorithm to brute force on random texts, through its command. */
class StringsPropertyTest extends CommandTest {
    private static Set<String> substrings(Sample sample, String text) {
        Set<String> all = new HashSet<>();
        for (int start = 0; start < text.length(); start++) {
            for (int length = sample.commonPrefix(text, start, text, start); length > 0; length--) {
                all.add(text.substring(start, start + length));
            }
        }
        return all;
    }

    @Test
    void statsAndExtensionsAreThoseOfBruteForce() {
        Seeds.forEach(80, random -> {
            Sample sample = Sample.random(random, random.nextInt(8) == 0 ? 280 : 50);
            write("ref", sample.fasta());
            Set<String> all = new HashSet<>();
            sample.records().forEach(record -> all.addAll(substrings(sample, record)));
            String joined = Genomes.joined(sample.records());
            int longest = all.stream()
                    .filter(s -> joined.indexOf(s) != joined.lastIndexOf(s))
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
            assertThat(caudex("stats %ref" + sample.alphabet()).rows())
                    .contains(row("distinct_substrings", all.size()), row("longest_repeat", longest));
            List<String> rows = new ArrayList<>();
            for (int i = 0; i < 200; i++) {
                int[] records = random.ints(2, 0, sample.records().size()).toArray();
                int[] starts = IntStream.of(records)
                        .map(r -> random.nextInt(sample.records().get(r).length() + 1))
                        .toArray();
                int length = sample.commonPrefix(
                        sample.records().get(records[0]),
                        starts[0],
                        sample.records().get(records[1]),
                        starts[1]);
                rows.add(row("r" + records[0], starts[0], "r" + records[1], starts[1], length));
            }
            write("pairs", String.join("\n", rows).replaceAll("(?m)\t\\d+$", ""));
            assertThat(caudex("lce %ref %pairs" + sample.alphabet()).rows()).isEqualTo(rows);
        });
    }

    @Test
    void factorsAreThoseOfBruteForceAndDecode() {
        Seeds.forEach(120, random -> {
            Sample sample = Sample.random(random, 700);
            write("ref", sample.fasta());
            String joined = Genomes.joined(sample.records());
            List<String> expected = new ArrayList<>();
            for (int start = 0; start < joined.length(); ) {
                int length = 0;
                while (joined.charAt(start + length) != '$'
                        && sample.canMatch(joined.substring(start + length, start + length + 1))
                        && joined.substring(0, start).contains(joined.substring(start, start + length + 1))) {
                    length++;
                }
                int source = joined.indexOf(joined.substring(start, start + length));
                if (joined.charAt(start) != '$') {
                    expected.add(
                            length == 0
                                    ? row(place(joined, start), 1, ".", ".", joined.charAt(start))
                                    : row(place(joined, start), length, place(joined, source), "."));
                }
                start += Math.max(1, length);
            }
            Outcome table = caudex("lz %ref" + sample.alphabet());
            assertThat(table.rows().stream().filter(line -> !line.endsWith("\t0\t.\t.\t.")))
                    .isEqualTo(expected);
            assertThat(caudex(table.bytes(), "lz --decode -").out().replace("\n", ""))
                    .isEqualTo(sample.fasta().replace("\n", ""));
        });
    }

    private static String place(String joined, int position) {
        String before = joined.substring(0, position);
        return row("r" + Genomes.occurrences(before, "$"), position - before.lastIndexOf('$') - 1);
    }

    @Test
    void rotationsAreTheLeastAndEqualCirclesAreOne() {
        Seeds.forEach(200, random -> {
            String circle =
                    Genomes.random(random, 1 + random.nextInt(7), "AACGTNR").repeat(1 + random.nextInt(3));
            int cut = random.nextInt(circle.length());
            String other = Genomes.reverseComplement(circle.substring(cut) + circle.substring(0, cut));
            String least = Stream.of(circle, other)
                    .flatMap(text ->
                            IntStream.range(0, text.length()).mapToObj(i -> text.substring(i) + text.substring(0, i)))
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            List<String> lines =
                    caudex("rotate --dedupe -s " + circle + " -s " + other).lines();
            assertThat(lines).hasSize(2).endsWith(least);
            int offset = Integer.parseInt(lines.get(0).replaceAll(".*offset=| .*", ""));
            String turned = circle.substring(offset) + circle.substring(0, offset);
            assertThat(lines.get(0).endsWith("+") ? turned : Genomes.reverseComplement(turned))
                    .isEqualTo(least);
        });
    }

    @Test
    void commonSubstringsAndMumsAreThoseOfBruteForce() {
        Seeds.forEach(150, random -> {
            Sample first = Sample.random(random, 50);
            boolean both = first.dna() && random.nextBoolean();
            // Each input is its forward strand, a '#' and, if both are searched, its reverse strand.
            List<String> strands = new ArrayList<>();
            String command = "common" + first.alphabet() + (both ? "" : " --strand forward");
            int inputs = 2 + random.nextInt(3);
            for (int input = 0; input < inputs; input++) {
                List<String> records =
                        new ArrayList<>(input == 0 ? first.records() : Genomes.tricky(random, 70, first.records()));
                records.add("C");
                records.replaceAll(record -> first.dna() ? record : record.replace('-', 'W'));
                write("in" + input, Genomes.fasta("r", records));
                command += " %in" + input;
                strands.add(Genomes.joined(records)
                        + (both ? "#" + Genomes.reverseComplement(Genomes.joined(records)) : "#"));
            }
            checkLongest(first, strands, caudex(command).rows());
            assertThat(caudex(command + " --mums -l 2").rows()).isEqualTo(mums(first, strands));
        });
    }

    private static void checkLongest(Sample sample, List<String> strands, List<String> rows) {
        Map<String, Integer> holders = new HashMap<>();
        strands.forEach(input -> Stream.of(input.split("[$#]"))
                .flatMap(record -> substrings(sample, record).stream())
                .distinct()
                .forEach(substring -> holders.merge(substring, 1, Integer::sum)));
        assertThat(rows).hasSize(strands.size() - 1);
        for (String line : rows) {
            String[] fields = line.split("\t");
            int k = Integer.parseInt(fields[0]);
            assertThat(fields[2])
                    .hasSize(Integer.parseInt(fields[1]))
                    .hasSize(holders.keySet().stream()
                            .filter(s -> holders.get(s) >= k)
                            .mapToInt(String::length)
                            .max()
                            .orElseThrow());
            String[] inputs = fields[3].split(",");
            assertThat(inputs).hasSize(holders.get(fields[2])).hasSizeGreaterThanOrEqualTo(k);
            for (int i = 0; i < inputs.length; i++) {
                String[] place = fields[4].split(",")[i].split(":");
                String record = strands.get(Integer.parseInt(inputs[i]) - 1)
                        .split("\\$")[Integer.parseInt(place[0].substring(1))];
                assertThat(record.substring(Integer.parseInt(place[1])))
                        .startsWith(place[2].equals("+") ? fields[2] : Genomes.reverseComplement(fields[2]));
            }
        }
    }

    private static List<String> mums(Sample sample, List<String> strands) {
        String first = strands.get(0).substring(0, strands.get(0).indexOf('#'));
        Predicate<String> inAll =
                s -> sample.canMatch(s) && !s.contains("$") && strands.stream().allMatch(input -> input.contains(s));
        List<String> rows = new ArrayList<>();
        for (int start = 0; start < first.length(); start++) {
            int end = start;
            while (inAll.test(first.substring(start, end + 1))) {
                end++;
            }
            String match = first.substring(start, end);
            if (end - start >= 2
                    && (start == 0 || !inAll.test(first.substring(start - 1, end)))
                    && strands.stream().allMatch(input -> Genomes.occurrences(input, match) == 1)) {
                rows.add(match.length()
                        + strands.stream()
                                .map(input -> input.indexOf(match) < input.indexOf('#')
                                        ? row("", place(input, input.indexOf(match)), "+")
                                        : row("", place(input, input.indexOf(Genomes.reverseComplement(match))), "-"))
                                .collect(Collectors.joining()));
            }
        }
        return rows;
    }
}
