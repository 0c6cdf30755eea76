package org.caudex.cli.compare;

import org.caudex.cli.Arguments;
import org.caudex.cli.DeltaSources;
import org.caudex.cli.FileNames;
import org.caudex.cli.Invocation;
import org.caudex.cli.Subcommand;
import org.caudex.compare.Comparison;
import org.caudex.compare.MatchMode;
import org.caudex.compare.MatchSink;
import org.caudex.compare.blocks.ComparisonAnalysis;
import org.caudex.compare.output.DeltaWriter;
import org.caudex.compare.output.MatchTsvWriter;
import org.caudex.compare.output.MummerWriter;
import org.caudex.compare.output.PafWriter;
import org.caudex.index.Reference;
import org.caudex.io.text.TextBuffer;
import org.caudex.report.CompareReport;
import org.caudex.report.MatchPlot;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Records;
import org.caudex.sequence.Strands;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Find the exact matches (MUMs or MEMs) between genomes.",
        footer = Subcommand.EXAMPLE + "  caudex compare test-data/hpylori_g27.fa test-data/hpylori_sjm180.fa")
public final class CompareCommand extends ComparingSubcommand {
    enum Format {
        PAF,
        TSV,
        MUMMER,
        DELTA
    }

    @Option(
            names = "--mode",
            paramLabel = "MODE",
            description = {
                "Which matches to report." + DEFAULT,
                "mum: unique in the reference and in the query record's strand",
                "mumref: unique in the reference",
                "mem: all",
                "strict-mum: unique in both strands of both files"
            })
    MatchMode mode = MatchMode.MUM;

    @Option(
            names = "--strand",
            paramLabel = "STRAND",
            description = "Of the query: ${COMPLETION-CANDIDATES}." + DEFAULT)
    Strands strands = Strands.BOTH;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "${COMPLETION-CANDIDATES}. Default: by the extension of -o, else paf.")
    @Nullable
    Format format;

    @Mixin
    CompareReports reports = new CompareReports();

    private Format format() {
        return format != null ? format : FileNames.formatOf(output, Format.values(), Format.PAF);
    }

    @Override
    protected void declare(Arguments arguments) {
        super.declare(arguments);
        reports.declare(arguments);
    }

    @Override
    protected String execute(Invocation invocation) {
        TextBuffer out = invocation.text(output);
        reports.open(invocation);
        if (format() == Format.DELTA) {
            DeltaSources.check(invocation, referenceFile, queryFiles);
        }
        Reference reference = loadReference(invocation);
        Records records = reference.text().records();
        ComparisonAnalysis analysis = new ComparisonAnalysis(records);
        // Chaining keeps a strand's matches in memory. All MEMs may be too many, so they are chained only on request.
        boolean chained = reports.needBlocks() || (!quiet && mode != MatchMode.MEM);
        if (chained) {
            reports.chain(analysis, records);
        }
        MatchPlot dots = new MatchPlot(records);
        MatchSink sink = writer(out, reference.dna()).andThen(analysis);
        Comparison.Settings settings = new Comparison.Settings(mode, minLength, strands, format() == Format.MUMMER);
        compare(invocation, reference, settings, reports.needPlot() ? sink.andThen(dots) : sink);
        CompareReport report = report(analysis, mode);
        reports.write(report, dots);
        return report.headline(chained);
    }

    private MatchSink writer(TextBuffer out, PackedDna reference) {
        return switch (format()) {
            case PAF -> new PafWriter(out, reference.records());
            case TSV -> new MatchTsvWriter(out, reference.records());
            case MUMMER -> new MummerWriter(out, reference, new MummerWriter.Layout(true, false, false, false));
            case DELTA -> new DeltaWriter(out, reference.records(), referenceFile, queryFiles.get(0));
        };
    }
}
