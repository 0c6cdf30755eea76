package org.caudex.cli.align;

import org.caudex.cli.Arguments;
import org.caudex.cli.Invocation;
import org.caudex.core.SnpDistances;
import org.caudex.core.output.CoreWriter;
import org.caudex.io.text.TextBuffer;
import org.caudex.report.CoreReport;
import org.caudex.report.HeatMap;
import org.caudex.support.Version;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that {@code core} writes on request. */
final class CoreOutputs {
    @Option(
            names = "--full",
            paramLabel = "FILE",
            description = "Write every reference position as FASTA, with - for absent and N for unknown.")
    @Nullable
    String full;

    @Option(names = "--vcf", paramLabel = "FILE", description = "Write the SNP sites as VCF; a .vcf.gz gets its index.")
    @Nullable
    String vcf;

    @Option(names = "--distances", paramLabel = "FILE", description = "Write the SNP counts of all pairs as TSV.")
    @Nullable
    String distances;

    @Option(names = "--json", paramLabel = "FILE", description = "Write the figures as JSON.")
    @Nullable
    String json;

    @Option(names = "--html", paramLabel = "FILE", description = "Write a page with a heat map of the distances.")
    @Nullable
    String html;

    private @Nullable TextBuffer fullOut;
    private @Nullable VcfOutput vcfOut;
    private @Nullable TextBuffer distancesOut;
    private @Nullable TextBuffer jsonOut;
    private @Nullable TextBuffer htmlOut;

    void declare(Arguments arguments, int genomes) {
        arguments.writes(full);
        VcfOutput.declare(arguments, "--vcf", vcf);
        arguments.writes(distances);
        arguments.writes(json);
        arguments.writes(html);
        arguments.require(
                html == null || genomes <= HeatMap.MAX_GENOMES,
                "--html shows at most " + HeatMap.MAX_GENOMES + " genomes; use --distances");
    }

    /** Opens the files before the work, so that a bad name fails at once. */
    void open(Invocation invocation) {
        fullOut = full == null ? null : invocation.text(full);
        vcfOut = vcf == null ? null : new VcfOutput(invocation, vcf);
        distancesOut = distances == null ? null : invocation.text(distances);
        jsonOut = json == null ? null : invocation.text(json);
        htmlOut = html == null ? null : invocation.text(html);
    }

    void write(Invocation invocation, CoreWriter writer, double minPresent) {
        if (fullOut != null) {
            writer.writeFull(fullOut, invocation.workers().progress());
            invocation.workers().progress().begin("writing", 0);
        }
        if (vcfOut != null) {
            vcfOut.write(writer.core().records(), writer::writeVcf);
        }
        if (jsonOut != null) {
            writer.writeJson(jsonOut, minPresent);
        }
        if (distancesOut != null || htmlOut != null) {
            SnpDistances pairs = new SnpDistances(writer.core());
            if (distancesOut != null) {
                writer.writeDistances(distancesOut, pairs);
            }
            if (htmlOut != null) {
                new CoreReport(writer.core(), writer.names(), pairs).write(htmlOut, Version.number());
            }
        }
    }
}
