package org.caudex.cli.align;

import java.util.List;
import org.caudex.cli.Arguments;
import org.caudex.cli.Main;
import org.caudex.cli.Run;
import org.caudex.format.CoreWriter;
import org.caudex.format.TextBuffer;
import org.caudex.format.VcfFile;
import org.caudex.report.CoreReport;
import org.caudex.variants.SnpDistances;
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

    @Option(names = "--vcf", paramLabel = "FILE", description = "Write the SNP sites as VCF; a .vcf.gz gets its .tbi.")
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
    private @Nullable VcfFile vcfFile;
    private @Nullable TextBuffer distancesOut;
    private @Nullable TextBuffer jsonOut;
    private @Nullable TextBuffer htmlOut;

    void declare(Arguments arguments) {
        arguments.writes(full);
        arguments.writes(vcf);
        arguments.writes(vcf == null ? null : VcfFile.indexName(vcf));
        arguments.writes(distances);
        arguments.writes(json);
        arguments.writes(html);
    }

    /** Before the work, so that a bad name fails at once. */
    void open(Run run) {
        fullOut = full == null ? null : run.text(full);
        vcfFile = vcf == null ? null : new VcfFile(run.outputs(), vcf);
        distancesOut = distances == null ? null : run.text(distances);
        jsonOut = json == null ? null : run.text(json);
        htmlOut = html == null ? null : run.text(html);
    }

    void write(Run run, CoreWriter writer, double minPresent, List<String> warnings) {
        if (fullOut != null) {
            writer.writeFull(fullOut);
        }
        if (vcfFile != null) {
            writer.writeVcf(vcfFile);
            if (vcfFile.lacksIndex(writer.core().records())) {
                run.warn(vcf + " gets no .tbi, since a record is too long for one; use bcftools index --csi");
            }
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
                new CoreReport(writer.core(), writer.names(), pairs).write(htmlOut, warnings, Main.version());
            }
        }
    }
}
