package org.caudex.variants;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.variant.variantcontext.VariantContext;
import htsjdk.variant.vcf.VCFEncoder;
import htsjdk.variant.vcf.VCFFileReader;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.caudex.align.AlignedGenomes;
import org.caudex.cli.CommandTest;
import org.caudex.concurrent.Workers;
import org.caudex.io.output.Outputs;
import org.caudex.io.vcf.VcfFile;
import org.caudex.testing.Genomes;
import org.caudex.testing.Outcome;
import org.caudex.testing.Shell;
import org.caudex.variants.output.VcfWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The VCF as bcftools, tabix and htsjdk read it. */
class VcfTest extends CommandTest {
    private final Random random = new Random(7);

    private void writeVcf(RandomAlignments made) {
        write("r.fa", Genomes.fasta("r", made.reference));
        AlignedGenomes genomes = made.genomes();
        try (Outputs outputs = new Outputs(OutputStream.nullOutputStream(), 2)) {
            VcfFile file = new VcfFile(outputs, folder + "/v.vcf.gz");
            VcfWriter.write(file, new Differences(genomes, Workers.of(3)), "s", "1");
            file.finish(genomes.reference().records());
            outputs.commit();
        }
    }

    /** Holds v.vcf.gz to r.fa, and returns the records that its rows make of it. */
    private List<String> normalizedConsensus() {
        Shell.require("bcftools");
        assertThat(shell("bcftools norm -c e -f r.fa v.vcf.gz").rows())
                .isNotEmpty()
                .isEqualTo(shell("zcat v.vcf.gz").rows());
        Outcome consensus = shell("bcftools consensus -f r.fa v.vcf.gz");
        assertThat(consensus.err()).doesNotContain("skipping");
        return List.of(consensus
                .out()
                .replaceAll(">.*", ">")
                .replace("\n", "")
                .substring(1)
                .split(">"));
    }

    @Test
    void bcftoolsGivesTheQueryBackFromRandomAlignments() {
        RandomAlignments made = new RandomAlignments(random, 2000, true, false);
        writeVcf(made);
        assertThat(normalizedConsensus())
                .containsExactlyElementsOf(
                        IntStream.range(0, 2000).mapToObj(made::alignedQuery).toList());
    }

