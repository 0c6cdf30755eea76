package org.caudex.cli.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.caudex.CaudexException;
import org.caudex.CoreAlignment;
import org.caudex.GenomeIndex;
import org.caudex.report.PageTest;
import org.caudex.testing.Genomes;
import org.caudex.testing.Outcome;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The oracle is the true alignment, from which the genomes are made. */
class CoreCommandTest extends PageTest {
    private static final int HALF = 9000;
    private static final String CORE = "core %g0.fa %g1.fa %g2.fa %g3.fa %g4.fa ";

    private final List<String> truth = new ArrayList<>();

    @BeforeEach
    void plantGenomes() {
        Random random = new Random(7);
        StringBuilder reference = new StringBuilder(Genomes.random(random, 2 * HALF));
        // The deletion of CC has only one place between these neighbours, and lies well clear of the SNPs.
        reference.replace(999, 1003, "ACCG").setCharAt(2010, 'N');
        for (int genome = 0; genome < 5; genome++) {
            StringBuilder row = new StringBuilder(reference);
            for (int at = 100; genome > 0 && at < 2 * HALF; at += 40) {
                if (at % HALF >= 100 && at % HALF < HALF - 100 && random.nextBoolean()) {
                    row.setCharAt(at, "ACGT".charAt(random.nextInt(4)));
                }
            }
            switch (genome) {
                case 1 -> row.replace(1000, 1002, "--");
                case 2 -> row.setCharAt(3020, 'N');
                case 3 -> row.replace(HALF, 2 * HALF, "-".repeat(HALF));
                default -> {}
            }
            truth.add(row.toString());
            List<String> records = new ArrayList<>();
            for (String half : List.of(row.substring(0, HALF), row.substring(HALF))) {
                String bases = half.replace("-", "");
                if (!bases.isEmpty()) {
                    records.add(genome == 4 ? Genomes.reverseComplement(bases) : bases);
                }
            }
            write("g" + genome + ".fa", ">a\n" + String.join("\n>b\n", records) + "\n");
        }
    }

    private long basesAt(int position) {
        return truth.stream()
                .filter(row -> Genomes.isBase(row.charAt(position)))
                .count();
    }

    private boolean differ(int first, int second, int position) {
        char one = truth.get(first).charAt(position);
        char other = truth.get(second).charAt(position);
        return Genomes.isBase(one) && Genomes.isBase(other) && one != other;
    }

    @ParameterizedTest
    @CsvSource({"1, 4, 0, 1", "0.75, 3, 0, 2", "0.6, 3, 500, 3", "0, 0, 500, 4"})
    void plantedSitesAndDistancesComeBackExactly(String minPresent, int required, int masked, int threads) {
        write("mask.bed", "track name=x\r\n# note\r\na\t0\t" + masked + "\tphage\r\na\t0\t" + masked / 2 + "\r\n");
        Outcome outcome = caudex(CORE + "--distances %d.tsv --json %j --mask %mask.bed --min-present " + minPresent
                + " --threads " + threads);
        int[] core = IntStream.range(masked, 2 * HALF)
                .filter(at -> basesAt(at) > required)
                .toArray();
        int[] sites = IntStream.of(core)
                .filter(at -> IntStream.range(1, 5).anyMatch(genome -> differ(0, genome, at)))
                .toArray();
        StringBuilder fasta = new StringBuilder();
        StringBuilder distances = new StringBuilder("genome\tg0\tg1\tg2\tg3\tg4\n");
        for (int genome = 0; genome < 5; genome++) {
            int first = genome;
            fasta.append(">g" + first + "\n");
            IntStream.of(sites).forEach(at -> fasta.append(truth.get(first).charAt(at)));
            fasta.append('\n');
            distances.append("g" + first);
            IntStream.range(0, 5)
                    .forEach(second -> distances
                            .append('\t')
                            .append(IntStream.of(core)
                                    .filter(at -> differ(first, second, at))
                                    .count()));
            distances.append('\n');
        }
        assertThat(sites.length).isGreaterThan(100);
        assertThat(outcome.out()).as(outcome.err()).isEqualTo(fasta.toString());
        assertThat(read("d.tsv")).isEqualTo(distances.toString());
        assertThat(compactJson("j"))
                .contains("\"core_length\":" + core.length + ",\"snp_sites\":" + sites.length + ",")
                .contains("\"name\":\"g3\",\"aligned\":0.5,");
    }

