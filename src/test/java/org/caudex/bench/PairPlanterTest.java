package org.caudex.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The truth of each shape of pair, held against its two genomes. */
class PairPlanterTest {
    @TempDir
    Path folder;

    @Test
    void aPlantHasThirtyNewTransposonsInEachMegabase() throws IOException {
        plant("pair", "1", "plant", "2");
        assertTruthHolds();
        assertThat(rows("pair.events.bed")).hasSize(60);
        assertThat(rows("pair.vcf")).hasSizeBetween(3800, 4060);
    }

    @Test
    void anArrayGainsAndLosesWholeUnits() throws IOException {
        plant("pair", "1", "array");
        assertTruthHolds();
        assertThat(rows("pair.events.bed").stream().map(row -> row[4]))
                .hasSize(10)
                .isSubsetOf("171", "342", "513");
    }

    @Test
    void aGenomeGetsAllElevenKindsOfEvent() throws IOException {
        plant("source", "1", "plant", "3");
        plant("pair", "1", "events", folder + "/source.ref.fa", "1000", "0.012");
        assertTruthHolds();
        assertThat(rows("pair.events.bed").stream().map(row -> row[3] + row[5]).distinct())
                .hasSize(11);
    }

    @Test
    void theSeedDecidesThePair() throws IOException {
        plant("first", "1", "array");
        plant("again", "1", "array");
        plant("other", "2", "array");
        assertThat(genome("first.query.fa")).isEqualTo(genome("again.query.fa")).isNotEqualTo(genome("other.query.fa"));
    }

    private void plant(String prefix, String... arguments) throws IOException {
        PairPlanter.main(Stream.concat(Stream.of(folder + "/" + prefix), Stream.of(arguments))
                .toArray(String[]::new));
    }

    private void assertTruthHolds() throws IOException {
        Map<String, String> reference = genome("pair.ref.fa");
        Map<String, String> query = genome("pair.query.fa");
        List<String[]> variants = rows("pair.vcf");
        assertThat(query.keySet()).isEqualTo(reference.keySet());
        reference.forEach(
                (name, bases) -> assertThat(applied(variants, name, bases).equals(query.get(name)))
                        .as(name)
                        .isTrue());
        Map<String, String[]> byEnd = new HashMap<>();
        variants.forEach(row -> byEnd.put(row[0] + " " + (Integer.parseInt(row[1]) - 1 + row[3].length()), row));
        for (String[] event : rows("pair.events.bed")) {
            assertThat(byEnd)
                    .hasEntrySatisfying(event[0] + " " + event[2], row -> assertEventIs(event, row[3], row[4]));
        }
    }

    private static void assertEventIs(String[] event, String before, String after) {
        int length = Integer.parseInt(event[4]);
        switch (event[3]) {
            case "deletion" -> assertThat(before.length() - after.length()).isEqualTo(length);
            case "inversion" ->
                assertThat(sharesAWordReversed(before, after) ? before.length() : 0)
                        .isEqualTo(length);
            default -> assertThat(after.length() - before.length()).isEqualTo(length);
        }
    }

    private static boolean sharesAWordReversed(String before, String after) {
        StringBuilder turned = new StringBuilder();
        after.chars().forEach(base -> turned.append("TGCA".charAt("ACGT".indexOf(base))));
        turned.reverse();
        return Stream.iterate(0, at -> at + 20 <= before.length(), at -> at + 1)
                .anyMatch(at -> turned.indexOf(before.substring(at, at + 20)) >= 0);
    }

    private static String applied(List<String[]> variants, String name, String bases) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (String[] row : variants) {
            if (row[0].equals(name)) {
                int at = Integer.parseInt(row[1]) - 1;
                assertThat(bases.substring(at, at + row[3].length()))
                        .isEqualTo(row[3])
                        .isNotEqualTo(row[4]);
                result.append(bases, copied, at).append(row[4]);
                copied = at + row[3].length();
            }
        }
        return result.append(bases, copied, bases.length()).toString();
    }

    private Map<String, String> genome(String file) throws IOException {
        Map<String, String> records = new HashMap<>();
        for (String text : Files.readString(folder.resolve(file)).substring(1).split(">", -1)) {
            String[] parts = text.split("\n", 2);
            records.put(parts[0], parts[1].replace("\n", ""));
        }
        return records;
    }

    private List<String[]> rows(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t", -1))
                .toList();
    }
}
