package org.caudex.cli.align;

import java.util.List;
import org.caudex.cli.Arguments;
import org.caudex.cli.FileNames;
import org.caudex.cli.Invocation;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;
import org.caudex.support.Version;
import org.caudex.variants.Differences;
import org.caudex.variants.Diploid;
import org.caudex.variants.output.DifferenceBedWriter;
import org.caudex.variants.output.DiploidVcfWriter;
import org.caudex.variants.output.EventVcfWriter;
import org.caudex.variants.output.PlacementTable;
import org.caudex.variants.output.VcfWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files in which {@code align} lists what differs. */
final class VariantOutputs {
    @Option(
            names = "--vcf",
            paramLabel = "FILE",
            description = "Write the variants of up to 100 kb as VCF; a .vcf.gz gets its index.")
    @Nullable
    String vcf;

    @Option(
            names = "--events",
            paramLabel = "FILE",
            description = "Write the differences of 50 bases or more as BED, or as VCF if FILE is a .vcf or .vcf.gz.")
    @Nullable
    String events;

    @Option(
            names = "--callable",
            paramLabel = "FILE",
            description = "Write the regions in which variants could be called, as BED.")
    @Nullable
    String callable;

    @Option(
            names = "--placements",
            paramLabel = "FILE",
            description = "Write where each record of the query lies, as TSV.")
    @Nullable
    String placements;

    private @Nullable VcfOutput vcfOut;
    private @Nullable VcfOutput eventsVcf;
    private @Nullable TextBuffer eventsBed;
    private @Nullable TextBuffer callableOut;
    private @Nullable TextBuffer placementsOut;

    private boolean eventsAreVcf() {
        return events != null && FileNames.extensionOf(events).equals("vcf");
    }

    void declare(Arguments arguments) {
        VcfOutput.declare(arguments, "--vcf", vcf);
        if (eventsAreVcf()) {
            VcfOutput.declare(arguments, "--events", events);
        } else {
            arguments.writes("--events", events, "bed", "vcf");
        }
        arguments.writes("--callable", callable, "bed");
        arguments.writes("--placements", placements, "tsv");
    }

    /** Opens the files before the work, so that a bad name fails at once. */
    void open(Invocation invocation) {
        vcfOut = vcf == null ? null : new VcfOutput(invocation, vcf);
        eventsVcf = events == null || !eventsAreVcf() ? null : new VcfOutput(invocation, events);
        eventsBed = events == null || eventsAreVcf() ? null : invocation.text(events);
        callableOut = callable == null ? null : invocation.text(callable);
        placementsOut = placements == null ? null : invocation.text(placements);
    }

    void write(List<Differences> haplotypes, String sample) {
        Records reference = haplotypes.get(0).genomes().reference().records();
        if (vcfOut != null && haplotypes.size() == 1) {
            vcfOut.write(reference, file -> VcfWriter.write(file, haplotypes.get(0), sample, Version.number()));
        } else if (vcfOut != null) {
            vcfOut.write(reference, file -> DiploidVcfWriter.write(file, haplotypes, sample, Version.number()));
        }
        if (eventsVcf != null) {
            eventsVcf.write(reference, file -> EventVcfWriter.write(file, haplotypes, sample, Version.number()));
        }
        if (eventsBed != null) {
            DifferenceBedWriter.writeEvents(eventsBed, haplotypes);
        }
        if (callableOut != null) {
            DifferenceBedWriter.writeCallable(callableOut, Diploid.callableInAll(haplotypes), reference);
        }
        if (placementsOut != null) {
            PlacementTable.write(placementsOut, haplotypes);
        }
    }
}
