package org.caudex.cli.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.testing.Genomes.reverseComplement;
import static org.caudex.testing.Mutations.drifted;
import static org.caudex.testing.Mutations.withSnpEvery;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.caudex.testing.Mutations;
import org.caudex.testing.Outcome;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Genomes in which an aligner may pair the wrong copies of a repeat, or tell the wrong story. */
class PlacingTest extends AlignedPairTest {
    private static final int SEEDS = 3;

    @Test
    void aUnitGainedInATandemArrayIsOneEventWithoutSnps() {
        Seeds.forEach(SEEDS, random -> {
            List<String> units = copies(random, dna(random, 1500 + random.nextInt(1000)), 30, 0.005);
            String left = dna(random, 20_000);
            String right = dna(random, 20_000);
            String reference = left + String.join("", units) + right;
            units.add(20, units.get(20));
            align(reference, left + String.join("", units) + right);

            assertThat(snps()).isEmpty();
            assertThat(column("e.bed", 4))
                    .containsExactly(String.valueOf(units.get(0).length()));
        });
    }

    @Test
    void aUnitGainedAndAnotherLostInOneArrayAreTwoEvents() {
        Seeds.forEach(SEEDS, random -> {
            List<String> units = copies(random, dna(random, 700), 60, 0.01);
            String left = dna(random, 5000);
            String right = dna(random, 5000);
            String reference = left + String.join("", units) + right;
            units.remove(40);
            units.add(15, units.get(15));
            align(reference, left + String.join("", units) + right);

            assertThat(snps()).isEmpty();
            assertThat(kinds()).containsExactly("duplication", "deletion");
        });
    }

