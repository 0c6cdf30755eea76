package org.caudex.cli.screen;

import org.caudex.cli.Arguments;
import org.caudex.cli.Run;
import org.caudex.io.reads.ReadSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name single or paired reads. */
final class ReadFiles {
    @Parameters(index = "0", paramLabel = "READS", description = "FASTQ, FASTA, SAM or BAM.")
    String first = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "READS2", description = "Their mates, in the same order.")
    @Nullable
    String second;

    @Option(names = "--interleaved", description = "Mates follow each other in READS.")
    boolean interleaved;

    void declare(Arguments arguments) {
        arguments.reads(first);
        arguments.reads(second);
        arguments.require(!(interleaved && second != null), "--interleaved takes one file of reads");
        arguments.require(!first.equals(second), "READS and READS2 are the same file");
    }

    ReadSource open(Run run) {
        return second == null
                ? ReadSource.ofOneFile(run.inputs(), first, interleaved)
                : ReadSource.ofMates(run.inputs(), first, second);
    }
}
