package org.caudex.cli.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.testing.Mutations.drifted;
import static org.caudex.testing.Mutations.mutated;
import static org.caudex.testing.Mutations.withSnpsAt;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Test;

/** The VCF holds every difference of a collinear query, and of each haplotype of a diploid. */
class ConsensusTest extends AlignedPairTest {
    private static final int END = 2000;

    /** Returns unique stretches, with copies of transposons and tandem arrays between them. */
    private static List<String> pieces(Random random) {
        List<String> families = List.of(dna(random, 300), dna(random, 3000));
        List<String> pieces = new ArrayList<>();
        while (pieces.size() < 60) {
            pieces.add(dna(random, 500 + random.nextInt(4000)));
            String repeat = random.nextBoolean()
                    ? families.get(random.nextInt(families.size()))
                    : dna(random, 1 + random.nextInt(100)).repeat(2 + random.nextInt(20));
            pieces.add(mutated(random, repeat, 80, 3));
        }
        return pieces;
    }

    /** Returns the pieces in their order, with differences of all sizes. */
    private static String collinearRelative(Random random, List<String> pieces) {
        int distance = 40 + random.nextInt(500);
        StringBuilder bases = new StringBuilder();
        for (String piece : pieces) {
            String changed = switch (random.nextInt(14)) {
                case 0 -> "";
                case 1 -> piece.repeat(2 + random.nextInt(2));
                case 2 -> piece + dna(random, 1 << random.nextInt(15));
                case 3 -> dna(random, 1 << random.nextInt(12));
                case 4 -> piece.substring(random.nextInt(piece.length()));
                default -> piece;
            };
            bases.append(mutated(random, changed, distance, 1 + random.nextInt(20)));
        }
        return bases.toString();
    }

    private String consensus(String options) {
        return shell("bcftools consensus " + options + " -f r.fa v.vcf.gz | tail -n +2 | tr -d '\\n'")
                .out();
    }

    private void assertNormalized() {
        String body = " | grep -v '^#' | cut -f 1,2,4,5";
        assertThat(shell("bcftools norm -c e -f r.fa v.vcf.gz" + body).out())
                .isEqualTo(shell("zcat v.vcf.gz" + body).out());
    }

    @Test
    void bcftoolsGivesBackACollinearQueryAndEachHaplotypeOfADiploid() {
        Shell.require("bcftools");
        Seeds.forEach(70, random -> {
            List<String> pieces = pieces(random);
            String left = dna(random, END);
            String right = dna(random, END);
            String first = left + collinearRelative(random, pieces) + right;
            String second = left + collinearRelative(random, pieces) + right;
            write("r.fa", Genomes.fasta("r", List.of(left + String.join("", pieces) + right)));
            write("h1.fa", Genomes.fasta("h", List.of(first)));
            write("h2.fa", Genomes.fasta("h", List.of(Genomes.reverseComplement(second))));
            shell("rm -f r.fa.fai");

            caudex("align %r.fa %h1.fa -o %o.paf --vcf %v.vcf.gz --json %f.json")
                    .out();
            assertThat(consensus("").equals(first)).as("haploid").isTrue();
            assertNormalized();
            assertThat(shell("jq '.snps + .insertions + .deletions + .replacements' f.json")
                            .out())
                    .isEqualTo(shell("bcftools index -n v.vcf.gz").out());

            caudex("align %r.fa %h1.fa %h2.fa -o %o.paf --vcf %v.vcf.gz").out();
            assertThat(consensus("-H 1").equals(first)).as("first haplotype").isTrue();
            assertThat(consensus("-H 2").equals(second)).as("second haplotype").isTrue();
            assertNormalized();
        });
    }

    @Test
    void genotypesArePhasedAndUnknownWhereAHaplotypeIsNotCallableOrLacksTheBase() {
        String reference = dna(new Random(1), 5000) + "G" + dna(new Random(2), 25_000);
        String first = withSnpsAt(reference, 1000, 3000, 5000, 10_200, 25_000);
        String second = withSnpsAt(reference, 2000, 3000);
        write("r.fa", Genomes.fasta("r", List.of(reference)));
        write("h1.fa", Genomes.fasta("h", List.of(first)));
        write(
                "h2.fa",
                Genomes.fasta(
                        "h",
                        List.of(second.substring(0, 5000) + "T" + second.substring(5001, 10_000)
                                + second.substring(11_000, 20_000))));

        caudex("align %r.fa %h1.fa %h2.fa -o %o.paf --vcf %v.vcf --events %e.vcf --callable %c.bed --json %f.json")
                .out();

        assertThat(column("v.vcf", 9)).containsExactly("1|0", "0|1", "1|1", "1|2", ".|1", "1|.", "1|.");
        assertThat(column("v.vcf", 7).get(1)).isEqualTo("QNAME=.,h0;QSTART=.,2001;QSTRAND=.,+");
        assertThat(column("e.vcf", 9)).containsExactly("0|1");
        assertThat(read("c.bed")).isEqualTo("r0\t0\t20000\n");
        assertThat(column("o.paf", 15)).containsExactly("hp:i:1", "hp:i:2", "hp:i:2");
        assertThat(compactJson("f.json")).containsPattern("\"snps\":8,.*\"haplotypes\":\\[.*\"snps\":5,.*\"snps\":3,");
        assertThat(caudex("align %r.fa %h1.fa %h2.fa --format sam").out()).contains("HP:i:1", "HP:i:2");
        caudex("align %r.fa %h1.fa %h2.fa --format chain").assertFails(2, "cannot tell two haplotypes apart");
    }

    @Test
    void theSameFileTwiceOrAHaplotypeThatAlignsNowhereGivesAWarningAndValidOutputs() {
        Shell.require("bcftools");
        Random random = new Random(1);
        String reference = dna(random, 20_000);
        align(reference, drifted(random, reference, 0.001));
        write("foreign.fa", Genomes.fasta("f", List.of(dna(random, 20_000))));
        String outputs =
                " -o %o.bam --vcf %v.vcf.gz --events %e.vcf.gz --callable %c.bed --placements %p.tsv --html %p.html";
        String genotypes = "samtools quickcheck o.bam && bcftools view -H e.vcf.gz && "
                + "bcftools query -f '[%GT]\\n' v.vcf.gz | sort -u";

        assertThat(caudex("align %r.fa %q.fa %./q.fa" + outputs).err()).contains("warning: both haplotypes are");
        assertThat(shell(genotypes).out()).isEqualTo("1|1\n");
        assertThat(caudex("align %r.fa %q.fa %foreign.fa" + outputs).err())
                .contains("warning: haplotype 2", "aligns nowhere");
        assertThat(shell(genotypes).out()).isEqualTo("1|.\n");
        assertThat(read("c.bed")).isEmpty();
    }
}