    @Test
    void aTransposonOfEachGenomeIsADeletionAndAnInsertion() {
        Seeds.forEach(SEEDS, random -> {
            String family = dna(random, 5000);
            String first = withCopies(random, family, 0.012);
            String second = withCopies(random, family, 0.012);
            String third = dna(random, 20_000);
            align(
                    first + drifted(random, family, 0.004) + second + third,
                    first + second + drifted(random, family, 0.004) + third);

            assertThat(kinds()).containsExactly("deletion", "insertion");
            assertThat(snps()).isEmpty();
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 1000, 4000})
    void aTransposonInAShortContigIsAnInsertion(int flank) {
        Seeds.forEach(SEEDS, random -> {
            String element = dna(random, 6000);
            String host = dna(random, 30_000 + random.nextInt(30_000));
            String contig = host.substring(20_000 - flank, 20_000) + element + host.substring(19_990, 20_000 + flank);
            align(host + drifted(random, element, 0.01) + dna(random, 5000), contig);

            assertThat(kinds()).containsExactly("insertion");
            assertThat(snps()).isEmpty();
        });
    }

    @Test
    void aContigThatEndsInANewTransposonHasNoSnpsAndNoDeletion() {
        Seeds.forEach(SEEDS, random -> {
            String family = dna(random, 5000);
            String host = dna(random, 20_000);
            align(host + withCopies(random, family, 0.015), host.substring(0, 15_000) + drifted(random, family, 0.015));

            assertThat(snps()).isEmpty();
            assertThat(kinds()).isEmpty();
        });
    }

    @Test
    void insertionsInASegmentalDuplicationStayInTheirCopy() {
        Seeds.forEach(SEEDS, random -> {
            String copy = dna(random, 30_000);
            String start = dna(random, 10_000) + copy + dna(random, 10_000);
            String end = dna(random, 10_000);
            String second = copy.substring(0, 10_000)
                    + dna(random, 300)
                    + copy.substring(10_000, 20_000)
                    + dna(random, 300)
                    + copy.substring(20_000);
            align(start + copy + end, drifted(random, start + second + end, 0.001));

            assertThat(kinds()).containsExactly("insertion", "insertion");
            assertThat(column("e.bed", 1)).allMatch(place -> Integer.parseInt(place) > start.length());
        });
    }

    @Test
    void theRowsOfACollapsedRepeatAreFilteredAndNotCallable() {
        Seeds.forEach(SEEDS, random -> {
            String repeat = dna(random, 4000);
            StringBuilder reference = new StringBuilder();
            List<String> draft = new ArrayList<>(List.of(repeat));
            for (int snps : new int[] {3, 8, 12, 20}) {
                String unique = dna(random, 10_000);
                reference.append(unique).append(withSnpEvery(repeat.length() / snps, repeat));
                draft.add(unique + repeat.substring(0, 77));
            }
            align(List.of(reference.toString()), draft);

            assertThat(column("v.vcf", 6)).isNotEmpty().containsOnly("repeat");
            assertThat(isCallable(12_000)).isFalse();
        });
    }

    @Test
    void aDeletionMayEndInATerminalRepeat() {
        Seeds.forEach(SEEDS, random -> {
            String repeat = dna(random, 634);
            String provirus = repeat + dna(random, 8000) + drifted(random, repeat, 0.003);
            align(provirus, drifted(random, provirus.substring(6000, 7000) + repeat.substring(66, 566), 0.05));

            assertThat(kinds()).containsExactly("deletion");
            assertThat(Integer.parseInt(column("e.bed", 4).get(0))).isBetween(1670, 1730);
        });
    }

    @Test
    void telomeresOfOtherLengthsDoNotInvertTheChromosome() {
        String middle = dna(new Random(1), 40_000);
        align(
                "CCCTAA".repeat(1000) + middle + "TTAGGG".repeat(500),
                "CCCTAA".repeat(400) + middle + "TTAGGG".repeat(1500));

        assertThat(kinds()).doesNotContain("inversion", "relocation");
        assertThat(isCallable(20_000)).isTrue();
    }

    @Test
    void aGeneGoesToTheAlleleThatItEqualsAndNoSecondaryScoresMore() {
        Seeds.forEach(SEEDS, random -> {
            List<String> alleles = new ArrayList<>(List.of(dna(random, 900)));
            while (alleles.size() < 150) {
                alleles.add(Mutations.withSnpsAt(alleles.get(random.nextInt(alleles.size())), random.nextInt(900)));
            }
            List<String> contigs = new ArrayList<>();
            alleles.subList(120, 150).forEach(allele -> contigs.add(dna(random, 500) + allele + dna(random, 500)));
            align(alleles, contigs);

            assertThat(column("o.paf", 9)).hasSize(30).containsOnly("900");
            assertThat(caudex("align %r.fa %q.fa --keep all").lines().stream().filter(line -> line.contains("tp:A:P")))
                    .hasSize(30)
                    .allMatch(line -> line.contains("AS:i:1800"));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01})
    void inversionsBetweenRepeatsAreInversionsAndNothingElse(double drift) {
        Seeds.forEach(SEEDS, random -> {
            StringBuilder reference = new StringBuilder(dna(random, 10_000));
            StringBuilder query = new StringBuilder(reference);
            for (int i = 0; i < 8; i++) {
                String repeat = dna(random, 2500);
                String piece = repeat + dna(random, 4000) + reverseComplement(drifted(random, repeat, drift));
                String flank = dna(random, 10_000);
                reference.append(piece).append(flank);
                query.append(reverseComplement(piece)).append(flank);
            }
            align(reference.toString(), Mutations.mutated(random, query.toString(), 300, 4));

            assertThat(kinds()).hasSize(8).containsOnly("inversion");
        });
    }

    @Test
    void aPlastidInItsOtherOrientationAlignsWhole() {
        Seeds.forEach(SEEDS, random -> {
            String large = dna(random, 85_000);
            String repeat = dna(random, 25_000);
            String small = dna(random, 18_000);
            String theirs = withSnpEvery(5000, repeat);
            align(
                    large + repeat + small + reverseComplement(repeat),
                    large + theirs + reverseComplement(theirs + small));

            assertThat(kinds()).containsExactly("inversion");
            assertThat(snps()).hasSize(10);
            assertThat(compactJson("f.json")).containsPattern("\"query\":.*\"bases_aligned\":15(3000|29\\d\\d)");
        });
    }

    @Test
    void aTriplicationIsOneEvent() {
        Random random = new Random(1);
        StringBuilder reference = new StringBuilder(dna(random, 3000));
        StringBuilder query = new StringBuilder(reference);
        for (int i = 0; i < 40; i++) {
            String unit = dna(random, 100 + random.nextInt(101));
            String flank = dna(random, 3000);
            reference.append(unit).append(flank);
            query.append(unit.repeat(3)).append(drifted(random, flank, 0.001));
        }
        align(reference.toString(), query.toString());

        assertThat(kinds()).hasSize(40).containsOnly("duplication");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100})
    void anEventNamesEachMisjoinedScaffoldAndSaysThatItSawOneJunction(int unknown) {
        Random random = new Random(unknown);
        List<String> pieces =
                Stream.generate(() -> dna(random, 15_000)).limit(24).toList();
        List<String> scaffolds = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            String far = pieces.get(12 + (i + 5) % 12);
            scaffolds.add(pieces.get(i) + "N".repeat(unknown) + (random.nextBoolean() ? far : reverseComplement(far)));
        }
        align(List.of(String.join("", pieces)), scaffolds);

        assertThat(column("e.bed", 5)).hasSize(12).doesNotHaveDuplicates();
        caudex("align %r.fa %q.fa --html %p.html").out();
        assertThat(read("p.html")).contains("only one junction was seen");
    }

