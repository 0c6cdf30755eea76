package org.caudex.variants;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.Cigar;
import org.caudex.align.CigarBuilder;
import org.caudex.concurrent.Workers;
import org.caudex.support.PositionSet;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.caudex.variants.small.Filter;
import org.caudex.variants.small.Variant;
import org.junit.jupiter.api.Test;

class VariantsPropertyTest {
    private static List<Variant> variantsOf(AlignedGenomes genomes) {
        List<Variant> variants = new ArrayList<>();
        new Differences(genomes, Workers.of(1)).forEachVariant(variants::add);
        return variants;
    }

    private static BitSet callableOf(AlignedGenomes genomes) {
        BitSet callable = new BitSet();
        PositionSet regions = new Differences(genomes, Workers.of(1)).callable();
        for (int region = 0; region < regions.count(); region++) {
            assertThat(callable.isEmpty() || callable.length() < regions.start(region))
                    .isTrue();
            callable.set((int) regions.start(region), (int) regions.end(region));
        }
        return callable;
    }

    /** What each position of the reference's text turns into. */
    private static String[] applied(String reference, List<Variant> variants) {
        String[] letters = reference.split("");
        for (Variant variant : variants) {
            int at = (int) variant.position();
            assertThat(reference.startsWith(variant.referenceAllele(), at)).isTrue();
            boolean snp =
                    variant.referenceAllele().length() == variant.queryAllele().length();
            letters[at] = snp
                    ? variant.queryAllele()
                    : letters[at] + variant.queryAllele().substring(1);
            for (int deleted = 1; deleted < variant.referenceAllele().length(); deleted++) {
                letters[at + deleted] = "";
            }
        }
        return letters;
    }

    @Test
    void theVariantsOfAWholeRecordTurnItIntoItsQuery() {
        Seeds.forEach(400, random -> {
            RandomAlignments made = new RandomAlignments(random, 3, true, false);
            AlignedGenomes genomes = made.genomes();
            assertThat(String.join("", applied(Genomes.joined(made.reference), variantsOf(genomes))))
                    .isEqualTo(
                            Genomes.joined(List.of(made.alignedQuery(0), made.alignedQuery(1), made.alignedQuery(2))));
            assertThat(callableOf(genomes).cardinality())
                    .isEqualTo(String.join("", made.reference).length());
        });
    }

    /** A gap that moves out of its alignment gets no row, which leaves the alignment's start short or not callable. */
    @Test
    void theVariantsOfAStretchTurnItsCallablePartIntoItsQuery() {
        Seeds.forEach(400, random -> {
            RandomAlignments made = new RandomAlignments(random, 2, false, false);
            AlignedGenomes genomes = made.genomes();
            String[] letters = applied(Genomes.joined(made.reference), variantsOf(genomes));
            BitSet callable = callableOf(genomes);
            for (int i = 0; i < made.query.size(); i++) {
                Alignment alignment = genomes.oneToOne().get(i);
                int first = (int) alignment.referenceStart();
                int end = (int) alignment.referenceEnd();
                String result = String.join("", List.of(letters).subList(first, end));
                if (callable.get(first)) {
                    assertThat(result).isEqualTo(made.alignedQuery(i));
                } else {
                    int from = callable.get(0, end).nextSetBit(first);
                    assertThat(made.alignedQuery(i))
                            .endsWith(String.join("", List.of(letters).subList(from < 0 ? end : from, end)));
                }
            }
        });
    }

    @Test
    void rowsAreSortedNormalizedCountedAndFoundInTheQuery() {
        Seeds.forEach(400, random -> {
            RandomAlignments made = new RandomAlignments(random, 3, false, true);
            AlignedGenomes genomes = made.genomes();
            String reference = Genomes.joined(made.reference);
            List<Variant> variants = variantsOf(genomes);
            long last = 0;
            for (Variant variant : variants) {
                assertThat(variant.position()).isGreaterThanOrEqualTo(last);
                last = variant.position() + variant.referenceAllele().length() - 1;
                check(variant, reference, Genomes.joined(made.query));
            }
            DifferenceSummary summary = new Differences(genomes, Workers.of(2)).summary();
            assertThat(count(variants, growth -> growth < 0)).isEqualTo(summary.deletions());
            assertThat(count(variants, growth -> growth == 0)).isEqualTo(summary.snps());
            assertThat(count(variants, growth -> growth > 0)).isEqualTo(summary.insertions());
            assertThat(callableOf(genomes).stream()).allMatch(at -> Genomes.isBase(reference.charAt(at)));
        });
    }

    private static long count(List<Variant> variants, IntPredicate byGrowth) {
        return variants.stream()
                .mapToInt(variant -> variant.queryAllele().length()
                        - variant.referenceAllele().length())
                .filter(byGrowth)
                .count();
    }

    private static void check(Variant variant, String reference, String query) {
        String old = variant.referenceAllele();
        String made = variant.queryAllele();
        int at = (int) variant.position();
        assertThat(reference.startsWith(old, at)).isTrue();
        if (at > 0 && reference.charAt(at - 1) != '$') {
            assertThat(old.charAt(old.length() - 1)).isNotEqualTo(made.charAt(made.length() - 1));
        }
        String there = query.substring((int) variant.queryPosition(), (int) variant.queryPosition() + made.length());
        there = variant.reverse() ? Genomes.reverseComplement(there) : there;
        // The base in front of an indel may be a SNP of its own.
        int from = old.length() == made.length() ? 0 : 1;
        assertThat(there.substring(from)).isEqualTo(made.substring(from));
    }

    @Test
    void placesOfOtherLettersAndOfEqualRivalsAreNotCallable() {
        Cigar cigar = new CigarBuilder()
                .add(Cigar.MATCH, 2)
                .add(Cigar.MISMATCH, 1)
                .add(Cigar.MATCH, 2)
                .add(Cigar.INSERTION, 1)
                .add(Cigar.MATCH, 3)
                .build();
        Cigar snp = new CigarBuilder().add(Cigar.MISMATCH, 1).build();
        List<Alignment> alignments = List.of(
                new Alignment(0, 0, false, cigar), new Alignment(8, 9, false, snp, Alignment.EQUAL_RIVAL, false));
        AlignedGenomes genomes =
                Genomes.aligned(Genomes.pack(List.of("ACGTACGTA")), Genomes.pack(List.of("ACNTAYCGTC")), alignments);
        assertThat(variantsOf(genomes)).containsExactly(new Variant(8, "A", "C", 9, false, Filter.REPEAT));
        assertThat(callableOf(genomes).stream()).containsExactly(0, 1, 3, 4, 6, 7);
    }
}
