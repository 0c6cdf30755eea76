package org.caudex.cli.align;

import org.caudex.align.AlignedGenomes;
import org.caudex.cli.Arguments;
import org.caudex.cli.Invocation;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;
import org.caudex.support.Version;
import org.caudex.variants.Differences;
import org.caudex.variants.output.DifferenceBedWriter;
import org.caudex.variants.output.VcfWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files in which {@code align} lists what differs. */
final class VariantOutputs {
    @Option(
            names = "--vcf",
            paramLabel = "FILE",
            description = "Write the SNPs and indels as VCF; a .vcf.gz gets its .tbi.")
    @Nullable
    String vcf;

    @Option(names = "--events", paramLabel = "FILE", description = "Write the differences of 50 bases or more as BED.")
    @Nullable
    String events;

    @Option(
            names = "--callable",
            paramLabel = "FILE",
            description = "Write the regions in which variants could be called, as BED.")
    @Nullable
    String callable;

    private @Nullable VcfOutput vcfOut;
    private @Nullable TextBuffer eventsOut;
    private @Nullable TextBuffer callableOut;

    void declare(Arguments arguments) {
        VcfOutput.declare(arguments, vcf);
        arguments.writes(events);
        arguments.writes(callable);
    }

    /** Opens the files before the work, so that a bad name fails at once. */
    void open(Invocation invocation) {
        vcfOut = vcf == null ? null : new VcfOutput(invocation, vcf);
        eventsOut = events == null ? null : invocation.text(events);
        callableOut = callable == null ? null : invocation.text(callable);
    }

    void write(AlignedGenomes genomes, Differences differences, String sample) {
        Records reference = genomes.reference().records();
        Records query = genomes.query().records();
        if (vcfOut != null) {
            vcfOut.write(reference, file -> VcfWriter.write(file, differences, sample, Version.number()));
        }
        if (eventsOut != null) {
            DifferenceBedWriter.writeEvents(eventsOut, differences.summary().events(), reference, query);
        }
        if (callableOut != null) {
            DifferenceBedWriter.writeCallable(callableOut, differences, reference);
        }
    }
}
