package org.caudex.cli.align;

import java.util.Objects;
import org.caudex.align.AlignedGenomes;
import org.caudex.cli.Arguments;
import org.caudex.cli.Main;
import org.caudex.cli.Run;
import org.caudex.format.DifferenceBedWriter;
import org.caudex.format.TextBuffer;
import org.caudex.format.VcfFile;
import org.caudex.format.VcfWriter;
import org.caudex.sequence.Records;
import org.caudex.variants.Differences;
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
            description = "Write as BED where no row in the VCF means no difference.")
    @Nullable
    String callable;

    private @Nullable Run run;
    private @Nullable VcfFile vcfFile;
    private @Nullable TextBuffer eventsOut;
    private @Nullable TextBuffer callableOut;

    void declare(Arguments arguments) {
        arguments.writes(vcf);
        arguments.writes(vcf == null ? null : VcfFile.indexName(vcf));
        arguments.writes(events);
        arguments.writes(callable);
    }

    /** Before the work, so that a bad name fails at once. */
    void open(Run current) {
        run = current;
        vcfFile = vcf == null ? null : new VcfFile(current.outputs(), vcf);
        eventsOut = events == null ? null : current.text(events);
        callableOut = callable == null ? null : current.text(callable);
    }

    void write(AlignedGenomes genomes, Differences differences, String sample) {
        Records reference = genomes.reference().records();
        Records query = genomes.query().records();
        if (vcfFile != null) {
            differences.forEachVariant(new VcfWriter(vcfFile, reference, query, sample, Main.version()));
            vcfFile.finish();
            if (vcfFile.lacksIndex(reference)) {
                Objects.requireNonNull(run)
                        .warn(vcf + " gets no .tbi, since a record is too long for one; use bcftools index --csi");
            }
        }
        if (eventsOut != null) {
            DifferenceBedWriter.writeEvents(eventsOut, differences.summary().events(), reference, query);
        }
        if (callableOut != null) {
            DifferenceBedWriter.writeCallable(callableOut, differences, reference);
        }
    }
}
