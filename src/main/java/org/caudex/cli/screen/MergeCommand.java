package org.caudex.cli.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.caudex.cli.Arguments;
import org.caudex.cli.Invocation;
import org.caudex.cli.Subcommand;
import org.caudex.io.InputFile;
import org.caudex.io.Inputs;
import org.caudex.report.ScreenTable;
import org.caudex.screen.ScreenSummary;
import org.caudex.screen.output.ScreenJsonReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description = "Add up the summaries of a screen that was split into chunks.",
        footer = Subcommand.EXAMPLE + "  caudex merge test-data/summary.json --html report.html")
public final class MergeCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "SUMMARY.json",
            description = "From screen --json. With no output named, their sum goes to standard output.")
    List<String> files = new ArrayList<>();

    @Mixin
    ScreenReports reports = new ScreenReports();

    @Override
    protected void declare(Arguments arguments) {
        if (!reports.anyWanted()) {
            reports.json = Inputs.STANDARD_STREAM;
        }
        arguments.reads(files);
        arguments.require(Set.copyOf(files).size() == files.size(), "a summary is given twice");
        reports.declare(arguments);
    }

    @Override
    protected String execute(Invocation invocation) {
        Consumer<ScreenSummary> writer = reports.open(invocation);
        List<ScreenSummary> chunks = new ArrayList<>();
        for (String name : files) {
            try (InputFile file = invocation.inputs().open(name)) {
                chunks.add(ScreenJsonReader.read(file));
                if (!chunks.get(0).hasSettingsOf(chunks.get(chunks.size() - 1))) {
                    throw file.error("was screened with another -l or other options than " + files.get(0));
                }
            }
        }
        ScreenSummary whole = ScreenSummary.sum(reports.sampleOr(chunks.get(0).sample()), chunks);
        writer.accept(whole);
        return ScreenTable.headline(whole);
    }
}
