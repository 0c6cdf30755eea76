package org.caudex.cli.compare;

import java.util.ArrayList;
import java.util.List;
import org.caudex.cli.Arguments;
import org.caudex.cli.Invocation;
import org.caudex.cli.Subcommand;
import org.caudex.compare.Comparison;
import org.caudex.compare.MatchMode;
import org.caudex.compare.blocks.ComparisonAnalysis;
import org.caudex.compare.output.MummerWriter;
import org.caudex.index.Reference;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Strands;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "mummer",
        description = "Stand in for MUMmer's mummer, with its flags and layout.",
        footer = Subcommand.EXAMPLE + "  caudex mummer -mum -b -c test-data/hpylori_g27.fa test-data/hpylori_sjm180.fa")
public final class MummerCommand extends ComparingSubcommand {
    @Option(names = "-mum", description = "Matches that are unique in both sequences.")
    boolean mum;

    @Option(
            names = {"-mumreference", "-mumcand"},
            description = "Matches that are unique in the reference. The default.")
    boolean mumReference;

    @Option(names = "-maxmatch", description = "All maximal matches.")
    boolean maxMatch;

    @Option(names = "-b", description = "Both strands of the query.")
    boolean both;

    @Option(names = "-r", description = "Only the reverse strand.")
    boolean reverse;

    @Option(names = "-c", description = "Count positions of reverse matches along the forward strand.")
    boolean forwardPositions;

    @Option(names = "-n", description = "Match only A, C, G and T. Caudex always does; this silences the warning.")
    boolean onlyBases;

    @Option(names = "-F", description = "Print the reference name even if there is only one record.")
    boolean alwaysNames;

    @Option(names = "-L", description = "Print each query's length in its header.")
    boolean queryLengths;

    @Option(names = "-s", description = "Print each match's string.")
    boolean strings;

    @Option(names = "-help", usageHelp = true, hidden = true)
    boolean help;

    @Option(names = "-version", versionHelp = true, hidden = true)
    boolean version;

    @Option(
            names = {"-k", "-threads", "-qthreads", "-suflink", "-child", "-skip", "-kmer", "-max-chunk"},
            paramLabel = "N",
            description = "MUMmer 4's tuning, accepted and ignored.")
    List<Long> tuning = new ArrayList<>();

    private boolean warned;

    @Override
    protected void declare(Arguments arguments) {
        super.declare(arguments);
        int modes = (mum ? 1 : 0) + (mumReference ? 1 : 0) + (maxMatch ? 1 : 0);
        arguments.require(modes <= 1, "give only one of -mum, -mumreference and -maxmatch");
        arguments.require(!(both && reverse), "give only one of -b and -r");
        arguments.require(!forwardPositions || both || reverse, "-c needs -b or -r");
    }

    @Override
    protected String execute(Invocation invocation) {
        TextBuffer out = invocation.text(output);
        Reference reference = loadReference(invocation);
        MummerWriter.Layout layout = new MummerWriter.Layout(forwardPositions, alwaysNames, queryLengths, strings);
        Comparison.Settings settings = new Comparison.Settings(mode(), minLength, strands(), true);
        ComparisonAnalysis analysis = new ComparisonAnalysis(reference.text().records());
        compare(invocation, reference, settings, new MummerWriter(out, reference.text(), layout).andThen(analysis));
        return report(analysis, mode()).headline(false);
    }

    private MatchMode mode() {
        if (mum) {
            return MatchMode.MUM;
        }
        return maxMatch ? MatchMode.MEM : MatchMode.MUMREF;
    }

    private Strands strands() {
        if (both) {
            return Strands.BOTH;
        }
        return reverse ? Strands.REVERSE : Strands.FORWARD;
    }

    @Override
    void inspect(Invocation invocation, PackedDna reference, PackedDna queries) {
        if (!onlyBases && !warned && reference.otherLetters().length > 0 && queries.otherLetters().length > 0) {
            warned = true;
            invocation.warn("both inputs hold letters other than A, C, G and T, such as N; MUMmer would match them and"
                    + " Caudex never does, as if -n were given");
        }
    }
}
