package org.caudex.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.align.NaiveAlignment.mutated;
import static org.caudex.testing.Genomes.reverseComplement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import org.caudex.index.Reference;
import org.caudex.support.Workers;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

class AlignerTest {
    private static final AlignSettings ALL = new AlignSettings(Keep.ALL, 0.7, 100);

    private static AlignedGenomes align(
            List<String> reference, List<String> query, AlignSettings settings, int threads) {
        return new Aligner(Reference.of(Genomes.pack(reference), "reference"), settings, Workers.of(threads))
                .align(Genomes.pack(query));
    }

    private static AlignedGenomes align(String reference, String query) {
        return align(List.of(reference), List.of(query), ALL, 2);
    }

    /** Returns pieces of the reference, mutated and turned, between unrelated bases and unknown letters. */
    static List<String> relative(Random random, List<String> reference) {
        String source = String.join("", reference);
        List<String> records = new ArrayList<>();
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            StringBuilder record = new StringBuilder();
            for (int pieces = random.nextInt(8); pieces > 0; pieces--) {
                int from = random.nextInt(source.length());
                String piece = source.substring(from, Math.min(source.length(), from + random.nextInt(4000)));
                piece = mutated(random, piece, 4 + random.nextInt(100), 1 + random.nextInt(60));
                record.append(random.nextBoolean() ? piece : reverseComplement(piece));
                record.append(Genomes.random(random, random.nextInt(20), random.nextBoolean() ? "N" : "ACGT"));
            }
            records.add(record.toString());
        }
        return records;
    }

    private static void assertTrue(Alignment alignment, String reference, String query, AlignSettings settings) {
        Cigar cigar = alignment.cigar();
        String ofReference = reference.substring((int) alignment.referenceStart(), (int) alignment.referenceEnd());
        String ofQuery = query.substring((int) alignment.queryStart(), (int) alignment.queryEnd());
        NaiveAlignment.assertSpells(cigar, ofReference, alignment.reverse() ? reverseComplement(ofQuery) : ofQuery);
        assertThat(ofReference + "A" + ofQuery).doesNotContain("$", "N".repeat(10));
        assertThat(List.of(cigar.operation(0), cigar.operation(cigar.size() - 1)))
                .allMatch(op -> op < Cigar.INSERTION);
        assertThat(cigar.identity()).isGreaterThanOrEqualTo(settings.minIdentity());
        assertThat(Math.min(ofReference.length(), ofQuery.length())).isGreaterThanOrEqualTo(settings.minLength());
    }

    private static BitSet disjoint(
            List<Alignment> alignments, ToLongFunction<Alignment> start, ToLongFunction<Alignment> end) {
        BitSet covered = new BitSet();
        for (Alignment alignment : alignments) {
            int from = (int) start.applyAsLong(alignment);
            int to = (int) end.applyAsLong(alignment);
            assertThat(covered.get(from, to).isEmpty()).isTrue();
            covered.set(from, to);
        }
        return covered;
    }

    @Test
    void alignmentsSpellBothGenomesAndTheSelectedOnesShareNoBase() {
        int[] seen = new int[2];
        Seeds.forEach(250, random -> {
            List<String> reference = Genomes.reference(random, 8000);
            List<String> query = relative(random, reference);
            AlignSettings settings = new AlignSettings(Keep.ALL, random.nextDouble(), 1 + random.nextInt(150));
            AlignedGenomes aligned = align(reference, query, settings, 3);
            for (Keep keep : Keep.values()) {
                aligned.kept(keep)
                        .forEach(
                                found -> assertTrue(found, Genomes.joined(reference), Genomes.joined(query), settings));
            }
            disjoint(aligned.oneToOne(), Alignment::referenceStart, Alignment::referenceEnd);
            BitSet outsideBest = disjoint(aligned.oneToOne(), Alignment::queryStart, Alignment::queryEnd);
            outsideBest.andNot(disjoint(aligned.best(), Alignment::queryStart, Alignment::queryEnd));
            assertThat(outsideBest.isEmpty()).isTrue();
            AlignedGenomes alone = align(
                    reference, query, new AlignSettings(Keep.BEST, settings.minIdentity(), settings.minLength()), 1);
            assertThat(alone.best()).isEqualTo(aligned.best());
            assertThat(alone.oneToOne()).isEqualTo(aligned.oneToOne());
            seen[0] += aligned.oneToOne().size();
            seen[1] += aligned.secondary().size();
        });
        assertThat(Math.min(seen[0], seen[1])).isGreaterThan(250);
    }

    @Test
    void aMutatedCopyScoresAsTheQuadraticTableDoes() {
        Seeds.forEach(60, random -> {
            String flank = Genomes.random(random, 40);
            String middle = Genomes.random(random, 1500);
            String reference = flank + middle + Genomes.random(random, 40);
            String query = flank + mutated(random, middle, 25, 8) + reference.substring(1540);
            AlignedGenomes aligned = align(reference, random.nextBoolean() ? query : reverseComplement(query));
            assertThat(aligned.best()).hasSize(1);
            assertThat(aligned.best().get(0).cigar().score())
                    .isEqualTo(NaiveAlignment.scores(reference, query)[reference.length()][query.length()]);
        });
    }

    @Test
    void oneAlignmentCrossesManyWindowsAtAnyDivergence() {
        Seeds.forEach(12, random -> {
            String reference = Genomes.random(random, 200_000);
            String query = mutated(random, reference, 6 + random.nextInt(4) * random.nextInt(100), 4);
            AlignedGenomes aligned = align(reference, random.nextBoolean() ? query : reverseComplement(query));
            assertThat(aligned.kept(Keep.ALL)).hasSize(1);
            assertThat(aligned.best().get(0).cigar().referenceSpan()).isGreaterThan(199_950);
            assertThat(aligned.best().get(0).quality()).isEqualTo(Alignment.NO_RIVAL);
        });
    }

    @Test
    void flanksPlaceTheCopiesOfAnExactDuplicationLongerThanAWindow() {
        Random random = new Random(1);
        String copy = Genomes.random(random, 3 * WindowAligner.MAX_LENGTH);
        String reference = Genomes.random(random, 3000) + copy + Genomes.random(random, 3000) + copy;
        AlignedGenomes aligned = align(reference, mutated(random, reference, 500, 3));
        assertThat(aligned.oneToOne()).hasSize(1);
        assertThat(aligned.oneToOne().get(0).cigar().referenceSpan()).isEqualTo(reference.length());
    }

    @Test
    void qualityTellsHowWellARepeatFitsElsewhere() {
        Seeds.forEach(20, random -> {
            String unit = Genomes.random(random, 1200);
            String near = unit.substring(0, 600) + reverseComplement(unit.substring(600, 601)) + unit.substring(601);
            int copies = 2 + random.nextInt(25);
            StringBuilder reference = new StringBuilder();
            for (int copy = 0; copy < copies; copy++) {
                reference
                        .append(Genomes.random(random, 500))
                        .append(random.nextBoolean() ? unit : reverseComplement(unit));
            }
            AlignedGenomes equal = align(reference.toString(), unit);
            assertThat(equal.best()).extracting(Alignment::quality).containsExactly(Alignment.EQUAL_RIVAL);
            assertThat(equal.secondary()).hasSize(Math.min(copies - 1, AlignSettings.MAX_SECONDARY));

            AlignedGenomes better = align(reference + Genomes.random(random, 500) + near, near);
            assertThat(better.best()).extracting(Alignment::referenceStart).containsExactly(reference.length() + 500L);
            assertThat(better.best().get(0).quality()).isEqualTo(Scoring.MATCH + Scoring.MISMATCH);
        });
    }

    @Test
    void aSatelliteIsAlignedOnItsOwnDiagonal() {
        Random random = new Random(2);
        String array = mutated(random, Genomes.random(random, 171).repeat(1200), 300, 1);
        String reference = Genomes.random(random, 2000) + array + Genomes.random(random, 2000);
        AlignedGenomes aligned = align(reference, mutated(random, reference, 1000, 2));
        assertThat(aligned.oneToOne()).hasSize(1);
        assertThat(aligned.oneToOne().get(0).cigar().identity()).isGreaterThan(0.998);
    }

    @Test
    void unrelatedGenomesHaveNoAlignment() {
        Random random = new Random(3);
        assertThat(align(Genomes.random(random, 300_000), Genomes.random(random, 300_000))
                        .kept(Keep.ALL))
                .isEmpty();
    }
}
