package org.caudex.cli.strings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.testing.Sample.row;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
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
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StringToolsTest extends CommandTest {
    private static final String TEXT = " --alphabet text";

    private List<String> column(String command, int column) {
        return caudex(command).rows().stream()
                .map(line -> line.split("\t")[column])
                .toList();
    }

    private List<String> factors(String text) {
        return caudex("lz -s " + text + TEXT).rows().stream()
                .map(line -> line.split("\t"))
                .map(f -> f[4].equals(".") ? f[5] : "(" + f[4] + "," + f[2] + ")")
                .toList();
    }

    @Test
    void workedExamples() {
        assertThat(String.join(" ", column("suffixes -s mississippi" + TEXT, 2)))
                .isEqualTo("10 7 4 1 0 9 8 6 3 5 2");
        assertThat(String.join(" ", column("suffixes -s mississippi" + TEXT, 3)))
                .isEqualTo("0 1 1 4 0 0 1 0 2 1 3");
        assertThat(String.join("", column("suffixes -s mississippi" + TEXT, 4))).isEqualTo("pssm$pissii");
        assertThat(caudex("stats -s mississippi" + TEXT).rows()).contains("distinct_substrings\t53", "count_s\t4");
        assertThat(caudex("stats -s prestolonaslednikovica" + TEXT).rows()).contains("distinct_substrings\t245");
        assertThat(caudex("stats -s GGCANNr").rows())
                .contains("count_N\t2", "count_R\t1", "count_T\t0", "gc_fraction\t0.750000");
        assertThat(column("common -s prestolonaslednikovica -s kolonizacija" + TEXT, 2))
                .containsExactly("olon");
        assertThat(caudex("common -s xabxa -s babxba" + TEXT).rows()).containsExactly("2\t3\tabx\t1,2\ts1:1:+,s2:1:+");
        assertThat(column("common -s ABAB -s BABA -s ABBA" + TEXT, 1)).containsExactly("3", "2");
        write("pairs", "s1 1 s2 1\r\n\ns1\t1\ts2\t3");
        assertThat(column("lce -s mama -s marama %pairs" + TEXT, 4)).containsExactly("1", "3");
        assertThat(caudex("rotate -s alabala" + TEXT).lines()).containsExactly(">s1 offset=6 strand=+", "aalabal");
        assertThat(String.join(" ", factors("abacabaxabz"))).isEqualTo("a b (0,1) c (0,3) x (0,2) z");
        assertThat(String.join(" ", factors("abaxcabaxabz"))).isEqualTo("a b (0,1) x c (0,4) (0,2) z");
        assertThat(String.join(" ", factors("aaaaaaaa"))).isEqualTo("a (0,1) (0,2) (0,4)");
    }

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
    void anyBytesSurviveTheRoundTripAndDamagedTablesAreRefused() {
        byte[] bytes = new byte[3000];
        new Random(1).nextBytes(bytes);
        write("bytes", bytes);
        String table = caudex("lz %bytes" + TEXT).out();
        write("table", table);
        assertThat(caudex("lz --decode %table").bytes()).isEqualTo(bytes);
        write("table", table.replaceFirst("\n.*\t5\t.*", ""));
        caudex("lz --decode %table").assertFails(1, "line 7", "missing");
        write("table", caudex("lz -s AAAA").out().replace("2\t2\ts1\t0", "2\t3\ts1\t0"));
        caudex("lz --decode %table").assertFails(1, "line 4", "wholly");
        caudex("lz --decode " + LAMBDA).assertFails(1, "not the header");
        write("pairs", "s1 0 s1 9");
        caudex("lce -s ACGT %pairs").assertFails(1, "line 1", "0 to 4");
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
            List<String> strands = new ArrayList<>();
            String command = "common" + first.alphabet() + (both ? "" : " --strand forward");
            for (int input = 0; input < 2 + first.fasta().length() % 3; input++) {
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

    @Test
    void thousandsOfRecordsAreInputsOfTheirOwn() {
        Random random = new Random(1);
        String core = Genomes.random(random, 40);
        write(
                "many",
                Genomes.fasta(
                        "r",
                        IntStream.range(0, 3000)
                                .mapToObj(i -> Genomes.random(random, 30) + core + Genomes.random(random, 30))
                                .toList()));
        assertThat(caudex("common %many").rows())
                .hasSize(2999)
                .last()
                .asString()
                .startsWith("3000\t40\t" + core)
                .endsWith("r19:30:+,...");
        caudex("common " + LAMBDA).assertFails(1, "two inputs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dot", "json", "text"})
    void everyAlgorithmDrawsTheSameBytes(String format) {
        String command = "tree test-data/format-1.fa -s ACGTNACG --links --format " + format + " --algorithm ";
        String expected = caudex(command + "array").out();
        assertThat(caudex(command + "ukkonen").out().equals(expected)).isTrue();
        assertThat(caudex(command + "mccreight").out().equals(expected)).isTrue();
        caudex("tree " + LAMBDA).assertFails(1, "5,000", "too large");
    }

    @Test
    void aTreeCountsItsLeavesAndInnerNodes() {
        assertThat(caudex("tree -s ACCA --count").rows()).containsExactly("leaves\t5", "inner_nodes\t3");
    }

    @Test
    void graphvizShowsQuotesAndBackslashesAsText() {
        Shell.require("dot");
        write("a\"b\\N&lt;", "\"x\\n\"\377");
        caudex("tree %a\"b\\N&lt; --links -o %tree.dot" + TEXT).out();
        Outcome drawn = shell("dot -Tsvg tree.dot");
        assertThat(drawn.out()).contains("a&quot;b\\N&amp;lt;:0<", ">x\\x5cn&quot;\\xff$<");
        assertThat(drawn.err()).isEmpty();
    }
}
