package org.caudex.cli.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.caudex.cli.Arguments;
import org.caudex.cli.Run;
import org.caudex.cli.Subcommand;
import org.caudex.format.TextBuffer;
import org.caudex.io.reads.ReadBatch;
import org.caudex.io.reads.ReadSource;
import org.caudex.support.Quantities;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "split",
        description = "Cut reads into chunks that can be screened on separate machines.",
        footer = Subcommand.EXAMPLE + "  caudex split test-data/reads_1.fq test-data/reads_2.fq -n 400 -o chunk")
public final class SplitCommand extends Subcommand {
    @Mixin
    ReadFiles reads = new ReadFiles();

    @Option(
            names = {"-n", "--reads"},
            paramLabel = "N",
            description = "Reads, or pairs, in a chunk." + DEFAULT)
    long chunkSize = 20_000_000;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PREFIX",
            description = "Write PREFIX000001_1.fq.gz, for pairs also PREFIX000001_2.fq.gz, and so on." + DEFAULT)
    String prefix = "chunk";

    private final List<TextBuffer> files = new ArrayList<>();
    private int chunks;

    @Override
    protected void declare(Arguments arguments) {
        reads.declare(arguments);
        arguments.requireAtLeast("-n", chunkSize, 1);
    }

    @Override
    protected String execute(Run run) {
        try (ReadSource source = reads.open(run)) {
            ReadBatch batch = source.newBatch();
            int mates = source.readsPerFragment();
            // No reads still give one chunk, so that a workflow has something to screen and sum.
            startChunk(run, mates, batch.hasQualities());
            long written = 0;
            while (source.fill(batch)) {
                for (int read = 0; read < batch.count(); read++, written++) {
                    if (written / mates / chunkSize == chunks) {
                        startChunk(run, mates, batch.hasQualities());
                    }
                    files.get(read % mates).put(batch.bytes(), batch.start(read), batch.end(read));
                }
            }
            return Quantities.count(written, "read") + " in " + Quantities.count(chunks, "chunk");
        }
    }

    private void startChunk(Run run, int mates, boolean fastq) {
        run.finishOpenOutputs();
        files.clear();
        chunks++;
        for (int mate = 1; mate <= mates; mate++) {
            String name = String.format(Locale.ROOT, "%s%06d_%d.%s.gz", prefix, chunks, mate, fastq ? "fq" : "fa");
            Arguments late = new Arguments();
            reads.declare(late);
            late.writes(name);
            late.check();
            files.add(run.text(name));
        }
    }
}
