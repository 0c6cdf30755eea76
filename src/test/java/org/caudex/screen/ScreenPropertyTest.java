package org.caudex.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caudex.cli.CommandTest;
import org.caudex.screen.NaiveScreen.Span;
import org.caudex.testing.Genomes;
import org.caudex.testing.Outcome;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScreenPropertyTest extends CommandTest {
    private static final int[] LENGTHS = {1, 4, 9, 12, 17, 25, 31, 32, 33, 50, 70};

    private static String fastq(int number, String letters, Span piece) {
        String qualities = "!+5@I~".repeat(letters.length()).substring(piece.start(), piece.end());
        return "@x" + number / 2 + " " + number + "\n" + letters.substring(piece.start(), piece.end()) + "\n+\n"
                + qualities + "\n";
    }

    private static String fastq(int number, String letters) {
        return fastq(number, letters, new Span(0, letters.length()));
    }

    private void writeReads(List<String> reads) {
        write(
                "reads.fq",
                IntStream.range(0, reads.size())
                        .mapToObj(i -> fastq(i, reads.get(i)))
                        .collect(Collectors.joining()));
    }

    /** Splits the contaminants into two files, which come in either order, each as FASTA or as an index. */
    private String writeContaminants(List<String> first, List<String> second, Random random) {
        write("a", Genomes.fasta("a", first));
        write("b", Genomes.fasta("b", second));
        List<String> options = new ArrayList<>();
        for (String name : List.of("a", "b")) {
            boolean indexed = random.nextBoolean();
            if (indexed) {
                caudex("index %" + name + " -o %" + name + ".cdx").out();
            }
            options.add(" -c %" + name + (indexed ? ".cdx" : ""));
        }
        Collections.shuffle(options, random);
        return String.join("", options);
    }

    private record Case(NaiveScreen oracle, List<String> names, List<String> reads, int mates, double minCovered) {
        boolean isContaminated(int read) {
            return reads.subList(read - read % mates, read - read % mates + mates).stream()
                    .anyMatch(mate -> !oracle.hits(mate).isEmpty()
                            && oracle.covered(mate).cardinality() >= minCovered * mate.length());
        }

        IntStream contaminated() {
            return IntStream.range(0, reads.size()).filter(this::isContaminated);
        }
    }

    @Test
    void everyMixOfOptionsGivesWhatBruteForceGives() {
        Seeds.forEach(300, random -> {
            List<String> first = Genomes.reference(random, 250);
            List<String> second = Genomes.tricky(random, 250, first);
            second.add("ACGT");
            List<String> all = Stream.concat(first.stream(), second.stream()).toList();
            List<String> reads = new ArrayList<>();
            while (reads.size() < 8 || reads.size() % 2 == 1) {
                reads.addAll(Genomes.tricky(random, 150, random.nextInt(4) == 0 ? List.of() : all));
            }
            String target = random.nextInt(3) == 0 ? "A$" + Genomes.joined(Genomes.tricky(random, 300, all)) : "";
            NaiveScreen oracle =
                    new NaiveScreen(all, LENGTHS[random.nextInt(LENGTHS.length)], target, random.nextInt(4) == 0);
            List<String> names = Stream.concat(
                            IntStream.range(0, first.size()).mapToObj(i -> "a" + i),
                            IntStream.range(0, second.size()).mapToObj(i -> "b" + i))
                    .toList();
            Case problem =
                    new Case(oracle, names, reads, 1 + random.nextInt(2), Math.max(0, random.nextInt(9) - 4) / 4.0);
            check(problem, writeContaminants(first, second, random), random);
        });
    }

    private void check(Case problem, String contaminants, Random random) {
        NaiveScreen oracle = problem.oracle();
        writeReads(problem.reads());
        write("target", ">t\n" + oracle.target().replace('$', 'N'));
        String action = List.of("remove", "mask", "trim").get(random.nextInt(3));
        boolean withHits = random.nextInt(3) == 0;
        boolean withJson = random.nextInt(3) != 0;
        String line = "screen -q %reads.fq --matched %matched" + contaminants + " -l " + oracle.minLength()
                + " --action " + action + " --min-covered " + problem.minCovered()
                + (problem.mates() == 2 ? " --interleaved" : "")
                + (oracle.target().isEmpty() ? "" : " --target %target")
                + (oracle.skipLowComplexity() ? " --skip-low-complexity" : "")
                + (withHits ? " --hits %hits" : "")
                + (withJson ? " --json %json" : "");
        // With the property, these small contaminants are searched as a genome is.
        Outcome outcome =
                random.nextInt(3) == 0 ? withZeroFor("caudex.lmerSetBases", () -> caudex(line)) : caudex(line);
        assertThat(outcome.out()).isEqualTo(cleanOutput(problem, action));
        assertThat(read("matched"))
                .isEqualTo(problem.contaminated()
                        .mapToObj(i -> fastq(i, problem.reads().get(i)))
                        .collect(Collectors.joining()));
        if (withHits) {
            checkHits(problem);
        }
        if (withJson) {
            checkCounts(problem);
        }
    }

    private static String cleanOutput(Case problem, String action) {
        StringBuilder expected = new StringBuilder();
        for (int i = 0; i < problem.reads().size(); i++) {
            String read = problem.reads().get(i);
            if (!problem.isContaminated(i)) {
                expected.append(fastq(i, read));
            } else if (action.equals("mask")) {
                char[] masked = read.toCharArray();
                problem.oracle().covered(read).stream().forEach(position -> masked[position] = 'N');
                expected.append(fastq(i, new String(masked)));
            } else if (action.equals("trim")) {
                expected.append(fastq(i, read, problem.oracle().longestFreePiece(read)));
            }
        }
        return expected.toString();
    }

    private void checkHits(Case problem) {
        Iterator<String> lines = read("hits").lines().iterator();
        problem.contaminated().forEach(i -> {
            for (Span hit : problem.oracle().hits(problem.reads().get(i))) {
                String[] fields = lines.next().split("\t");
                assertThat(fields)
                        .startsWith("x" + i / 2, "" + hit.start(), "" + hit.end())
                        .hasSize(9);
                assertThat(fields[4]).isEqualTo("" + (hit.end() - hit.start()));
                assertThat(fields[8]).startsWith(folder + "/" + fields[3].charAt(0));
                String copy = problem.oracle()
                        .contaminants()
                        .get(problem.names().indexOf(fields[3]))
                        .substring(Integer.parseInt(fields[6]), Integer.parseInt(fields[7]));
                assertThat(fields[5].equals("+") ? copy : Genomes.reverseComplement(copy))
                        .isEqualTo(problem.reads().get(i).substring(hit.start(), hit.end()));
            }
        });
        assertThat(lines).isExhausted();
    }

    private void checkCounts(Case problem) {
        Map<String, Integer> reads = new TreeMap<>();
        Map<String, Integer> unique = new TreeMap<>();
        problem.contaminated().forEach(i -> {
            Set<Integer> records = problem.oracle().records(problem.reads().get(i));
            for (int record : records) {
                reads.merge(problem.names().get(record), 1, Integer::sum);
                unique.merge(problem.names().get(record), records.size() == 1 ? 1 : 0, Integer::sum);
            }
        });
        long matched = problem.contaminated().count();
        assertThat(compactJson("json"))
                .contains("\"reads_in\":" + problem.reads().size() + ",\"reads_clean\":"
                        + (problem.reads().size() - matched) + ",\"reads_matched\":" + matched + ",\"bases_in\":"
                        + String.join("", problem.reads()).length() + ",");
        assertThat(Genomes.occurrences(read("json"), "\"name\"")).isEqualTo(reads.size());
        reads.forEach((name, count) -> assertThat(compactJson("json"))
                .containsPattern("\"" + name + "\",\"description\":\"[^\"]*\",\"reads\":" + count + ",\"unique_reads\":"
                        + unique.get(name) + "}"));
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 23, 31, 32, 33, 64, 65, 100})
    void exactlyTheLeastLengthIsFoundAtEveryOffsetAndOneLessIsNot(int minLength) {
        Random random = new Random(minLength);
        // Reads are padded with T, which the contaminants lack, so no hit grows by chance.
        List<String> records = List.of(Genomes.random(random, 400, "ACG"), Genomes.random(random, 400, "ACG"));
        String joined = String.join("", records);
        List<String> reads = new ArrayList<>();
        StringBuilder expected = new StringBuilder();
        for (int offset = 0; offset + minLength <= 150; offset++) {
            List<String> tooShort = List.of(joined.substring(1, minLength), joined.substring(401 - minLength, 401));
            List<String> enough = List.of(
                    joined.substring(0, minLength),
                    joined.substring(400 - minLength, 400),
                    joined.substring(800 - minLength));
            for (String piece :
                    Stream.concat(tooShort.stream(), enough.stream()).toList()) {
                String read = "T".repeat(offset) + piece + "T".repeat(150 - offset - piece.length());
                for (String strand : List.of(read, Genomes.reverseComplement(read))) {
                    expected.append(enough.contains(piece) ? "" : fastq(reads.size(), strand));
                    reads.add(strand);
                }
            }
        }
        writeReads(reads);
        write("c.fa", Genomes.fasta("c", records));
        assertThat(caudex("screen -c %c.fa %reads.fq -l " + minLength).out()).isEqualTo(expected.toString());
    }

    @Test
    void longReadsAreMaskedAlikeInEitherCaseAndAsRna() {
        Seeds.forEach(20, random -> {
            List<String> records = List.of(Genomes.random(random, 300), Genomes.random(random, 300));
            NaiveScreen oracle = new NaiveScreen(records, 21 + random.nextInt(20), "", false);
            StringBuilder read = new StringBuilder();
            while (read.length() < 6000) {
                int from = random.nextInt(200);
                String piece = records.get(random.nextInt(2)).substring(from, from + random.nextInt(100));
                read.append(random.nextBoolean() ? piece : Genomes.reverseComplement(piece));
                read.append(Genomes.random(random, random.nextInt(3) == 0 ? 300 : 1, "ACGTACGTACGTNR"));
            }
            char[] letters = read.toString().toCharArray();
            for (int i = 0; i < letters.length; i++) {
                char letter = letters[i] == 'T' && random.nextBoolean() ? 'U' : letters[i];
                letters[i] = random.nextBoolean() ? letter : Character.toLowerCase(letter);
            }
            write("c.fa", Genomes.fasta("c", records));
            writeReads(List.of(new String(letters)));
            oracle.covered(read.toString()).stream().forEach(position -> letters[position] = 'N');
            assertThat(caudex("screen -c %c.fa %reads.fq --action mask -l " + oracle.minLength())
                            .out())
                    .isEqualTo(fastq(0, new String(letters)));
        });
    }

    @Test
    void frequentRepeatsAreCreditedToEveryRecordThatHasThem() {
        Seeds.forEach(12, random -> {
            String unit = Genomes.random(random, 60);
            List<String> records = new ArrayList<>();
            for (int i = 0; i < 12; i++) {
                records.add((unit.substring(random.nextInt(30), 60 - random.nextInt(20)) + Genomes.random(random, 2))
                        .repeat(1 + random.nextInt(90)));
            }
            List<String> reads = new ArrayList<>();
            for (int i = 0; i < 10; i++) {
                String read = unit.substring(random.nextInt(25), 60 - random.nextInt(15));
                reads.add(i % 2 == 0 ? read : Genomes.reverseComplement(read));
            }
            write("c.fa", Genomes.fasta("c", records));
            writeReads(reads);
            caudex("screen -c %c.fa %reads.fq -l 25 --json %json").out();
            List<String> names = IntStream.range(0, 12).mapToObj(i -> "c" + i).toList();
            checkCounts(new Case(new NaiveScreen(records, 25, "", false), names, reads, 1, 0));
        });
    }
}