    @Test
    void theFullAlignmentIsTheTrueOne() {
        List<String> rows = caudex(CORE + "-o /dev/null --full -").lines();
        assertThat(rows.stream().filter(line -> !line.startsWith(">"))).containsExactlyElementsOf(truth);
        write("mask.bed", "a\t3990\t8010\n");
        rows = caudex(CORE + "-o /dev/null --full - --mask %mask.bed").lines();
        assertThat(rows.get(1)).isEqualTo(truth.get(0));
        assertThat(rows.get(3))
                .isEqualTo(truth.get(1).substring(0, 3990)
                        + "N".repeat(4020)
                        + truth.get(1).substring(8010));
    }

    @Test
    void peersReadTheAlignmentsAndTheVcf() {
        Shell.require("FastTree", "snp-sites", "bcftools");
        caudex(CORE + "--min-present 0 -o %snps.fa --full %full.fa --vcf %core.vcf.gz")
                .out();
        assertThat(shell("snp-sites full.fa").out()).isEqualTo(read("snps.fa"));
        assertThat(shell("FastTree -quiet -nt snps.fa").out()).contains("g0:", "g1:", "g2:", "g3:", "g4:");
        List<String> rows =
                shell("bcftools query -f '%CHROM %POS [%TGT]\\n' core.vcf.gz").lines();
        assertThat(rows).hasSize(read("snps.fa").split("\n", -1)[1].length());
        for (String row : rows) {
            String[] fields = row.split(" ", -1);
            int at = (fields[0].equals("a") ? 0 : HALF) + Integer.parseInt(fields[1]) - 1;
            StringBuilder column = new StringBuilder();
            truth.forEach(genome -> column.append(Genomes.isBase(genome.charAt(at)) ? genome.charAt(at) : '.'));
            assertThat(fields[2]).isEqualTo(column.toString());
        }
    }

    @Test
    void theGenomeThatEmptiesTheCoreIsNamed() {
        Outcome outcome = caudex(CORE + LAMBDA);
        assertThat(outcome.exit()).isZero();
        assertThat(outcome.err()).contains("warning: lambda ", "--min-present").doesNotContain("warning: g1");
    }

    @Test
    void smallGapsThatAddUpGetAWarning() {
        StringBuilder words = new StringBuilder("core %g0.fa");
        String half = truth.get(0).substring(0, HALF);
        for (int i = 0; i < 7; i++) {
            String gapped = half.substring(0, 1000 * i + 500) + "N".repeat(1000) + half.substring(1000 * i + 1500);
            write("n" + i + ".fa", ">a\n" + gapped + "\n");
            words.append(" %n").append(i).append(".fa");
        }
        assertThat(caudex(words.toString()).err()).contains("warning: only 11.1", "lower --min-present");
        assertThat(caudex(words + " --min-present 0.8").err()).doesNotContain("warning");
    }

    @Test
    void aWrongReferenceGetsFewWarnings() {
        StringBuilder words = new StringBuilder("core " + LAMBDA);
        for (int i = 0; i < 25; i++) {
            write("n" + i + ".fa", ">a\n" + truth.get(0).substring(0, 500) + "\n");
            words.append(" %n").append(i).append(".fa");
        }
        assertThat(caudex(words.toString()).err())
                .contains("warning: n19 ", "in all, 25 genomes")
                .doesNotContain("n20");
    }

