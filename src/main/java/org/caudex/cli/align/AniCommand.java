package org.caudex.cli.align;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.caudex.ani.AllPairs;
import org.caudex.ani.PairIdentity;
import org.caudex.ani.output.IdentityTables;
import org.caudex.cli.Arguments;
import org.caudex.cli.Invocation;
import org.caudex.cli.Subcommand;
import org.caudex.cli.WritingSubcommand;
import org.caudex.cli.align.GenomeFiles.Genome;
import org.caudex.io.text.TextBuffer;
import org.caudex.report.AniReport;
import org.caudex.report.HeatMap;
import org.caudex.support.Quantities;
import org.caudex.support.Version;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "ani",
        description = "Report the average nucleotide identity (ANI) of all pairs of genomes.",
        footer = Subcommand.EXAMPLE
                + "  caudex ani test-data/hpylori_g27.fa test-data/hpylori_sjm180.fa --html ani.html")
public final class AniCommand extends WritingSubcommand {
    @Parameters(paramLabel = "FILE", arity = "0..*", description = "A sequence file or an index for each genome.")
    List<String> files = new ArrayList<>();

    @Mixin
    GenomeFiles genomeFiles = new GenomeFiles();

    @Option(
            names = "--against",
            paramLabel = "FILE",
            arity = "1..*",
            description = "Compare each genome with each of these, and with no other.")
    List<String> against = new ArrayList<>();

    @Option(names = "--matrix", paramLabel = "FILE", description = "Write the identities as a matrix in TSV.")
    @Nullable
    String matrix;

    @Option(names = "--html", paramLabel = "FILE", description = "Write a page with a clustered heat map.")
    @Nullable
    String html;

    @Override
    protected void declare(Arguments arguments) {
        genomeFiles.declare(
                arguments, Stream.concat(files.stream(), against.stream()).toList());
        arguments.writes(output);
        arguments.writes(matrix);
        arguments.writes(html);
        int count = genomeFiles.genomes(files).size();
        arguments.require(
                count >= (against.isEmpty() ? 2 : 1), "name at least two genomes, or at least one before --against");
        arguments.require(
                html == null || count + against.size() <= HeatMap.MAX_GENOMES,
                "--html shows at most " + HeatMap.MAX_GENOMES + " genomes; use --matrix");
    }

    @Override
    protected String execute(Invocation invocation) {
        TextBuffer out = invocation.text(output);
        TextBuffer matrixOut = matrix == null ? null : invocation.text(matrix);
        TextBuffer htmlOut = html == null ? null : invocation.text(html);
        List<Genome> firsts = genomeFiles.genomes(files);
        List<Genome> genomes =
                Stream.concat(firsts.stream(), against.stream().map(Genome::of)).toList();
        List<String> names = genomes.stream().map(Genome::name).toList();
        AllPairs comparison = new AllPairs(
                invocation.inputs(), genomes.stream().map(Genome::file).toList(), invocation.workers());
        List<PairIdentity> pairs = against.isEmpty() ? comparison.all() : comparison.firstAgainstRest(firsts.size());
        IdentityTables.writePairs(names, pairs, out);
        if (matrixOut != null) {
            double[][] rows = PairIdentity.matrix(pairs, firsts.size(), names.size());
            IdentityTables.writeMatrix(names, rows, against.isEmpty() ? 0 : firsts.size(), matrixOut);
        }
        if (htmlOut != null) {
            AniReport.write(names, pairs, Version.number(), htmlOut);
        }
        long unrelated = pairs.stream().filter(pair -> !pair.aligns()).count();
        return Quantities.count(pairs.size(), "pair") + " of " + Quantities.count(names.size(), "genome") + ", "
                + Quantities.grouped(unrelated) + " with nothing in common";
    }
}
