package org.caudex.cli.compare;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Future;
import org.caudex.cli.Arguments;
import org.caudex.cli.Choices;
import org.caudex.cli.Invocation;
import org.caudex.cli.WritingSubcommand;
import org.caudex.compare.Comparison;
import org.caudex.compare.MatchMode;
import org.caudex.compare.MatchSink;
import org.caudex.compare.QueryBatches;
import org.caudex.compare.blocks.ComparisonAnalysis;
import org.caudex.concurrent.Background;
import org.caudex.index.Reference;
import org.caudex.io.Inputs;
import org.caudex.report.CompareReport;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Records;
import org.caudex.sequence.SeenNames;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The base of {@code compare} and {@code mummer}, which both compare query files with one reference. */
abstract class ComparingSubcommand extends WritingSubcommand {
    @Parameters(index = "0", paramLabel = "REF", description = REFERENCE_HELP)
    String referenceFile = "";

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "QUERY", description = "Sequence files or indexes.")
    List<String> queryFiles = new ArrayList<>();

    @Option(
            names = {"-l", "--min-length"},
            paramLabel = "N",
            description = "The shortest match to report." + DEFAULT)
    int minLength = 20;

    private final SeenNames queryNames = new SeenNames();
    private @Nullable Future<QueryBatches> firstQuery;

    @Override
    protected void declare(Arguments arguments) {
        arguments.reads(referenceFile);
        arguments.reads(queryFiles);
        arguments.writes(output);
        arguments.requireAtLeast("-l", minLength, 1);
    }

    /** Loads the reference, and meanwhile starts to read the first query file on another thread. */
    final Reference loadReference(Invocation invocation) {
        firstQuery = Background.start(() -> new QueryBatches(invocation.inputs().open(queryFiles.get(0))));
        return Reference.load(invocation.inputs(), List.of(referenceFile)).requireUniqueNames();
    }

    /** Lets a command look at each batch of query records before it is compared. */
    void inspect(Invocation invocation, PackedDna reference, PackedDna queries) {}

    final void compare(Invocation invocation, Reference reference, Comparison.Settings settings, MatchSink sink) {
        Comparison comparison = new Comparison(reference, settings, invocation.workers());
        for (int i = 0; i < queryFiles.size(); i++) {
            try (QueryBatches batches = i == 0
                    ? Background.await(Objects.requireNonNull(firstQuery))
                    : new QueryBatches(invocation.inputs().open(queryFiles.get(i)))) {
                comparison.run(inspected(invocation, reference.dna(), queryFiles.get(i), batches), sink);
            }
        }
    }

    final CompareReport report(ComparisonAnalysis analysis, MatchMode mode) {
        List<String> queries = queryFiles.stream().map(Inputs::displayName).toList();
        return new CompareReport(
                analysis.summary(), Inputs.displayName(referenceFile), queries, Choices.nameOf(mode), minLength);
    }

    private void warnOfRepeatedName(Invocation invocation, String file, Records records) {
        for (int record = 0; record < records.count(); record++) {
            if (queryNames.isFirstRepeat(records.headerBytes(), records.headerStart(record), records.nameEnd(record))) {
                invocation.warn(
                        Inputs.displayName(file) + ": the query record '" + records.name(record) + "' has the same"
                                + " name as an earlier one; their rows cannot be told apart,"
                                + " and show-snps fails on them");
            }
        }
    }

    private Iterator<PackedDna> inspected(
            Invocation invocation, PackedDna reference, String file, Iterator<PackedDna> batches) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return batches.hasNext();
            }

            @Override
            public PackedDna next() {
                PackedDna batch = batches.next();
                warnOfRepeatedName(invocation, file, batch.records());
                inspect(invocation, reference, batch);
                return batch;
            }
        };
    }
}
