package org.caudex.variants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.testing.Genomes.reverseComplement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.caudex.align.AlignSettings;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Aligner;
import org.caudex.align.Alignment;
import org.caudex.align.Cigar;
import org.caudex.align.CigarBuilder;
import org.caudex.cli.CommandTest;
import org.caudex.concurrent.Workers;
import org.caudex.index.Reference;
import org.caudex.sequence.Records;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.caudex.variants.structural.StructuralEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Planted events, each on both strands of the query. */
class EventsTest extends CommandTest {
    /** Chance matches move a breakpoint by a few bases. */
    private static final int TOLERANCE = 15;

    private final Random random = new Random(11);
    private final String genome = Genomes.random(random, 30_000);
    private final String plasmid = Genomes.random(random, 8000);

    private String part(int from, int to) {
        return genome.substring(from, to);
    }

    private String inverted(int from, int to) {
        return reverseComplement(part(from, to));
    }

    private String replaced(int from, int to, String bases) {
        return part(0, from) + bases + part(to, genome.length());
    }

    private void assertEvents(String query, String... expected) {
        assertEvents(List.of(genome, plasmid), List.of(query), expected);
    }

    /** An expected event is record, start, end, kind and length. */
    private void assertEvents(List<String> reference, List<String> query, String... expected) {
        write("r.fa", Genomes.fasta("r", reference));
        for (List<String> strand :
                List.of(query, query.stream().map(Genomes::reverseComplement).toList())) {
            write("q.fa", Genomes.fasta("q", strand));
            List<String> found =
                    caudex("align %r.fa %q.fa -o %o.paf --events -").lines();
            assertThat(found).hasSameSizeAs(expected);
            for (int i = 0; i < expected.length; i++) {
                assertThat(areClose(found.get(i).split("\t", -1), expected[i].split(" ", -1)))
                        .as(found + " has " + expected[i])
                        .isTrue();
            }
        }
    }

