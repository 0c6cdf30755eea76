package org.caudex.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ScreenReportsTest extends PageTest {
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
}
