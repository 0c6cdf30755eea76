package org.caudex.cli.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.testing.Genomes.reverseComplement;

import htsjdk.samtools.liftover.LiftOver;
import htsjdk.samtools.util.Interval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.caudex.testing.Mutations;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Test;

/** What {@code align} writes for the programs that come after it, as those read it. */
class HandOverTest extends AlignedPairTest {
    private final Random random = new Random(5);
    private final String genome = dna(random, 200_000);

    private String part(int from, int to) {
        return genome.substring(from, to);
    }

    /** The query has an insertion, a deletion, an inversion, a duplication and a moved piece. */
    private String rearranged() {
        return part(0, 9000)
                + dna(random, 400)
                + part(9000, 30_000)
                + part(30_700, 60_000)
                + reverseComplement(part(60_000, 65_000))
                + part(65_000, 100_000)
                + part(98_000, 130_000)
                + part(138_000, 170_000)
                + part(130_000, 138_000)
                + part(170_000, 200_000);
    }

    @Test
    void eventsAsVcfHavePlainTypesAndMatedBreakends() {
        Shell.require("bcftools");
        align(genome, rearranged());
        caudex("align %r.fa %q.fa -o %o.paf --events %e.vcf.gz").out();

        List<String> rows = shell("bcftools norm -c e -f r.fa e.vcf.gz | bcftools query -f '%SVTYPE %SVLEN [%GT]\\n'")
                .lines();
        assertThat(rows)
                .hasSize(10)
                .contains("INS 400 1", "DEL -700 1", "DUP 2000 1")
                .filteredOn("BND . 1"::equals)
                .hasSize(6);
        assertThat(shell("bcftools query -r r0:63000 -f '%SVTYPE' e.vcf.gz").out())
                .isEqualTo("INV");
        Map<String, String[]> breakends = new HashMap<>();
        for (String row : shell("bcftools query -i 'SVTYPE=\"BND\"' -f '%ID %POS %ALT %MATEID\\n' e.vcf.gz")
                .lines()) {
            breakends.put(row.split(" ")[0], row.split(" "));
        }
        assertThat(breakends.values()).hasSize(6).allSatisfy(row -> {
            String[] mate = breakends.get(row[3]);
            assertThat(mate[3]).isEqualTo(row[0]);
            assertThat(row[2]).matches("[ACGT]\\[r0:" + mate[1] + "\\[|]r0:" + mate[1] + "][ACGT]");
        });
    }

    @Test
    void anEventWithOneJunctionSaysSoInTheVcf() {
        align(genome, part(0, 50_000) + reverseComplement(part(120_000, 130_000)));

        assertThat(caudex("align %r.fa %q.fa -o %o.paf --events %e.vcf").exit()).isZero();
        assertThat(column("e.vcf", 7)).singleElement().asString().contains("SVTYPE=INV", "ONE_JUNCTION");
    }

    @Test
    void samHoldsLongGapsUnlessToldNotToAndThenEachPartNamesThePrimary() {
        Shell.require("samtools");
        StringBuilder query = new StringBuilder();
        IntStream.range(0, 120).forEach(i -> query.append(part(1500 * i, 1500 * i + 1000)));
        align(genome, reverseComplement(query.toString()));

        caudex("align %r.fa %q.fa -o %o.bam").out();
        assertThat(shell("samtools calmd o.bam r.fa").err()).isEmpty();
        assertThat(shell("samtools view o.bam | cut -f 6").out()).matches("(\\d+=500D){119}\\d+=\n");
        caudex("align %r.fa %q.fa -o %o.bam --max-gap 200").out();
        List<String> links = shell("samtools view o.bam | grep -o 'SA:Z:.*;'").lines();
        assertThat(links).hasSize(120);
        assertThat(links.get(0).split(";")).hasSize(119);
        assertThat(Set.copyOf(links.subList(1, 120))).hasSize(1);
    }

    @Test
    void theLongestGapChangesTheAlignmentsButNoFigure() {
        align(genome, part(0, 9000) + part(9060, 30_000) + part(150_000, 151_000) + part(30_000, 200_000));
        List<Integer> counts = new ArrayList<>();
        for (int maxGap : new int[] {59, 60, 1000}) {
            counts.add(caudex("align %r.fa %q.fa --json %g.json --max-gap " + maxGap)
                    .lines()
                    .size());
            assertThat(read("g.json")).isEqualTo(read("f.json"));
        }

        assertThat(counts).containsExactly(4, 3, 1);
    }

