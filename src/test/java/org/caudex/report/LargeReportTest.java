package org.caudex.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.report.PlotInputs.exact;
import static org.caudex.report.PlotInputs.genome;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.Keep;
import org.caudex.io.output.Outputs;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.PackedDna;
import org.caudex.testing.Genomes;
import org.caudex.variants.DifferenceSummary;
import org.caudex.variants.structural.StructuralEvent;
import org.junit.jupiter.api.Test;

/** The reports of two drafts with more events than a page takes. */
class LargeReportTest extends PageTest {
    private static final int CONTIGS = 11_000;
    private static final int ALIGNMENTS = 10 * CONTIGS;

    private void save(String name, Consumer<TextBuffer> writer) {
        try (Outputs outputs = new Outputs(OutputStream.nullOutputStream(), 1)) {
            TextBuffer out = new TextBuffer(outputs.open(folder.resolve(name).toString()));
            writer.accept(out);
            out.flush();
            outputs.commit();
        }
    }

    @Test
    void theFilesStaySmallAndTheTableKeepsTheLongestEvents() {
        PackedDna draft = genome(IntStream.generate(() -> 999).limit(CONTIGS).toArray());
        List<Alignment> alignments = new ArrayList<>();
        List<StructuralEvent> events = new ArrayList<>();
        for (int i = 0; i < ALIGNMENTS; i++) {
            long start = 100L * i;
            alignments.add(exact(start, start, 90));
            events.add(new StructuralEvent(
                    StructuralEvent.Kind.RELOCATION, start, start, 50 + i, start, start, false, List.of()));
        }
        AlignedGenomes genomes = Genomes.aligned(draft, draft, alignments);
        DifferenceSummary.Side side =
                new DifferenceSummary.Side(CONTIGS, 999L * CONTIGS, 900L * CONTIGS, List.of(), List.of());
        DifferenceSummary summary = new DifferenceSummary(side, side, ALIGNMENTS, 1, 1, 0, 0, 0, 0, events);
        DotPlot plot = AlignmentPlot.of(List.of(genomes), Keep.BEST, "r", "q", Unmatched.HIDE);
        AlignCharts charts = new AlignCharts(List.of(new AlignCharts.Query("q", genomes, summary)), summary, "r", "s");
        save("plot.svg", out -> PlotPainter.paint(plot, out, false));
        save("page.html", out -> charts.html(plot, new VariantDensity(List.of(genomes), plot), "0", out));
        assertThat(bytes("plot.svg").length).isLessThan(3_000_000);
        assertThat(bytes("page.html").length).isLessThan(15_000_000);
        assertThat(read("page.html").contains("The longest 100,000 of 110,000 differences"))
                .isTrue();
        assertThat(inBrowser("page.html", """
                        const table = byId('events'), length = () => table.rows[1].cells[1].textContent;
                        const longest = length();
                        table.rows[0].cells[2].click();
                        byId('next').click();
                        return [longest, length(), table.rows.length, byId('range').textContent].join('|');
                        """)).isEqualTo("110,049|10,065|16|16–30 of 100,000");
    }
}