    @Test
    void contigsThatDisagreeGiveConflictsWhicheverHasTheReferenceBase() {
        String reference = dna(new Random(1), 100_000);
        String other = reference.substring(0, 41_000)
                + withSnpEvery(1000, reference.substring(41_000, 60_000))
                + reference.substring(60_000);
        for (List<String> sources : List.of(List.of(reference, other), List.of(other, reference))) {
            align(
                    List.of(reference),
                    List.of(sources.get(0).substring(0, 62_000), sources.get(1).substring(40_000)));

            assertThat(column("v.vcf", 6)).hasSize(19).containsOnly("conflict");
            assertThat(isCallable(50_500)).isFalse();
            assertThat(isCallable(50_501)).isTrue();
            assertThat(compactJson("f.json")).contains("\"snps\":19");
        }
    }

    @Test
    void twoHaplotypesInOneFileDrawAWarningAndNothingHasMoved() {
        Seeds.forEach(SEEDS, random -> {
            String reference = dna(random, 100_000);
            String first = reference.substring(0, 40_000) + reference.substring(43_000);
            String second =
                    reference.substring(0, 20_000) + reference.substring(23_000, 70_000) + reference.substring(73_000);
            Outcome outcome =
                    align(List.of(reference), List.of(drifted(random, first, 0.003), drifted(random, second, 0.003)));

            assertThat(kinds()).containsOnly("deletion");
            assertThat(outcome.err())
                    .contains("warning", "two haplotypes", "only as further copies: q1")
                    .doesNotContain("did not align");
            assertThat(compactJson("f.json")).contains("\"unaligned_records\":[],\"redundant_records\":[\"q1\"]");
            assertThat(isCallable(21_000)).isFalse();
        });
    }

    @Test
    void readsAsTheQueryDrawAWarningFromAlignAndCore() {
        Random random = new Random(1);
        String reference = dna(random, 40_000);
        List<String> reads = random.ints(60, 0, 35_000)
                .mapToObj(at -> drifted(random, reference.substring(at, at + 5000), 0.01))
                .toList();

        assertThat(align(List.of(reference), reads).err()).contains("warning", "assemble reads first");
        assertThat(caudex("core %r.fa %q.fa").err()).contains("warning", "assemble reads first");
    }

    private static List<String> copies(Random random, String unit, int count, double drift) {
        return new ArrayList<>(
                Stream.generate(() -> drifted(random, unit, drift)).limit(count).toList());
    }

    private static String withCopies(Random random, String family, double drift) {
        StringBuilder bases = new StringBuilder(dna(random, 5000));
        copies(random, family, 5, drift).forEach(copy -> bases.append(copy).append(dna(random, 5000)));
        return bases.toString();
    }
}
