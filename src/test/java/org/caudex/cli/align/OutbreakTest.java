package org.caudex.cli.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.testing.Genomes.reverseComplement;
import static org.caudex.testing.Mutations.drifted;
import static org.caudex.testing.Mutations.withSnpEvery;
import static org.caudex.testing.Mutations.withSnpsAt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.caudex.testing.Genomes;
import org.caudex.testing.Outcome;
import org.caudex.testing.Seeds;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Test;

/** Studies in which {@code core} could mislead a lab. */
class OutbreakTest extends AlignedPairTest {
    private final Random random = new Random(7);
    private final String reference = dna(random, 200_000);
    private final List<String> files = new ArrayList<>();

    private void isolate(String name, String... contigs) {
        write(name + ".fa", Genomes.fasta("c", List.of(contigs)));
        files.add("%" + name + ".fa");
    }

    private Outcome core(String strain, String options) {
        write("ref.fa", Genomes.fasta("r", List.of(strain)));
        Outcome outcome = caudex("core %ref.fa " + String.join(" ", files) + " -o %snps.fa --pairs %p.tsv " + options);
        outcome.out();
        return outcome;
    }

    private String snpsOf(String first, String second) {
        return rows("p.tsv").stream()
                .filter(row -> row[0].equals(first) && row[1].equals(second))
                .findFirst()
                .orElseThrow()[2];
    }

    /** Returns contigs with gaps between them, on either strand and with errors near their ends. */
    private static String[] draftOf(Random random, String genome, int contigLength) {
        List<String> contigs = new ArrayList<>();
        for (int start = 0, end; start < genome.length() - 500; start = end + random.nextInt(300)) {
            end = Math.min(genome.length(), start + 300 + random.nextInt(2 * contigLength));
            String contig = start == 0
                    ? genome.substring(0, end)
                    : withSnpsAt(genome.substring(start, end), random.nextInt(100));
            contigs.add(random.nextBoolean() ? contig : reverseComplement(contig));
        }
        Collections.shuffle(contigs, random);
        return contigs.toArray(String[]::new);
    }

    @Test
    void assembliesOfOneStrainAreNoSnpsApartThroughAnotherStrain() throws IOException {
        String strain = Files.readString(Path.of(SJM180)).replaceAll(">.*|\n", "");
        isolate("whole", strain);
        isolate("flipped", reverseComplement(strain.substring(2)));
        Seeds.forEach(4, seeded -> isolate("draft" + files.size(), draftOf(seeded, strain, 15_000)));
        core(Files.readString(Path.of(G27)).replaceAll(">.*|\n", ""), "");

        assertThat(column("p.tsv", 2)).hasSize(16).containsOnly("snps", "0");
    }

    @Test
    void aContigThatEndsInATandemRepeatMakesNoSnp() {
        String unit = dna(random, 96);
        StringBuilder units = new StringBuilder();
        for (int i = 0; i < 8; i++) {
            units.append(drifted(random, unit, 0.06));
        }
        String left = reference.substring(0, 3000);
        String right = reference.substring(3000, 6000);
        String strain = left + drifted(random, units.substring(0, 192) + units.substring(288), 0.06) + right;
        isolate("whole", strain);
        for (int end = 3300; end < 3700; end += 40) {
            isolate("cut" + end, strain.substring(0, end));
            isolate("rest" + end, strain.substring(end - 300));
        }
        core(left + units + right, "");

        assertThat(rows("p.tsv").stream().filter(row -> row[0].equals("whole")).map(row -> row[2]))
                .hasSize(20)
                .containsOnly("0");
    }

    @Test
    void aParalogueDoesNotStandInForAGap() {
        String copy = drifted(random, reference.substring(50_000, 51_500), 0.08);
        String strain = reference.substring(0, 150_000)
                + dna(random, 3000)
                + copy
                + dna(random, 3000)
                + reference.substring(150_000);
        isolate("a", strain);
        isolate("b", strain.substring(0, 49_900), strain.substring(51_600));
        isolate(
                "c",
                strain.substring(0, 49_900),
                strain.substring(51_600, 152_900),
                strain.substring(152_900, 154_600));
        core(reference, "");

        assertThat(List.of(snpsOf("a", "b"), snpsOf("a", "c"))).containsOnly("0");
    }

