package org.caudex.cli.index;

import java.util.ArrayList;
import java.util.List;
import org.caudex.cli.Arguments;
import org.caudex.cli.Invocation;
import org.caudex.cli.MemorySize;
import org.caudex.cli.Subcommand;
import org.caudex.index.MemoryPlan;
import org.caudex.index.Reference;
import org.caudex.index.file.IndexWriter;
import org.caudex.index.file.ScreeningIndex;
import org.caudex.index.lmers.LmerCollector;
import org.caudex.index.lmers.LmerSet;
import org.caudex.index.lmers.LmerSetBuilder;
import org.caudex.io.InputFile;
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

    @Option(
            names = "--for-screening",
            description = "Write a screening index, which is far smaller and serves only screen, for one -l.")
    boolean forScreening;

    @Option(
            names = {"-l", "--min-length"},
            paramLabel = "N",
            description = "The -l of a screening index. Default: " + LmerSet.DEFAULT_LENGTH + ".")
    @Nullable
    Integer minLength;

    @Option(
            names = "--except",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Spare these genomes: leave their k-mers out of a screening index.")
    List<String> exceptFiles = new ArrayList<>();

    private int lmerLength() {
        return minLength == null ? LmerSet.DEFAULT_LENGTH : minLength;
    }

    @Override
    protected void declare(Arguments arguments) {
        arguments.reads(files);
        arguments.reads(exceptFiles);
        arguments.writes(output);
        arguments.require(
                forScreening || (minLength == null && exceptFiles.isEmpty()), "-l and --except need --for-screening");
        arguments.require(!forScreening || algorithm == SortAlgorithm.AUTO, "--algorithm is for a full index");
        arguments.requireAtLeast("-l", lmerLength(), LmerSet.MIN_LENGTH);
        arguments.require(lmerLength() <= LmerSet.MAX_LENGTH, "-l must be at most " + LmerSet.MAX_LENGTH);
    }

    @Override
    protected String execute(Invocation invocation) {
        Output target = invocation.outputs().open(String.valueOf(output));
        if (forScreening) {
            return writeScreeningIndex(invocation, target);
        }
        Reference reference = Reference.load(invocation.inputs(), files);
        String repeated = reference.repeatedName();
        if (repeated != null) {
            invocation.warn(repeated
                    + (reference.text().records().areReads()
                            ? ""
                            : "; commands that give positions by name will refuse this index"));
        }
        IndexWriter.write(reference.dna(), algorithm, maxMemory, invocation.workers(), target);
        return describe(reference.text().records());
    }

    private String writeScreeningIndex(Invocation invocation, Output target) {
        // All of the first file goes into the index, so its size can show at once that the job will not fit.
        long least = exceptFiles.isEmpty() ? invocation.inputs().leastFastaLetters(files.get(0)) : 0;
        least = Math.min(least, LmerCollector.MAX_PART_SIZE);
        MemoryPlan.requireRoom(LmerSetBuilder.bytesWithText(least, lmerLength()), maxMemory);
        LmerCollector collector = new LmerCollector(
                new LmerSetBuilder(lmerLength(), invocation.workers()),
                invocation.workers(),
                bytes -> MemoryPlan.requireRoom(bytes, maxMemory));
        if (!exceptFiles.isEmpty()) {
            addAll(invocation, exceptFiles, collector);
            collector.exceptAllSoFar();
        }
        addAll(invocation, files, collector);
        LmerSet lmers = collector.build();
        if (lmers.minimizers().tags().size() == 0) {
            invocation.warn("the index holds no stretch of " + lmerLength() + " bases, so no read will match it");
        }
        long size = ScreeningIndex.write(lmers, collector.basesRead(), invocation.workers(), target);
        return describe(lmers, collector.basesRead()) + ", in " + Quantities.count(size, "byte");
    }

    private static void addAll(Invocation invocation, List<String> names, LmerCollector collector) {
        for (String name : names) {
            try (InputFile file = invocation.inputs().open(name)) {
                collector.add(file);
            }
        }
    }

    static String describe(LmerSet lmers, long sourceBases) {
        return "a screening index for -l " + lmers.lmerLength() + " of " + Quantities.count(sourceBases, "base");
    }

    static String describe(Records records) {
        return Quantities.count(records.totalLength(), "base") + " in " + Quantities.count(records.count(), "record");
    }
}