    @Test
    void bcftoolsTakesAlignmentsThatTouchEachOtherAndHoldOtherLetters() {
        writeVcf(new RandomAlignments(random, 2000, false, true));
        assertThat(normalizedConsensus()).hasSize(2000);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void plantedVariantsComeOutLeftAligned(boolean reverse) {
        // Each case has the reference, the query, the offset of the row and its alleles.
        List<String> cases = List.of(
                "CAAAAAAAAG CAAAAAAAG 0 CA C",
                "GTTTTTTC GTTTTTTTTC 0 G GTT",
                "TCACACACACAG TCACACAG 0 TCACA T",
                "CGATGATGATC CGATGATGATGATC 0 C CGAT",
                "CAG CTG 1 A T");
        StringBuilder reference = new StringBuilder("A" + Genomes.random(random, 300));
        StringBuilder query = new StringBuilder("C" + reference.substring(1));
        List<String> expected = new ArrayList<>(List.of("1 A C"));
        for (String planted : cases) {
            String[] fields = planted.split(" ", 4);
            expected.add(reference.length() + Integer.parseInt(fields[2]) + 1 + " " + fields[3]);
            String spacer = Genomes.random(random, 300);
            reference.append(fields[0]).append(spacer);
            query.append(fields[1]).append(spacer);
        }
        int at = reference.length();
        expected.addAll(List.of(at + 1 + " A C", at + 2 + " A G", at + 303 + " T G"));
        String spacer = Genomes.random(random, 300);
        reference.append("AA").append(spacer).append('T');
        query.append("CG").append(spacer).append('G');
        write("r.fa", ">r\n" + reference + "\n");
        write("q.fa", ">q\n" + (reverse ? Genomes.reverseComplement(query.toString()) : query) + "\n");
        caudex("align %r.fa %q.fa --vcf %v.vcf.gz --callable %c.bed").out();
        assertThat(normalizedConsensus()).containsExactly(query.toString());
        assertThat(shell("bcftools query -f '%POS %REF %ALT\\n' v.vcf.gz").lines())
                .isEqualTo(expected);
        assertThat(shell("bcftools query -f '%QNAME %QSTART %QSTRAND [%SAMPLE %GT]\\n' v.vcf.gz")
                        .lines())
                .startsWith(reverse ? "q " + query.length() + " - q 1" : "q 1 + q 1");
        assertThat(read("c.bed")).isEqualTo("r\t0\t" + reference.length() + "\n");
    }

    @Test
    void tabixFindsTheRowsOfARealPair() {
        Shell.require("tabix");
        shell("cp $DATA/hpylori_g27.fa r.fa").out();
        caudex("align %r.fa " + SJM180 + " --vcf %v.vcf.gz").out();
        assertThat(normalizedConsensus()).hasSize(1);
        List<String> rows = shell("zcat v.vcf.gz").rows();
        String contig = rows.get(0).split("\t", -1)[0];
        for (int from = 1; from < 500_000; from += 32_768) {
            int start = from;
            int end = from + random.nextInt(40_000);
            assertThat(shell("tabix v.vcf.gz '" + contig + ":" + start + "-" + end + "'")
                            .lines())
                    .isEqualTo(rows.stream()
                            .filter(row -> overlaps(row.split("\t", 5), start, end))
                            .toList());
        }
        assertThat(shell("tabix v.vcf.gz '" + contig + "'").lines()).isEqualTo(rows);
    }

    private static boolean overlaps(String[] row, int start, int end) {
        return Integer.parseInt(row[1]) <= end && Integer.parseInt(row[1]) + row[3].length() > start;
    }

    @Test
    void theRowsAreThoseOfHtsjdksEncoder() {
        writeVcf(new RandomAlignments(random, 100, false, true));
        List<String> encoded = new ArrayList<>();
        try (VCFFileReader reader = new VCFFileReader(folder.resolve("v.vcf.gz"), true)) {
            VCFEncoder encoder = new VCFEncoder(reader.getFileHeader(), false, false);
            for (VariantContext row : reader) {
                assertThat(row.getGenotype("s").getAlleles()).containsExactly(row.getAlternateAllele(0));
                encoded.add(encoder.encode(row));
            }
        }
        assertThat(encoded).isNotEmpty().isEqualTo(shell("zcat v.vcf.gz").rows());
    }

    @Test
    void oddNamesLeaveTheVcfReadable() {
        Shell.require("bcftools", "tabix");
        List<String> names = List.of("a,b", "#c", "<d>", "e\"f", "g|1:2;h=(3)", "[i]", "é");
        StringBuilder reference = new StringBuilder();
        StringBuilder query = new StringBuilder();
        for (String name : names) {
            String left = Genomes.random(random, 200);
            String right = Genomes.random(random, 200);
            reference.append('>').append(name).append('\n').append(left + "A" + right + "\n");
            query.append('>').append(name).append('\n').append(left + "C" + right + "\n");
        }
        write("r.fa", reference.toString());
        write("q.fa", query.toString());
        run("align", folder + "/r.fa", folder + "/q.fa", "--vcf", folder + "/v.vcf.gz", "--sample", "a \"b\";<")
                .out();
        assertThat(shell("bcftools view -Ou v.vcf.gz | bcftools query -f '%CHROM %QNAME [%SAMPLE]\\n'")
                        .lines())
                .allMatch(line -> line.endsWith(" a \"b\";<"))
                .map(line -> line.substring(0, line.indexOf(" a \"")))
                .containsExactly(
                        "a%2Cb a%2Cb",
                        "%23c #c", "%3Cd%3E <d>", "e%22f e\"f", "g|1:2;h=(3) g|1:2%3Bh%3D(3)", "%5Bi] [i]", "é é");
        assertThat(shell("tabix -l v.vcf.gz").lines()).hasSize(names.size()).endsWith("é");
    }

    @Test
    void genomesWithNothingInCommonGiveAnEmptyIndexedVcf() {
        Shell.require("bcftools");
        write("q.fa", ">q\n" + Genomes.random(random, 1000));
        caudex("align " + LAMBDA + " %q.fa --vcf %v.vcf.gz --events %e.bed --callable %c.bed")
                .out();
        assertThat(shell("bcftools view -H -r NC_001416.1 v.vcf.gz").out() + read("e.bed") + read("c.bed"))
                .isEmpty();
    }

    @Test
    void theIndexMayNotBeAnotherOutput() {
        caudex("align " + LAMBDA + " " + LAMBDA + " --vcf %v.vcf.gz -o %v.vcf.gz.tbi")
                .assertFails(2, "v.vcf.gz.tbi");
        assertThat(files()).isEmpty();
    }
}