    /** The twin of g1 must stand beside it, and the foreign genome last and grey, though it has no SNP at all. */
    @Test
    void thePageClustersAndKeepsNamesAsText() {
        String twin = "<!--<script><img>&amp;";
        write(twin + ".fa", read("g1.fa"));
        caudex("core %g0.fa %g4.fa " + LAMBDA + " %g1.fa %" + twin + ".fa --min-present 0.7 --html %page.html")
                .out();
        List<String> cells = List.of(inBrowser("page.html", """
                const map = document.getElementById('heatmap'), box = map.getBoundingClientRect(), cells = [];
                for (let row = 3; row >= 0; row--) {
                  for (let column = 3; column >= 0; column--) {
                    const x = 72 * column + 66, y = 72 * row + 66;
                    map.onpointermove({ clientX: box.right - x, clientY: box.bottom - y });
                    cells.push(document.getElementById('pointer').textContent + ' '
                      + map.getContext('2d').getImageData(map.width - x, map.height - y, 1, 1).data);
                  }
                }
                return [...cells, document.images.length, document.querySelector('.warning').textContent].join('|');
                """).split("\\|", -1));
        long snps = IntStream.range(0, 2 * HALF).filter(at -> differ(1, 4, at)).count();
        String twins = "g1\n" + twin + "\n0 12,36,100,255";
        assertThat(cells).anyMatch(cell -> cell.startsWith("g1\ng4\n" + snps + " "));
        assertThat(cells.get(cells.indexOf(twins) - 1)).startsWith("g1\ng1\n0 ");
        assertThat(cells.get(3)).isEqualTo("g4\nlambda\ntoo little is called 213,213,213,255");
        assertThat(cells.get(16)).isEqualTo("0");
        assertThat(cells.get(17)).startsWith("Warning: lambda covers only 0.00%");
    }

    @Test
    void aDamagedFileIsReportedBeforeAnyGenomeIsAligned() {
        // A pipe is read only when its turn to be aligned comes, and this empty one then gets a warning.
        write("bad.fq", "@r\nACGT\n+\nIII\n");
        assertThat(caudex("core -t 1 %g0.fa - %g1.fa").err()).contains("warning: standard input is empty");
        caudex("core -t 1 %g0.fa - %bad.fq").assertFails(1, "bad.fq");
    }

    @Test
    void aListNamesTheQueries() {
        write("list", folder + "/g1.fa\n" + folder + "/g2.fa\n");
        assertThat(caudex("core %g0.fa --list %list").out())
                .contains(">g2")
                .isEqualTo(caudex("core %g0.fa %g1.fa %g2.fa").out());
    }

    @Test
    void badInputIsRefused() {
        write("mask.bed", "c\t1\t2\n");
        caudex(CORE + "--mask %mask.bed").assertFails(1, "mask.bed", "no record 'c'");
        write("mask.bed", "a\t1\t9001\n");
        caudex(CORE + "--mask %mask.bed").assertFails(1, "mask.bed", "9001");
        caudex(CORE + "--min-present 95").assertFails(2, "--min-present");
        caudex(CORE + "%g0.fa").assertFails(2, "g0");
        caudex("core %g0.fa").assertFails(2, "at least one QUERY");
    }

    @Test
    void theLibraryAgreesWithTheCommand() {
        CoreAlignment core = GenomeIndex.open(folder.resolve("g0.fa")).core(List.of(folder.resolve("g4.fa")), 1);
        assertThat(caudex("core %g0.fa %g4.fa").lines()).containsExactly(">g0", core.row(0), ">g4", core.row(1));
        List<Integer> sites = new ArrayList<>();
        core.sites((place, letters) -> sites.add(place.start() + (place.record().equals("a") ? 0 : HALF)));
        assertThat(sites).allMatch(at -> differ(0, 4, at)).hasSize(core.distance(0, 1));
        assertThat(core.length()).isEqualTo(2 * HALF - 1);
    }

    @Test
    void theLibraryTakesAMask() {
        GenomeIndex index = GenomeIndex.open(folder.resolve("g0.fa"));
        List<Path> queries = List.of(folder.resolve("g4.fa"));
        write("mask.bed", "a\t0\t" + HALF + "\n");
        CoreAlignment core = index.core(queries, 1, folder.resolve("mask.bed"));
        assertThat(core.length()).isEqualTo(HALF);
        assertThat(core.distance(0, 1))
                .isEqualTo(IntStream.range(HALF, 2 * HALF)
                        .filter(at -> differ(0, 4, at))
                        .count());
        write("mask.bed", "c\t0\t1\n");
        assertThatThrownBy(() -> index.core(queries, 1, folder.resolve("mask.bed")))
                .isInstanceOf(CaudexException.class)
                .hasMessageContaining("no record 'c'");
    }
}
