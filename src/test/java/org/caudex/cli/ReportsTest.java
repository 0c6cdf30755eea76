package org.caudex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.caudex.report.PageTest;
import org.caudex.testing.Genomes;
import org.junit.jupiter.api.Test;

class ReportsTest extends PageTest {
    @Test
    void aPngShowsEachStrandInItsColourAndPlace() throws IOException {
        String genome = Genomes.random(new Random(1), 4000);
        write("r.fa", ">r\n" + genome);
        write("q.fa", ">q\n" + genome.substring(0, 2000) + Genomes.reverseComplement(genome.substring(2000)));
        caudex("compare %r.fa %q.fa --plot %plot.png").out();
        BufferedImage image = ImageIO.read(folder.resolve("plot.png").toFile());
        assertThat(image.getRGB(2 * (80 + 180), 2 * (760 - 180)) & 0xFFFFFF).isEqualTo(0x0072B2);
        assertThat(image.getRGB(2 * (80 + 450), 2 * (760 - 630)) & 0xFFFFFF).isEqualTo(0xD55E00);
        assertThat(image.getRGB(2 * (80 + 450), 2 * (760 - 450)) & 0xFFFFFF).isEqualTo(0xFFFFFF);
    }

    @Test
    void anSvgOfAMillionMatchesAndAThousandContigsIsSmallAndWellFormed() throws Exception {
        Random random = new Random(1);
        write("r.fa", ">" + MARKUP + "\n" + Genomes.random(random, 100_000));
        write(
                "q.fa",
                Genomes.fasta(
                        "contig",
                        IntStream.range(0, 1000)
                                .mapToObj(i -> Genomes.random(random, i < 3 ? 20_000 : 400))
                                .toList()));
        caudex("compare %r.fa %q.fa --mode mem -l 8 -o /dev/null --plot %plot.svg -q")
                .out();
        assertThat(bytes("plot.svg").length).isLessThan(5_000_000);
        String words = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("plot.svg").toFile())
                .getDocumentElement()
                .getTextContent();
        assertThat(words)
                .contains(MARKUP, "contig2", "(kb)", "The longest 150,000 of 1,0")
                .doesNotContain("contig3");
    }

    @Test
    void recordsWithoutAMatchTakeRoomUnlessTheyAreHidden() {
        Random random = new Random(1);
        String shared = Genomes.random(random, 2000);
        write("r.fa", ">lostA\n" + Genomes.random(random, 2000) + "\n>sharedA\n" + shared);
        write("q.fa", ">lostB\n" + Genomes.random(random, 2000) + "\n>sharedB\n" + shared);
        caudex("compare %r.fa %q.fa --plot %shown.svg").out();
        caudex("compare %r.fa %q.fa --plot %hidden.svg --plot-unmatched hide").out();
        assertThat(read("shown.svg")).contains("lostA", "lostB", "M440 850l360 -360");
        assertThat(read("hidden.svg"))
                .contains("r, 1 of 2 records", "q, 1 of 2 records", "M80 760l720 -720")
                .doesNotContain("lost");
    }

    @Test
    void theDotPlotZoomsAndNamesWhatIsUnderThePointer() {
        String genome = Genomes.random(new Random(1), 4000);
        write("r.fa", ">" + MARKUP + "\n" + genome);
        write("q.fa", ">q<b>\n" + genome.substring(0, 2000) + "N".repeat(2000));
        caudex("compare %r.fa %q.fa --html %report.html").out();
        String seen = inBrowser("report.html", """
                const box = plot.getBoundingClientRect(), label = document.getElementById('pointer');
                const at = (x, y) => ({clientX: box.left + x * box.width / 960, clientY: box.top + y * \
                box.height / 830, deltaY: -1});
                const point = (x, y) => { plot.dispatchEvent(new PointerEvent('pointermove', at(x, y))); return \
                label.textContent; };
                const blue = pen.getImageData(2 * 180, 2 * 660, 1, 1).data.join();
                const whole = [point(180, 660), point(780, 60)];
                for (let i = 0; i < 6; i++) plot.dispatchEvent(new WheelEvent('wheel', at(180, 660)));
                return [document.title, document.images.length, blue, ...whole, point(780, 60)].join('|');
                """);
        String match = "Forward match of 2,000 bases\nReference: " + MARKUP + " 0–2,000\nQuery: q<b> 0–2,000";
        assertThat(seen.split("\\|"))
                .startsWith("Genome comparison", "0", "0,114,178,255", match)
                .endsWith(match);
        assertThat(seen.split("\\|")[4]).startsWith("Reference: " + MARKUP + " 3,8");
    }

    private void screen(String reads, String sample, String options) throws IOException {
        write("c.fa", Files.readString(Path.of(LAMBDA)).replace("NC_001416.1", MARKUP));
        caudex("screen -c %c.fa " + reads + " --sample " + sample + " " + options)
                .out();
    }

    @Test
    void theScreenPageChartsAndListsTheContaminants() throws IOException {
        screen(READS_1 + " " + READS_2, "<i>s", "--html %report.html");
        assertThat(inBrowser("report.html", """
                        return [document.title, document.images.length, document.querySelector('.figures \
                        b').textContent,
                          document.querySelector('.bar i').offsetWidth > 300, \
                          document.querySelector('table').rows[1].cells[1].textContent].join('|');
                        """)).isEqualTo("Contamination in <i>s|0|10.00%|true|" + MARKUP);
    }

    @Test
    void multiqcShowsSeveralSamples() throws IOException {
        write("none.fq", "");
        screen(READS_1 + " " + READS_2, "pairs", "--multiqc %pairs");
        screen(READS_2, "<b>single", "--multiqc %single");
        screen("%none.fq", "none", "--multiqc %none");
        runMultiqc();
        assertThat(read("multiqc_data/multiqc_general_stats.txt"))
                .contains("pairs\t10.0\t2000", "b_single\t", "none\t0.0\t0");
        assertThat(read("multiqc_report.html"))
                .contains("Caudex screen", "caudex_screen_plot")
                .doesNotContain("<img/src=x");
        assertThat(read("multiqc_data/multiqc_caudex_screen_plot.txt"))
                .contains("Clean reads", "pairs\t", "b_single\t", "1800");
    }

    @Test
    void chunksAddUpToTheWholeRun() {
        String screen = "screen -c " + LAMBDA + " -c " + SJM180 + " --sample s ";
        String whole =
                caudex(screen + READS_1 + " " + READS_2 + " --json %whole").out();
        assertThat(caudex("split " + READS_1 + " " + READS_2 + " -n 400 -o %c").err())
                .contains("3 chunks");
        StringBuilder joined = new StringBuilder();
        for (int chunk = 1; chunk <= 3; chunk++) {
            joined.append(caudex(screen + "%c00000N_1.fq.gz %c00000N_2.fq.gz --json %N".replace("N", "" + chunk))
                    .out());
        }
        assertThat(joined.toString()).isEqualTo(whole);
        assertThat(caudex("merge %3 %1 %2").out()).isEqualTo(read("whole"));
        caudex(screen + READS_1 + " -l 30 --json %other").out();
        write("cut", read("1").substring(0, 200));
        caudex("merge %1 %other").assertFails(1, "another -l");
        caudex("merge %1 %cut").assertFails(1, "cut: line", "not a summary");
        caudex("split %c000001_1.fq.gz -o %c").assertFails(2, "also the input");
    }
}
