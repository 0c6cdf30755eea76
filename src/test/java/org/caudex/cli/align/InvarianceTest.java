package org.caudex.cli.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.testing.Genomes.reverseComplement;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.caudex.testing.Mutations;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

/** One genome gets one answer, wherever its records start, on whichever strand and in whatever order they come. */
class InvarianceTest extends AlignedPairTest {
    /** Each record starts with so many unique bases, within which a cut may change the calls. */
    private static final int CUT_END = 400;

    /** The rows that pass, the events and the callable stretches, by the reference alone. */
    private List<String> calls() {
        return Stream.of(
                        rows("v.vcf").stream()
                                .filter(row -> row[6].equals("PASS"))
                                .map(row -> Arrays.copyOf(row, 5)),
                        rows("e.bed").stream().map(row -> Arrays.copyOf(row, 5)),
                        rows("c.bed").stream())
                .flatMap(rows -> rows.map(row -> String.join(" ", row)))
                .toList();
    }

    @Test
    void genomesFullOfRepeatsGiveTheSameCallsShiftedFlippedAndReordered() {
        Seeds.forEach(12, random -> {
            List<String> pieces = piecesWithRepeats(random);
            List<String> reference = List.of(String.join("", pieces));
            List<String> query = relative(random, pieces);
            align(reference, query);
            List<String> calls = calls();
            assertThat(calls).hasSizeGreaterThan(100);

            List<String> changed = new ArrayList<>(query);
            changed.replaceAll(record -> record.substring(1 + random.nextInt(CUT_END / 2)));
            align(reference, changed);
            assertThat(calls()).as("shifted").isEqualTo(calls);

            changed.replaceAll(record -> random.nextInt(4) > 0 ? reverseComplement(record) : record);
            Collections.shuffle(changed, random);
            align(reference, changed);
            assertThat(calls()).as("flipped and reordered").isEqualTo(calls);
        });
    }

    @Test
    void aRealGenomeGivesTheSameCallsFlippedAndFromAnIndex() throws IOException {
        List<String> reference = List.of(basesOf(G27));
        String query = basesOf(SJM180);
        align(reference, List.of(query));
        List<String> calls = calls();
        String alignments = read("o.paf");

        caudex("index %r.fa -o %r.cdx").out();
        assertThat(caudex("align %r.cdx %q.fa").out()).isEqualTo(alignments);
        align(reference, List.of(reverseComplement(query)));
        assertThat(calls()).isEqualTo(calls);
    }

    private static String basesOf(String file) throws IOException {
        return Files.readString(Path.of(file)).replaceAll(">.*|\n", "");
    }

    /** Returns unique stretches, transposons on both strands, tandem arrays and copies of earlier pieces. */
    private static List<String> piecesWithRepeats(Random random) {
        List<String> families = List.of(dna(random, 300), dna(random, 1300), dna(random, 5000));
        List<String> pieces = new ArrayList<>(List.of(dna(random, 2000)));
        while (pieces.size() < 90) {
            String piece = switch (random.nextInt(6)) {
                case 0, 1 -> families.get(random.nextInt(families.size()));
                case 2 -> dna(random, 2 + random.nextInt(200)).repeat(3 + random.nextInt(30));
                case 3 -> pieces.get(random.nextInt(pieces.size()));
                default -> dna(random, 100 + random.nextInt(6000));
            };
            piece = Mutations.mutated(random, piece, 50 + random.nextInt(2000), 3);
            pieces.add(random.nextBoolean() ? piece : reverseComplement(piece));
        }
        return pieces;
    }

    /** Returns a few records in which pieces are lost, gained, doubled, turned round and parted by unknown letters. */
    private static List<String> relative(Random random, List<String> pieces) {
        StringBuilder text = new StringBuilder(dna(random, CUT_END));
        int distance = 15 + random.nextInt(500);
        for (String piece : pieces) {
            String changed = switch (random.nextInt(25)) {
                case 0 -> "";
                case 1 -> reverseComplement(piece);
                case 2 -> piece + piece;
                case 3 -> piece + pieces.get(random.nextInt(pieces.size()));
                default -> piece;
            };
            text.append(Mutations.mutated(random, changed, distance, 6));
            text.append(
                    switch (random.nextInt(30)) {
                        case 0 -> " " + dna(random, CUT_END);
                        case 1 -> "N".repeat(1 + random.nextInt(20));
                        default -> "";
                    });
        }
        return List.of(text.toString().split(" "));
    }
}
