package org.caudex.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.caudex.concurrent.Workers;
import org.caudex.index.Reference;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Records;
import org.caudex.sequence.Strands;
import org.caudex.testing.Genomes;
import org.caudex.testing.Mutations;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ComparisonTest {
    private static final int[] LENGTHS = {1, 2, 3, 5, 8, 13, 16, 17, 20, 24, 31, 32, 33, 36, 48, 63, 64, 65, 90, 200};

    @ParameterizedTest
    @EnumSource(MatchMode.class)
    void findsWhatBruteForceFinds(MatchMode mode) {
        Seeds.forEach(250, random -> {
            int minLength = LENGTHS[random.nextInt(LENGTHS.length)];
            int size = minLength < 8 ? 60 : 500;
            List<String> reference = Genomes.reference(random, size);
            check(reference, Genomes.tricky(random, size, reference), mode, minLength, random);
        });
    }

    @ParameterizedTest
    @EnumSource(MatchMode.class)
    void findsWhatBruteForceFindsInPeriodicText(MatchMode mode) {
        Seeds.forEach(24, random -> {
            String text = List.of("A".repeat(900), "ACT".repeat(300), "AT".repeat(450), Genomes.fibonacci(900))
                    .get(random.nextInt(4));
            String query = text.substring(random.nextInt(400)) + Genomes.random(random, 1) + text.substring(700);
            check(List.of(text.substring(random.nextInt(400))), List.of(query), mode, 20, random);
        });
    }

    @Test
    void findsWhatBruteForceFindsInARepeatFamily() {
        Seeds.forEach(40, random -> {
            String unit = Genomes.random(random, 30 + random.nextInt(90));
            int minLength = 16 + random.nextInt(30);
            check(family(random, unit, 40), family(random, unit, 6), MatchMode.MUMREF, minLength, random);
        });
    }

    /** Only in so large a reference does the prefix of a landmark take up most of a match. */
    @Test
    void landmarksFindWhatTheFullIndexFindsInALargeReference() {
        Random random = new Random(1);
        String unit = Genomes.random(random, 200);
        String unique = Genomes.random(random, 450_000, "AACGTT");
        List<String> records = new ArrayList<>(family(random, unit, 500));
        records.add(unique);
        List<String> queries = new ArrayList<>(family(random, unit, 100));
        queries.add(Mutations.mutated(random, unique.substring(0, 60_000), 14, 2));
        PackedDna text = Genomes.pack(records);
        Reference indexed = Reference.of(text, "reference");
        indexed.dnaIndex(Workers.of(2));
        for (int minLength : new int[] {16, 17, 18, 19, 20, 22, 35}) {
            Reference plain = Reference.of(text, "reference");
            assertThat(uniqueMatches(plain, queries, minLength))
                    .hasSizeGreaterThan(300)
                    .isEqualTo(uniqueMatches(indexed, queries, minLength));
            assertThat(plain.hasIndex()).isFalse();
        }
    }

    /** A suffix that ends early is filled up with A, so it can seem to be the longest copy of a query's run of A. */
    @Test
    void aShortSuffixHidesNoMatchThatEndsInARunOfA() {
        Random random = new Random(1);
        String flank = Genomes.random(random, 31, "CGT");
        // The first record only makes the prefixes long.
        List<String> records = List.of(Genomes.random(random, 2_200_000, "CGT"), flank + "ACAAAAAAAG", "GGAC");
        List<String> queries = new ArrayList<>();
        for (int run = 200; run < 400; run++) {
            queries.add(flank + "AC" + "A".repeat(run));
        }
        Reference reference = Reference.of(Genomes.pack(records), "reference");
        assertThat(uniqueMatches(reference, queries, 40))
                .filteredOn("0 2200001 40"::equals)
                .hasSameSizeAs(queries);
        assertThat(reference.hasIndex()).isFalse();
    }

    private static List<String> uniqueMatches(Reference reference, List<String> queries, int minLength) {
        Comparison.Settings settings = new Comparison.Settings(MatchMode.MUMREF, minLength, Strands.BOTH, false);
        Recorder recorder = new Recorder(new ArrayList<>());
        new Comparison(reference, settings, Workers.of(2))
                .run(List.of(Genomes.pack(queries)).iterator(), recorder);
        return recorder.events();
    }

    /** Returns a record of copies of the unit's ends, which differ a little and may be cut by an N. */
    private static List<String> family(Random random, String unit, int copies) {
        StringBuilder record = new StringBuilder();
        for (int copy = 0; copy < copies; copy++) {
            record.append(Mutations.mutated(random, unit.substring(random.nextInt(unit.length() / 2)), 30, 2));
            record.append(Genomes.random(random, random.nextInt(3), "ACGTN"));
        }
        return List.of(record.toString());
    }

    @Test
    void aSliceWithTooManyMatchesToHoldHandsThemOverInOrder() {
        Random random = new Random(1);
        List<String> reference = List.of(Genomes.random(random, 5000));
        List<String> query = List.of(Genomes.random(random, 5000));
        Comparison.Settings settings = new Comparison.Settings(MatchMode.MEM, 3, Strands.FORWARD, false);
        List<String> expected = bruteForce(Genomes.joined(reference), query, settings);
        assertThat(expected).hasSizeGreaterThan(2 * MemScanner.MAX_HELD_MATCHES);
        Recorder recorder = new Recorder(new ArrayList<>());
        new Comparison(Reference.of(Genomes.pack(reference), "reference"), settings, Workers.of(2))
                .run(List.of(Genomes.pack(query)).iterator(), recorder);
        assertThat(recorder.events()).isEqualTo(expected);
    }

    private static void check(List<String> reference, List<String> queries, MatchMode mode, int least, Random random) {
        Strands strands = Strands.values()[random.nextInt(3)];
        Comparison.Settings settings = new Comparison.Settings(mode, least, strands, false);
        List<String> expected = bruteForce(Genomes.joined(reference), queries, settings);
        Workers workers = Workers.of(1 + random.nextInt(3));
        int split = random.nextInt(queries.size() + 1);
        List<PackedDna> batches =
                List.of(Genomes.pack(queries.subList(0, split)), Genomes.pack(queries.subList(split, queries.size())));
        for (boolean indexed : new boolean[] {false, true}) {
            // The scanners of unique matches never give up, always do, or do so on the way.
            for (int wordsPerBase : mode == MatchMode.MEM ? new int[] {0} : new int[] {1 << 20, -1, 0}) {
                Reference index = Reference.of(Genomes.pack(reference), "reference");
                if (indexed) {
                    index.dnaIndex(workers);
                }
                Comparison.Tuning tuning = new Comparison.Tuning(1 + random.nextInt(3000), wordsPerBase);
                Recorder recorder = new Recorder(new ArrayList<>());
                new Comparison(index, settings, workers, tuning).run(batches.iterator(), recorder);
                assertThat(recorder.events()).isEqualTo(expected);
            }
        }
    }

    private record Recorder(List<String> events) implements MatchSink {
        @Override
        public void beginStrand(Records queries, int record, boolean reverse) {
            events.add(queries.length(record) + (reverse ? "-" : "+"));
        }

        @Override
        public void match(long referenceStart, int queryStart, int length) {
            events.add(queryStart + " " + referenceStart + " " + length);
        }
    }

    private static List<String> bruteForce(String reference, List<String> queries, Comparison.Settings settings) {
        List<String> events = new ArrayList<>();
        for (String record : queries) {
            for (boolean reverse : new boolean[] {false, true}) {
                if (settings.strands().includes(reverse)) {
                    events.add(record.length() + (reverse ? "-" : "+"));
                    String strand = reverse ? Genomes.reverseComplement(record) : record;
                    addMatches(reference, strand, Genomes.joined(queries), settings, events);
                }
            }
        }
        return events;
    }

    private static void addMatches(
            String reference, String strand, String file, Comparison.Settings settings, List<String> events) {
        for (int q = 0; q < strand.length(); q++) {
            for (int r = 0; r < reference.length(); r++) {
                boolean extendsLeft = q > 0
                        && r > 0
                        && Genomes.isBase(strand.charAt(q - 1))
                        && strand.charAt(q - 1) == reference.charAt(r - 1);
                int length = extendsLeft ? 0 : Genomes.commonPrefix(strand, q, reference, r);
                if (length >= settings.minLength()
                        && qualifies(strand.substring(q, q + length), reference, strand, file, settings.mode())) {
                    events.add(q + " " + r + " " + length);
                }
            }
        }
    }

    private static boolean qualifies(String match, String reference, String strand, String file, MatchMode mode) {
        return switch (mode) {
            case MEM -> true;
            case MUMREF -> once(reference, match);
            case MUM -> once(reference, match) && once(strand, match);
            case STRICT_MUM ->
                once(reference + Genomes.reverseComplement(reference), match)
                        && once(file + Genomes.reverseComplement(file), match);
        };
    }

    private static boolean once(String text, String match) {
        return text.indexOf(match, text.indexOf(match) + 1) < 0;
    }
}
