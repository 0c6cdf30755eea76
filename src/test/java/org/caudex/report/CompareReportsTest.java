package org.caudex.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import org.caudex.testing.Genomes;
import org.junit.jupiter.api.Test;

class CompareReportsTest extends PageTest {
    private static final int BLUE = 0x0072B2;
    private static final int VERMILION = 0xD55E00;
    private static final int WHITE = 0xFFFFFF;

    @Test
    void aPngShowsEachStrandInItsColourAndPlace() throws IOException {
        String genome = Genomes.random(new Random(1), 4000);
        write("r.fa", ">r\n" + genome);
        write("q.fa", ">q\n" + genome.substring(0, 2000) + Genomes.reverseComplement(genome.substring(2000)));
        caudex("compare %r.fa %q.fa --plot %plot.png").out();

        assertThat(colourAt("plot.png", 0.25, 0.25)).isEqualTo(BLUE);
        assertThat(colourAt("plot.png", 0.625, 0.875)).isEqualTo(VERMILION);
        assertThat(colourAt("plot.png", 0.625, 0.625)).isEqualTo(WHITE);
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
        assertThat(wordsOf("plot.svg"))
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
}