    @Test
    void manyDraftsShrinkTheCoreButNoPairAndAWarningSaysSo() {
        isolate("a", withSnpEvery(2000, reference));
        isolate("b", reference);
        core(reference, "");
        List<String> alone = List.of(rows("p.tsv").get(1));
        for (int i = 0; i < 30; i++) {
            isolate("draft" + i, draftOf(random, reference, 30_000));
        }

        assertThat(core(reference, "--distances %d.tsv").err()).contains("warning", "--pairs");
        assertThat(rows("p.tsv").get(1)).containsExactlyElementsOf(alone).contains("100");
        assertThat(Integer.parseInt(rows("d.tsv").get(2)[3])).isLessThan(90);
        assertThat(rows("p.tsv").stream().filter(row -> row[0].equals("b")).map(row -> row[2]))
                .containsOnly("0");
    }

    @Test
    void poorMixedForeignAndEmptyIsolatesAreNamedAndLookCloseToNobody() {
        isolate("a", withSnpEvery(2000, reference));
        List.of("b", "c", "d").forEach(name -> isolate(name, reference));
        isolate("poor", reference.substring(0, 150_000));
        isolate("mixed", reference, dna(random, 100_000));
        isolate("foreign", dna(random, 200_000));
        isolate("blank");
        String messages = core(reference, "--distances %d.tsv --clusters %c.tsv --tree %t.nwk --html %p.html")
                .err();

        assertThat(messages)
                .contains("poor covers only", "mixed has 300,000 bases", "foreign covers only", "blank is empty");
        assertThat(messages)
                .contains("the tree leaves out what shares too little with the other genomes: foreign, blank");
        assertThat(List.of(
                        snpsOf("a", "b"), snpsOf("a", "foreign"), rows("d.tsv").get(2)[8]))
                .containsExactly("100", ".", ".");
        assertThat(column("c.tsv", 1)).containsExactly("cluster", "2", "1", "1", "1", "1", "1", "3", "4");
        assertThat(read("p.html"))
                .containsSubsequence(
                        "blank is empty", "Clusters", "b, c, d, poor, mixed", "Tree", "a</text>", "Closest");
    }

    @Test
    void droppingRecombinationLeavesTheMutationsAndKeepsAnotherStrainFar() {
        String mutated = withSnpEvery(40_000, reference);
        isolate("a", reference);
        isolate(
                "b",
                mutated.substring(0, 76_000)
                        + withSnpEvery(100, mutated.substring(76_000, 84_000))
                        + mutated.substring(84_000));
        isolate("far", drifted(random, reference, 0.01));
        isolate("partOfFar", drifted(random, reference.substring(0, 50_000), 0.01));
        core(reference, "");
        assertThat(snpsOf("a", "b")).isEqualTo("85");

        core(reference, "--recombination drop");
        assertThat(snpsOf("a", "b")).isEqualTo("5");
        assertThat(Integer.parseInt(snpsOf("a", "far"))).isGreaterThan(1800);
        assertThat(Integer.parseInt(snpsOf("a", "partOfFar"))).isGreaterThan(400);
    }

    @Test
    void fastTreeReadsTheTreeAndTheAlignmentWhateverTheNames() {
        Shell.require("FastTree");
        String clade = withSnpEvery(5000, reference);
        isolate("c(1)", clade);
        isolate("c[1]", withSnpsAt(clade, 1000, 2000));
        isolate("a:b", withSnpsAt(reference, 3000));
        isolate("a_b", reference);
        core(reference, "--clusters %c.tsv --threshold 1 --tree %t.nwk --json %f.json");

        assertThat(read("t.nwk")).isEqualTo("(a_b:1,a_b_2:0,(c_1_:0,c_1__2:2):40);\n");
        assertThat(shell("tail -n +3 snps.fa | FastTree -quiet -nt -nome -mllen -intree t.nwk")
                        .out())
                .contains("c_1__2");
        assertThat(column("c.tsv", 1)).containsExactly("cluster", "2", "3", "1", "1");
        assertThat(shell("jq '(.constant_sites | add) + .snp_sites - .core_length, .genomes[0].length' f.json")
                        .lines())
                .containsExactly("0", "200000");
    }

    @Test
    void aFileOfManyGenomesDrawsAWarningOrIsTakenRecordByRecord() {
        String virus = reference.substring(0, 30_000);
        isolate(
                "all",
                withSnpsAt(virus, 20, 9000),
                virus,
                virus.substring(0, 8900) + "N".repeat(90) + virus.substring(8990));

        assertThat(core(virus, "").err()).contains("warning", "--each-record");
        assertThat(core(virus, "--each-record").err()).doesNotContain("warning");
        assertThat(List.of(snpsOf("c0", "c1"), snpsOf("c0", "c2"), snpsOf("c1", "c2")))
                .containsExactly("2", "2", "0");
    }
}