    @Test
    void htsjdkLiftsEachSharedBaseToAnEqualOne() {
        String query = rearranged();
        align(genome, query);
        caudex("align %r.fa %q.fa -o %o.chain").out();
        LiftOver chains = new LiftOver(folder.resolve("o.chain").toFile());

        for (int at = 50; at < genome.length(); at += 100) {
            Interval lifted = chains.liftOver(new Interval("r0", at + 1, at + 20));
            if (at > 30_000 && at < 30_700) {
                assertThat(lifted).isNull();
            } else {
                String bases = query.substring(lifted.getStart() - 1, lifted.getEnd());
                assertThat(lifted.isNegativeStrand() ? reverseComplement(bases) : bases)
                        .isEqualTo(part(at, at + 20));
            }
        }
    }

    @Test
    void theRowsOfMafSpellBothGenomes() {
        String query = Mutations.mutated(random, rearranged(), 100, 10);
        align(genome, query);
        List<String> lines =
                caudex("align %r.fa %q.fa --format maf --max-gap 5000").lines();
        List<String[]> rows = lines.stream()
                .filter(line -> line.startsWith("s "))
                .map(line -> line.split(" "))
                .toList();

        assertThat(lines.get(0)).startsWith("##maf version=1");
        assertThat(rows).hasSizeGreaterThan(8);
        for (int i = 0; i < rows.size(); i++) {
            String[] row = rows.get(i);
            String strand = i % 2 == 0 ? genome : row[4].equals("+") ? query : reverseComplement(query);
            int start = Integer.parseInt(row[2]);
            assertThat(row[6].replace("-", "")).isEqualTo(strand.substring(start, start + Integer.parseInt(row[3])));
            assertThat(row[6]).hasSameSizeAs(rows.get(i ^ 1)[6]);
        }
    }

    @Test
    void aNameOfAnotherKnownFormatIsRefused() {
        for (String output :
                List.of("--vcf %o.bcf", "-o %o.cram", "--events %o.bcf", "--callable %o.vcf.gz", "--json %o.html")) {
            caudex("align " + LAMBDA + " " + LAMBDA + " " + output).assertFails(2, "is named for");
        }
    }

    @Test
    void inLinearChromosomesAnotherStartAndAFusionAreEvents() {
        String rotated = part(120_000, 200_000) + part(0, 120_000);
        align(genome, rotated);
        assertThat(kinds()).isEmpty();
        String events = "align %r.fa %q.fa -o %o.paf --events -";
        assertThat(caudex(events + " --linear").out()).contains("relocation");
        write("r.fa", ">r [topology=linear]\n" + genome);
        assertThat(caudex(events).out()).contains("relocation");
        write("r.fa", ">r circular=true\n" + genome);
        assertThat(caudex(events + " --linear").out()).isEmpty();

        align(List.of(part(0, 120_000), part(120_000, 200_000)), List.of(genome));
        assertThat(kinds()).isEmpty();
        assertThat(caudex(events + " --linear").out()).contains("translocation");
    }

    @Test
    void placementsListEveryRecordAlongTheReference() {
        String inverted = part(0, 20_000) + reverseComplement(part(20_000, 30_000)) + part(30_000, 50_000);
        String chimera = part(60_000, 110_000) + reverseComplement(part(190_000, 195_000));
        align(
                List.of(genome),
                List.of(reverseComplement(part(120_000, 180_000)), dna(random, 5000), chimera, inverted));
        caudex("align %r.fa %q.fa -o %o.paf --placements %p.tsv").out();

        assertThat(read("p.tsv").replace('\t', ' ').lines())
                .hasSize(5)
                .contains(
                        "query length ref ref_start ref_end strand fraction_aligned misjoins",
                        "q3 50000 r0 0 50000 + 1.0000 2",
                        "q0 60000 r0 120000 180000 - 1.0000 0",
                        "q1 5000 . . . . 0.0000 0");
        assertThat(column("p.tsv", 0)).containsExactly("query", "q3", "q2", "q0", "q1");
        assertThat(column("p.tsv", 7).get(2)).isEqualTo("1");
    }
}
