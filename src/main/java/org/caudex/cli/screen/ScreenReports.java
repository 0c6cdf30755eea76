package org.caudex.cli.screen;

import java.util.function.Consumer;
import org.caudex.cli.Arguments;
import org.caudex.cli.Invocation;
import org.caudex.cli.MultiQcOption;
import org.caudex.io.text.TextBuffer;
import org.caudex.report.ScreenCharts;
import org.caudex.report.ScreenTable;
import org.caudex.screen.ScreenSummary;
import org.caudex.screen.output.ScreenJson;
import org.caudex.support.Version;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The reports that {@code screen} and {@code merge} can write of a summary. */
final class ScreenReports {
    @Option(names = "--json", paramLabel = "FILE", description = "Write the counts as JSON.")
    @Nullable
    String json;

    @Mixin
    MultiQcOption multiqc = new MultiQcOption();

    @Option(names = "--html", paramLabel = "FILE", description = "Write a report page.")
    @Nullable
    String html;

    @Option(names = "--sample", paramLabel = "NAME", description = "The name in reports. Default: from the input.")
    @Nullable
    String sample;

    boolean anyWanted() {
        return json != null || multiqc.wanted() || html != null;
    }

    String sampleOr(String otherwise) {
        return sample != null ? sample : otherwise;
    }

    void declare(Arguments arguments) {
        arguments.writes(json);
        arguments.writes(html);
        multiqc.declare(arguments);
    }

    /** Opens the files now, so that a bad name fails before the work. The result writes them and prints the table. */
    Consumer<ScreenSummary> open(Invocation invocation) {
        Consumer<ScreenSummary> reports = summary -> ScreenTable.rows(summary).forEach(invocation::note);
        if (json != null) {
            TextBuffer out = invocation.text(json);
            reports = reports.andThen(summary -> out.put(ScreenJson.of(summary, Version.number())));
        }
        if (html != null) {
            TextBuffer out = invocation.text(html);
            reports = reports.andThen(summary -> ScreenCharts.html(summary, Version.number(), out));
        }
        return reports.andThen(multiqc.open(invocation, ScreenCharts::multiqc));
    }
}
