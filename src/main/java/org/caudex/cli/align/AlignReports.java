package org.caudex.cli.align;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Keep;
import org.caudex.cli.Arguments;
import org.caudex.cli.FileNames;
import org.caudex.cli.Invocation;
import org.caudex.cli.MultiQcOption;
import org.caudex.cli.PlotOptions;
import org.caudex.io.Inputs;
import org.caudex.report.AlignCharts;
import org.caudex.report.AlignmentPlot;
import org.caudex.report.DotPlot;
import org.caudex.report.Unmatched;
import org.caudex.report.VariantDensity;
import org.caudex.support.Version;
import org.caudex.variants.DifferenceSummary;
import org.caudex.variants.Differences;
import picocli.CommandLine.Mixin;

/** What {@code align} can write for people to look at: a plot, a page, and files for MultiQC. */
final class AlignReports {
    @Mixin
    PlotOptions plots = new PlotOptions(Unmatched.HIDE);

    @Mixin
    MultiQcOption multiqc = new MultiQcOption();

    private Consumer<AlignCharts> multiqcFiles = charts -> {};

    void declare(Arguments arguments) {
        plots.declare(arguments);
        multiqc.declare(arguments);
    }

    /** Opens the files before the work, so that a bad name fails at once. */
    void open(Invocation invocation) {
        plots.open(invocation);
        if (multiqc.wanted()) {
            multiqcFiles = multiqc.open(invocation, AlignCharts::multiqc);
        }
    }

    void write(List<Differences> haplotypes, Keep keep, GenomeNames names) {
        if (multiqc.wanted()) {
            multiqcFiles.accept(charts(haplotypes, names));
        }
        if (plots.wanted()) {
            List<AlignedGenomes> genomes =
                    haplotypes.stream().map(Differences::genomes).toList();
            String reference = FileNames.stemOf(names.referenceFile());
            DotPlot plot = AlignmentPlot.of(genomes, keep, reference, names.sample(), plots.unmatched());
            plots.write(plot, page -> {
                VariantDensity density = new VariantDensity(genomes, plot);
                haplotypes.forEach(haplotype -> haplotype.forEachVariant(density::add));
                charts(haplotypes, names).html(plot, density, Version.number(), page);
            });
        }
    }

    private static AlignCharts charts(List<Differences> haplotypes, GenomeNames names) {
        List<AlignCharts.Query> queries = new ArrayList<>();
        for (Differences haplotype : haplotypes) {
            String file = Inputs.displayName(names.queryFiles().get(queries.size()));
            queries.add(new AlignCharts.Query(file, haplotype.genomes(), haplotype.summary()));
        }
        return new AlignCharts(
                queries, DifferenceSummary.of(haplotypes), Inputs.displayName(names.referenceFile()), names.sample());
    }
}
