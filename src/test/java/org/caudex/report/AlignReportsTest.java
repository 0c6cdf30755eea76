package org.caudex.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import org.caudex.testing.Genomes;
import org.caudex.testing.Mutations;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AlignReportsTest extends PageTest {
    private static final String QUERY_FILE = "<img\tsrc=x>q.fa";
    private static final int DARK_BLUE = 0x0D0887;
    private static final int ORANGE = 0xFCA636;

    private final Random random = new Random(1);
    private final String genome = Genomes.random(random, 40_000);

    /** The query has 400 SNPs in 8 kb, then a deletion at 14 kb, an inversion at 20 kb and an insertion at 34 kb. */
    @BeforeEach
    void plant() {
        write("r.fa", ">lost<b>\n" + Genomes.random(random, 3000) + "\n>" + MARKUP + "\n" + genome);
        write(
                QUERY_FILE,
                ">q<b>\n" + Mutations.withSnpEvery(20, genome.substring(0, 8000)) + genome.substring(8000, 14_000)
                        + genome.substring(15_000, 20_000) + Genomes.reverseComplement(genome.substring(20_000, 26_000))
                        + genome.substring(26_000, 34_000) + Genomes.random(random, 400) + genome.substring(34_000)
                        + "\n>plasmid" + MARKUP + "\n" + Genomes.random(random, 2000));
    }

    private void align(String options) {
        caudex("align %r.fa %" + QUERY_FILE + " " + options).out();
    }

    @Test
    void oneAlignmentTakesTheColoursOfItsLocalIdentity() throws IOException {
        write("q.fa", ">q\n" + Mutations.withSnpEvery(20, genome.substring(0, 20_000)) + genome.substring(20_000));
        assertThat(caudex("align %r.fa %q.fa --plot %plot.png").out()).hasLineCount(1);

        assertThat(colourAt("plot.png", 0.25, 0.25)).isEqualTo(ORANGE);
        assertThat(colourAt("plot.png", 0.75, 0.75)).isEqualTo(DARK_BLUE);
    }

    @Test
    void recordsWithoutAnAlignmentAreHiddenUnlessAskedFor() throws Exception {
        align("--plot %hidden.svg");
        align("--plot %shown.svg --plot-unmatched show");
        assertThat(wordsOf("hidden.svg"))
                .contains(MARKUP, "1 of 2 records", "Identity", "≤95%", "100%")
                .doesNotContain("lost", "plasmid");
        assertThat(wordsOf("shown.svg")).contains("lost<b>", "plasmid");
        caudex("align %r.fa %r.fa --plot %plot.pdf").assertFails(2, ".svg or .png");
        caudex("align %r.fa %r.fa --html %x_mqc.json --multiqc %x").assertFails(2, "x_mqc.json");
    }

    @Test
    void thePageKeepsNamesAsTextAndSortsAndFiltersTheEvents() {
        align("--html %page.html --sample " + MARKUP);
        String seen = inBrowser("page.html", """
                const table = byId('events'), texts = (cells) => [...cells].map((cell) => cell.textContent).join();
                const kinds = () => texts([...table.tBodies[0].rows].map((row) => row.cells[0]));
                const sorted = (column) => { table.rows[0].cells[column].firstChild.click(); return kinds(); };
                const orders = [kinds(), sorted(1), sorted(3), sorted(3), sorted(0)];
                Object.assign(byId('kind'), {value: 'deletion'}).dispatchEvent(new Event('change'));
                return [document.title, document.images.length, texts(document.querySelectorAll('.unaligned td')),
                  ...orders, kinds(), texts([1, 2, 5].map((column) => table.rows[1].cells[column])),
                  document.querySelector('table').rows[2].cells[1].textContent].join('|');
                """);
        assertThat(seen.split("\\|"))
                .containsExactly(
                        "Alignment of " + MARKUP,
                        "0",
                        "lost<b>,3,000,plasmid" + MARKUP + ",2,000",
                        "inversion,deletion,insertion",
                        "insertion,deletion,inversion",
                        "deletion,inversion,insertion",
                        "insertion,inversion,deletion",
                        "deletion,insertion,inversion",
                        "deletion",
                        "1,000," + MARKUP + ",q<b>",
                        folder + "/<img?src=x>q.fa");
    }

    @Test
    void thePlotZoomsToAnEventAndTheVariantsFollow() {
        align("--html %page.html");
        String[] seen = inBrowser("page.html", """
                const point = (target, x, y) => {
                  const box = target.getBoundingClientRect(), size = box.width / 960;
                  target.dispatchEvent(new PointerEvent('pointermove',
                    {clientX: box.left + x * size, clientY: box.top + y * size}));
                  return byId('pointer').textContent;
                };
                const whole = [point(plot, 153, 686), point(byId('density'), 155, 100)];
                byId('events').rows[1].click();
                draw();
                const zoomed = [point(plot, 445, 395), point(byId('density'), 155, 100)];
                byId('reset').click();
                return [...whole, ...zoomed, point(plot, 153, 686)].join('|');
                """).split("\\|");
        assertThat(seen[0])
                .startsWith("Forward alignment of 14,0")
                .contains("Identity: 97.1", "here 95", "Reference: " + MARKUP + " 0–14,0", "Query: q<b> 0–14,0");
        assertThat(seen[1]).isEqualTo("200 bases from " + MARKUP + " 4,000\nSNPs: 10\nIndels: 0\nAligned: 100.0%");
        assertThat(seen[2]).startsWith("Reverse alignment of ").contains("Identity: 100%");
        assertThat(seen[3]).startsWith("100 bases from " + MARKUP + " 15,").contains("SNPs: 0");
        assertThat(seen[4]).isEqualTo(seen[0]);
    }

    /**
     * The haplotypes share a record name. The first has 400 SNPs and a deletion, and the second 50 SNPs and an
     * insertion.
     */
    private void alignDiploid(String options) {
        write(
                "h1.fa",
                ">q\n" + Mutations.withSnpEvery(20, genome.substring(0, 8000)) + genome.substring(8000, 14_000)
                        + genome.substring(15_000));
        write(
                "h2.fa",
                ">extra\n" + Genomes.random(random, 700) + "\n>q\n" + genome.substring(0, 4000)
                        + Mutations.withSnpEvery(20, genome.substring(4000, 5000)) + genome.substring(5000, 30_000)
                        + Genomes.random(random, 400) + genome.substring(30_000));
        caudex("align %r.fa %h1.fa %h2.fa " + options).out();
    }

    @Test
    void eachHaplotypeHasItsOwnDiagonalAndBothCountInMultiqc() throws Exception {
        alignDiploid("--plot %plot.svg --multiqc %both");
        assertThat(wordsOf("plot.svg")).contains("1#q", "2#q", "2 of 3 records", "4 alignments");
        assertThat(read("both_stats_mqc.json"))
                .containsPattern("\"snps\" ?: ?450")
                .containsPattern("\"events\" ?: ?2");
        alignDiploid("--plot %plot.png");
        assertThat(colourAt("plot.png", 0.1, 4000 / 79_400.0)).isEqualTo(ORANGE);
        assertThat(colourAt("plot.png", 0.5, 59_000 / 79_400.0)).isEqualTo(DARK_BLUE);
    }

    @Test
    void thePageShowsBothHaplotypes() {
        alignDiploid("--html %page.html");
        String[] seen = inBrowser("page.html", """
                const column = (rows, number) => [...rows].map((row) => row.cells[number].textContent).join();
                const {snps, aligned} = dataOf('density'), sum = (bins) => bins.reduce((all, bin) => all + bin);
                return [column(document.querySelector('table').rows, 0), column(byId('events').tBodies[0].rows, 5),
                  sum(snps), sum(aligned), document.body.innerText].join('|');
                """).split("\\|");
        assertThat(seen).startsWith("Genome,Reference,First haplotype,Second haplotype", "1#q,2#q", "450", "40000");
        assertThat(seen[4])
                .contains("Every record of the first haplotype", "1 record of the second haplotype, with 700 bases");
    }

    @Test
    void genomesWithNothingInCommonGetAPlotAndAPageThatSaySo() throws Exception {
        caudex("align %r.fa " + LAMBDA + " --plot %plot.svg --html %page.html").out();
        assertThat(wordsOf("plot.svg")).contains("0 alignments", "NC_001416.1").doesNotContain("Identity");
        assertThat(inBrowser("page.html", "return document.body.innerText;"))
                .contains("Nothing aligns", "2 records of the reference, with 43,000 bases", "NC_001416.1\t48,502")
                .doesNotContain("identity", "NaN");
    }

    @Test
    void multiqcShowsSeveralSamplesBesideAScreen() {
        align("--multiqc %planted --sample " + MARKUP);
        caudex("align %r.fa %r.fa --multiqc %same --sample same").out();
        caudex("align %r.fa " + LAMBDA + " --multiqc %unrelated").out();
        caudex("screen -c " + LAMBDA + " " + READS_1 + " --sample same --multiqc %reads")
                .out();
        runMultiqc();
        assertThat(read("multiqc_data/multiqc_general_stats.txt"))
                .contains("percent_identity", "percent_matched", "100.0\t100.0\t100.0\t0\t0\t0", "\t400\t2\t3")
                .contains("\t\t0.0\t0.0\t0\t0\t0");
        assertThat(read("multiqc_report.html"))
                .contains("Caudex align", "Caudex screen")
                .doesNotContain("<img/src=x");
        assertThat(read("multiqc_data/multiqc_caudex_align_plot.txt"))
                .contains("Not aligned", "same\t43000", "lambda\t", "48502");
    }
}
