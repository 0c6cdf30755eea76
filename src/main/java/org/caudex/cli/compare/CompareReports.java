package org.caudex.cli.compare;

import org.caudex.cli.Arguments;
import org.caudex.cli.FileNames;
import org.caudex.cli.Invocation;
import org.caudex.cli.PlotOptions;
import org.caudex.cli.Subcommand;
import org.caudex.compare.blocks.ComparisonAnalysis;
import org.caudex.compare.output.PafWriter;
import org.caudex.io.text.TextBuffer;
import org.caudex.report.CompareReport;
import org.caudex.report.DotPlot;
import org.caudex.report.MatchPlot;
import org.caudex.report.Unmatched;
import org.caudex.sequence.Records;
import org.caudex.support.Version;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The outputs that {@code compare} can write beside its matches: blocks, figures and plots. */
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

    @Mixin
    PlotOptions plots = new PlotOptions(Unmatched.SHOW);

    private @Nullable TextBuffer blocksOut;
    private @Nullable TextBuffer jsonOut;

    boolean needBlocks() {
        return blocks != null || json != null || plots.wantPage();
    }

    boolean needPlot() {
        return plots.wanted();
    }

    void declare(Arguments arguments) {
        arguments.writes(blocks);
        arguments.writes(json);
        plots.declare(arguments);
        arguments.requireAtLeast("--block-gap", maxGap, 0);
        arguments.requireAtLeast("--min-block", minMatched, 1);
    }

    /** Opens the files before the work, so that a bad name fails at once. */
    void open(Invocation invocation) {
        blocksOut = blocks == null ? null : invocation.text(blocks);
        jsonOut = json == null ? null : invocation.text(json);
        plots.open(invocation);
    }

    void chain(ComparisonAnalysis analysis, Records reference) {
        analysis.chain(
                maxGap,
                minMatched,
                blocksOut == null ? (queries, record, found) -> {} : new PafWriter(blocksOut, reference));
    }

    void write(CompareReport report, MatchPlot matches) {
        if (jsonOut != null) {
            jsonOut.put(report.json(Version.number()));
        }
        if (plots.wanted()) {
            String queries = String.join(
                    ", ", report.queryFiles().stream().map(FileNames::stemOf).toList());
            DotPlot dots = matches.plot(FileNames.stemOf(report.referenceFile()), queries, plots.unmatched());
            plots.write(dots, page -> report.html(dots, Version.number(), page));
        }
    }
}
