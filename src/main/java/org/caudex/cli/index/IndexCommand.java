package org.caudex.cli.index;

import java.util.ArrayList;
import java.util.List;
import org.caudex.cli.Arguments;
import org.caudex.cli.MemorySize;
import org.caudex.cli.Run;
import org.caudex.cli.Subcommand;
import org.caudex.index.IndexWriter;
import org.caudex.index.Reference;
import org.caudex.io.output.Output;
import org.caudex.sequence.Records;
import org.caudex.suffix.SortAlgorithm;
import org.caudex.support.Quantities;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "index",
        description = "Write an index that other commands open at once.",
        footer = Subcommand.EXAMPLE + "  caudex index test-data/hpylori_g27.fa -o g27.cdx")
public final class IndexCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Sequence files or indexes, joined in this order.")
    List<String> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "X.cdx",
            description = "The index to write.")
    @Nullable
    String output;

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "The suffix sorter: ${COMPLETION-CANDIDATES}. All write the same bytes." + DEFAULT)
    SortAlgorithm algorithm = SortAlgorithm.AUTO;

    @Option(
            names = "--max-memory",
            paramLabel = "SIZE",
            converter = MemorySize.class,
            description = "Keep the process within this, such as 12g, by sorting in parts. Default: the heap.")
    long maxMemory = Long.MAX_VALUE;

    @Override
    protected void declare(Arguments arguments) {
        arguments.reads(files);
        arguments.writes(output);
    }

    @Override
    protected String execute(Run run) {
        Output target = run.outputs().open(String.valueOf(output));
        Reference reference = Reference.load(run.inputs(), files);
        String repeated = reference.repeatedName();
        if (repeated != null) {
            run.warn(repeated
                    + (reference.text().records().areReads()
                            ? ""
                            : "; commands that give positions by name will refuse this index"));
        }
        IndexWriter.write(reference.dna(), algorithm, maxMemory, run.workers(), target);
        return describe(reference.text().records());
    }

    static String describe(Records records) {
        return Quantities.count(records.totalLength(), "base") + " in " + Quantities.count(records.count(), "record");
    }
}