    private static boolean areClose(String[] found, String[] expected) {
        return found[0].equals(expected[0])
                && found[3].equals(expected[3])
                && List.of(1, 2, 4).stream()
                        .allMatch(
                                i -> Math.abs(Integer.parseInt(found[i]) - Integer.parseInt(expected[i])) <= TOLERANCE);
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 100, 150, 400, 5000})
    void eachLocalKindIsOneEvent(int length) {
        int end = 10_000 + length;
        String stretch = "r0 10000 " + end;
        assertEvents(replaced(10_000, end, ""), stretch + " deletion " + length);
        assertEvents(replaced(10_000, 10_000, Genomes.random(random, length)), "r0 10000 10000 insertion " + length);
        assertEvents(replaced(end, end, part(10_000, end)), stretch + " duplication " + length);
        assertEvents(replaced(10_000, end, inverted(10_000, end)), stretch + " inversion " + length);
        assertEvents(replaced(10_000, end, Genomes.random(random, length)), stretch + " replacement " + length);
    }

    @Test
    void basesGainedOrLostBesideAnInversionLieAtThatBreakpoint() {
        String inversion = "r0 10000 15000 inversion 5000";
        String turned = inverted(10_000, 15_000);
        assertEvents(
                replaced(10_000, 15_000, turned + Genomes.random(random, 700)),
                inversion,
                "r0 15000 15000 insertion 700");
        assertEvents(replaced(9000, 15_000, turned), "r0 9000 10000 deletion 1000", inversion);
    }

    @Test
    void eventsStartAtFiftyBases() {
        assertEvents(replaced(10_000, 10_049, ""));
        assertEvents(replaced(10_000, 10_050, ""), "r0 10000 10050 deletion 50");
        assertEvents(replaced(10_000, 10_000, part(9950, 10_000)), "r0 9950 10000 duplication 50");
    }

    @Test
    void aTandemCopyMayHaveDivergedButADistantOneIsAnInsertion() {
        StringBuilder copy = new StringBuilder(part(10_000, 12_000));
        for (int at = 1950; at > 0; at -= 30) {
            copy.replace(at, at + 1, at % 300 == 0 ? "" : reverseComplement(copy.substring(at, at + 1)));
        }
        assertEvents(replaced(12_000, 12_000, copy.toString()), "r0 10000 12000 duplication 2000");
        assertEvents(replaced(10_000, 10_000, copy.toString()), "r0 10000 12000 duplication 2000");
        assertEvents(replaced(20_000, 20_000, part(10_000, 12_000)), "r0 20000 20000 insertion 2000");
    }

    @Test
    void aMovedPieceIsOneEvent() {
        String start = part(0, 3000) + part(5000, 20_000);
        String end = part(20_000, 30_000);
        assertEvents(start + part(3000, 5000) + end, "r0 3000 5000 relocation 2000");
        assertEvents(start + inverted(3000, 5000) + end, "r0 3000 5000 relocation 2000");
        assertEvents(
                List.of(genome, plasmid),
                List.of(
                        replaced(3000, 5000, ""),
                        plasmid.substring(0, 4000) + part(3000, 5000) + plasmid.substring(4000)),
                "r0 3000 5000 translocation 2000");
        assertEvents(replaced(9000, 9000, plasmid), "r1 0 8000 translocation 8000");
        assertEvents(part(0, 15_000) + plasmid.substring(4000), "r1 4000 8000 translocation 4000");
    }

    @Test
    void anInversionIsOneEventWhateverItsFlanksAndContigs() {
        assertEvents(replaced(2000, 27_000, inverted(2000, 27_000)), "r0 2000 27000 inversion 25000");
        assertEvents(replaced(0, 4000, inverted(0, 4000)), "r0 0 4000 inversion 4000");
        assertEvents(
                List.of(genome),
                List.of(part(0, 10_000) + inverted(14_000, 20_000), inverted(10_000, 14_000) + part(20_000, 30_000)),
                "r0 10000 20000 inversion 10000");
        assertEvents(
                replaced(10_000, 20_000, inverted(15_000, 20_000) + inverted(10_000, 14_000)),
                "r0 10000 20000 inversion 10000",
                "r0 14000 15000 deletion 1000");
    }

    @Test
    void anotherOriginIsNoEvent() {
        assertEvents(part(12_000, 30_000) + part(0, 12_000));
        assertEvents(part(12_000, 30_000) + part(0, 12_500));
        assertEvents(part(12_000, 20_000) + part(21_000, 30_000) + part(0, 12_000), "r0 20000 21000 deletion 1000");
        assertEvents(
                inverted(10_000, 14_000) + part(20_000, 30_000) + part(0, 10_000) + inverted(14_000, 20_000),
                "r0 10000 20000 inversion 10000");
    }

    @Test
    void contigsAndRunsOfNAreNoEvents() {
        List<String> draft = List.of(part(20_100, 30_000), inverted(0, 9000), part(8945, 9300), part(9245, 20_000));
        assertEvents(List.of(genome), draft);
        assertEvents(draft, List.of(genome));
        for (String scaffold :
                List.of(replaced(10_000, 10_500, "N".repeat(100)), replaced(10_000, 10_000, "N".repeat(500)))) {
            assertEvents(scaffold);
            assertEvents(List.of(scaffold), List.of(genome));
        }
        assertEvents(
                List.of(genome), List.of(part(0, 9000) + "N".repeat(100) + part(16_000, 19_000), part(9000, 16_000)));
    }

    @Test
    void aJunctionAcrossARunOfNIsAnEventIfItsFlanksDisagree() {
        String misjoined = part(15_000, 25_000) + "N".repeat(100) + inverted(2000, 9000);
        assertEvents(misjoined, "r0 9000 25000 inversion 16000");
        assertEvents(List.of(misjoined), List.of(part(15_000, 25_000)));
        String gap = "N".repeat(100);
        assertEvents(
                List.of(replaced(9000, 14_000, gap + inverted(9000, 14_000) + gap)),
                List.of(genome),
                "r0 9100 14100 inversion 5000");
        assertEvents(List.of(replaced(9000, 14_000, gap), part(9000, 14_000)), List.of(genome));
        assertEvents(
                part(10_000, 20_000) + "N".repeat(100) + plasmid.substring(3000), "r1 3000 8000 translocation 5000");
    }

    @Test
    void neighbouringInversionsLeaveWhatLiesBetweenThemInPlace() {
        String first = "r0 5000 14000 inversion 9000";
        String start = part(0, 5000) + inverted(5000, 14_000);
        assertEvents(
                start + part(14_000, 15_000) + inverted(15_000, 22_000) + part(22_000, 30_000),
                first,
                "r0 15000 22000 inversion 7000");
        assertEvents(start + inverted(14_000, 22_000) + part(22_000, 30_000), first, "r0 14000 22000 inversion 8000");
    }

    @Test
    void anEventWhoseJunctionsLieInTwoContigsIsListedOnce() {
        String far = Genomes.random(random, 120_000);
        assertEvents(
                List.of(part(0, 7000) + far + part(7000, 30_000)),
                List.of(part(0, 3000) + far + part(3000, 5000), part(5000, 30_000)),
                "r0 3000 7000 relocation 4000");
        assertEvents(
                List.of(genome, plasmid),
                List.of(part(0, 20_000) + plasmid.substring(5000), plasmid.substring(0, 5000) + part(20_000, 30_000)),
                "r1 0 5000 translocation 5000");
    }

    @Test
    void aQueryWithThePlasmidOnlyHasNoEvent() {
        assertEvents(plasmid.substring(3000) + plasmid.substring(0, 3000));
        caudex("align %r.fa %q.fa --callable %c.bed --json %j.json").out();
        assertThat(read("c.bed")).isEqualTo("r1\t0\t8000\n");
        assertThat(compactJson("j.json")).contains("\"unaligned_records\":[\"r0\"]");
    }

    @Test
    void anInversionThatAnAlignmentRunsThroughIsFound() {
        String query = replaced(10_000, 10_080, inverted(10_000, 10_080));
        CigarBuilder cigar = new CigarBuilder();
        for (int i = 0; i < genome.length(); i++) {
            cigar.add(genome.charAt(i) == query.charAt(i) ? Cigar.MATCH : Cigar.MISMATCH, 1);
        }
        List<Alignment> alignments = List.of(new Alignment(0, 0, false, cigar.build()));
        AlignedGenomes genomes =
                Genomes.aligned(Genomes.pack(List.of(genome)), Genomes.pack(List.of(query)), alignments);
        assertThat(new Differences(genomes, Workers.of(1)).summary().events())
                .extracting(StructuralEvent::kind)
                .containsExactly(StructuralEvent.Kind.INVERSION);
    }

    @Test
    void theEventsOfShuffledGenomesLieInsideTheirRecords() {
        Seeds.forEach(60, seeded -> {
            List<String> pieces = new ArrayList<>();
            for (int at = 0, end; at < genome.length(); at = end) {
                end = Math.min(genome.length(), at + 100 + seeded.nextInt(3000));
                pieces.add(part(at, end));
            }
            Reference reference = Reference.of(Genomes.pack(scrambled(seeded, pieces)), "r");
            AlignedGenomes genomes = new Aligner(reference, AlignSettings.DEFAULT, Workers.of(1))
                    .align(Genomes.pack(scrambled(seeded, pieces)));
            List<StructuralEvent> events =
                    new Differences(genomes, Workers.of(1)).summary().events();
            assertThat(events).isNotEmpty().doesNotHaveDuplicates();
            for (StructuralEvent event : events) {
                assertThat(event.length()).isBetween(StructuralEvent.MIN_LENGTH, 2 * genome.length());
                assertInside(genomes.reference().records(), event.referenceStart(), event.referenceEnd());
                assertInside(genomes.query().records(), event.queryStart(), event.queryEnd());
            }
        });
    }

    private static void assertInside(Records records, long start, long end) {
        assertThat(end).isBetween(start, records.end(records.recordAt(start)));
    }

    private static List<String> scrambled(Random random, List<String> pieces) {
        List<String> order = new ArrayList<>(pieces);
        Collections.rotate(order, random.nextInt(order.size()));
        Collections.swap(order, random.nextInt(order.size()), random.nextInt(order.size()));
        StringBuilder text = new StringBuilder();
        for (String piece : order) {
            text.append(
                    switch (random.nextInt(14)) {
                        case 0 -> "";
                        case 1 -> reverseComplement(piece);
                        case 2 -> piece + piece;
                        case 3 -> piece + "N".repeat(20);
                        case 4 -> piece + " ";
                        default -> piece;
                    });
        }
        return List.of(text.toString().strip().split(" "));
    }
}
