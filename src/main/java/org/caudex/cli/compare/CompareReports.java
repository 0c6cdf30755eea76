package org.caudex.cli.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.caudex.cli.Arguments;
import org.caudex.cli.FileNames;
import org.caudex.cli.Main;
import org.caudex.cli.Run;
import org.caudex.cli.Subcommand;
import org.caudex.compare.ComparisonAnalysis;
import org.caudex.format.PafWriter;
import org.caudex.format.TextBuffer;
import org.caudex.report.CompareReport;
import org.caudex.report.DotPlot;
import org.caudex.report.PlotPainter;
import org.caudex.sequence.Records;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code compare} can write beside its matches. */
final class CompareReports {
    @Option(names = "--blocks", paramLabel = "FILE", description = "Write collinear chains of matches as PAF.")
    @Nullable
    String blocks;

    @Option(
            names = "--block-gap",
            paramLabel = "N",
            description = "The largest gap inside a block." + Subcommand.DEFAULT)
    int maxGap = 1000;

    @Option(
            names = "--min-block",
            paramLabel = "N",
            description = "The fewest matched bases in a block." + Subcommand.DEFAULT)
    int minMatched = 200;

    @Option(names = "--json", paramLabel = "FILE", description = "Write the figures as JSON.")
    @Nullable
    String json;

    @Option(names = "--plot", paramLabel = "FILE", description = "Draw a dot plot, as .svg or .png.")
    @Nullable
    String plot;

    @Option(names = "--html", paramLabel = "FILE", description = "Write a report page with a dot plot that zooms.")
    @Nullable
    String html;

    private final Map<String, TextBuffer> opened = new HashMap<>();

    private boolean plotsPng() {
        return plot != null && FileNames.extensionOf(plot).equals("png");
    }

    boolean needBlocks() {
        return blocks != null || json != null || html != null;
    }

    boolean needPlot() {
        return plot != null || html != null;
    }

    private List<String> files() {
        return Stream.of(blocks, json, plot, html).filter(Objects::nonNull).toList();
    }

    void declare(Arguments arguments) {
        files().forEach(arguments::writes);
        arguments.requireAtLeast("--block-gap", maxGap, 0);
        arguments.requireAtLeast("--min-block", minMatched, 1);
        arguments.require(
                plot == null || FileNames.extensionOf(plot).matches("svg|png|"),
                "--plot must name a .svg or .png file");
    }

    /** Before the work, so that a bad name fails at once. */
    void open(Run run) {
        if (plotsPng()) {
            PlotPainter.requirePngSupport();
        }
        files().forEach(name -> opened.put(name, run.text(name)));
    }

    private TextBuffer out(String name) {
        return Objects.requireNonNull(opened.get(name));
    }

    void chain(ComparisonAnalysis analysis, Records reference) {
        analysis.chain(
                maxGap,
                minMatched,
                blocks == null ? (queries, record, found) -> {} : new PafWriter(out(blocks), reference));
    }

    void write(CompareReport report, DotPlot dots) {
        if (json != null) {
            out(json).put(report.json(Main.version()));
        }
        if (plot != null) {
            PlotPainter.paint(dots, out(plot), plotsPng());
        }
        if (html != null) {
            report.html(dots, Main.version(), out(html));
        }
    }
}
