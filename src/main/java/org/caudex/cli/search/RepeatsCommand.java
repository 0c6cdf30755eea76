package org.caudex.cli.search;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.Consumer;
import org.caudex.cli.Arguments;
import org.caudex.cli.Choices;
import org.caudex.cli.FileNames;
import org.caudex.cli.Invocation;
import org.caudex.cli.OneTextSubcommand;
import org.caudex.cli.Subcommand;
import org.caudex.index.Reference;
import org.caudex.io.text.TextBuffer;
import org.caudex.repeats.CircularRepeats;
import org.caudex.repeats.MaximalRepeats;
import org.caudex.repeats.Palindromes;
import org.caudex.repeats.RepeatRegions;
import org.caudex.repeats.SpanSink;
import org.caudex.repeats.TandemRepeats;
import org.caudex.repeats.output.RepeatWriter;
import org.caudex.repeats.output.SoftMaskWriter;
import org.caudex.sequence.LowerCase;
import org.caudex.sequence.Strands;
import org.caudex.sequence.Text;
import org.caudex.support.Quantities;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "repeats",
        description = "Find or mask exact repeats; find tandem repeats and palindromes.",
        footer = Subcommand.EXAMPLE + "  caudex repeats test-data/hpylori_g27.fa --kind supermaximal -l 100")
public final class RepeatsCommand extends OneTextSubcommand {
    enum Kind {
        PAIRS,
        MAXIMAL,
        SUPERMAXIMAL,
        NEAR_SUPERMAXIMAL,
        LONGEST,
        REGIONS,
        TANDEM,
        PALINDROME
    }

    enum Format {
        BEDPE,
        TSV,
        BED,
        FASTA
    }

    @Option(names = "--kind", paramLabel = "KIND", description = "${COMPLETION-CANDIDATES}." + DEFAULT)
    Kind kind = Kind.PAIRS;

    @Option(
            names = {"-l", "--min-length"},
            paramLabel = "N",
            description = "The shortest repeat to report." + DEFAULT)
    int minLength = 50;

    @Option(names = "--strand", paramLabel = "STRAND", description = "both or forward." + DEFAULT)
    Strands strands = Strands.BOTH;

    @Option(
            names = "--max-copies",
            paramLabel = "N",
            description = "Leave out repeats with more copies. Default: none.")
    int maxCopies = Integer.MAX_VALUE;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "${COMPLETION-CANDIDATES}, where the kind offers it. Default: by the extension of -o, else"
                    + " by kind.")
    @Nullable
    Format format;

    @Option(names = "--mirror", description = "Palindromes read the same backwards, letter by letter.")
    boolean mirror;

    @Option(names = "--longest", description = "Only the longest palindromes, whatever -l says.")
    boolean longest;

    @Option(names = "--circular", description = "Records are circles, so a repeat may cross the origin.")
    boolean circular;

    @Option(names = "--keep-mask", description = "In the FASTA of --kind regions, lower case in the input stays so.")
    boolean keepMask;

    /** Returns the formats that suit the kind of repeat, the default first. */
    private List<Format> formats() {
        return switch (kind) {
            case PAIRS -> List.of(Format.BEDPE);
            case MAXIMAL, SUPERMAXIMAL, NEAR_SUPERMAXIMAL, LONGEST -> List.of(Format.TSV, Format.BED, Format.FASTA);
            case REGIONS -> List.of(Format.BED, Format.FASTA);
            case TANDEM -> List.of(Format.TSV, Format.BED);
            case PALINDROME -> List.of(Format.BED);
        };
    }

    private Format format() {
        return format != null
                ? format
                : FileNames.formatOf(
                        output, formats().toArray(Format[]::new), formats().get(0));
    }

    @Override
    protected void declare(Arguments arguments) {
        super.declare(arguments);
        arguments.requireAtLeast("-l", minLength, 1);
        arguments.requireAtLeast("--max-copies", maxCopies, 2);
        arguments.requireForwardStrand(strands);
        arguments.require(
                formats().contains(format()),
                "--kind " + Choices.nameOf(kind) + " is written as "
                        + String.join(
                                " or ", formats().stream().map(Choices::nameOf).toList()));
        arguments.require(
                kind == Kind.PALINDROME || !(mirror || longest), "--mirror and --longest are for --kind palindrome");
        arguments.require(
                maxCopies == Integer.MAX_VALUE
                        || !List.of(Kind.REGIONS, Kind.TANDEM, Kind.PALINDROME).contains(kind),
                "--max-copies is not for regions, tandem repeats or palindromes");
        arguments.require(
                !keepMask || (kind == Kind.REGIONS && format() == Format.FASTA),
                "--keep-mask is for --kind regions --format fasta");
    }

    @Override
    protected String execute(Invocation invocation) {
        TextBuffer out = invocation.text(output);
        if (kind == Kind.REGIONS) {
            return regions(invocation, out);
        }
        Reference reference = loadText(invocation).requireUniqueNames();
        RepeatWriter writer = new RepeatWriter(out, reference.text());
        switch (kind) {
            case TANDEM -> tandems(invocation, reference.text(), writer);
            case PALINDROME -> palindromes(invocation, reference.text(), writer);
            default -> maximal(invocation, maximalFinder(invocation, reference), writer);
        }
        return Quantities.count(writer.count(), kind == Kind.PAIRS ? "pair" : "repeat");
    }

    private void tandems(Invocation invocation, Text text, RepeatWriter writer) {
        Consumer<TandemRepeats.Tandem> sink =
                format() == Format.TSV ? writer.tandemTable() : tandem -> writer.span(tandem.start(), tandem.end());
        if (circular) {
            new CircularRepeats(text, invocation.workers()).tandems(minLength, sink);
        } else {
            TandemRepeats.find(text, minLength, invocation.workers(), sink);
        }
    }

    private void palindromes(Invocation invocation, Text text, RepeatWriter writer) {
        int least = longest ? Palindromes.LONGEST : minLength;
        if (circular) {
            new CircularRepeats(text, invocation.workers()).palindromes(least, mirror, writer::span);
        } else {
            Palindromes.find(text, least, mirror, invocation.workers(), writer::span);
        }
    }

    private String regions(Invocation invocation, TextBuffer out) {
        LowerCase lowerCase = keepMask ? new LowerCase() : null;
        Reference reference = loadText(invocation, lowerCase);
        Text text = (format() == Format.BED ? reference.requireUniqueNames() : reference).text();
        SoftMaskWriter masked = format() == Format.FASTA ? new SoftMaskWriter(out, text, lowerCase) : null;
        SpanSink writer = masked != null ? masked : new RepeatWriter(out, text)::span;
        long[] covered = {0};
        SpanSink sink = (start, end) -> {
            covered[0] += end - start;
            writer.span(start, end);
        };
        boolean both = strands == Strands.BOTH;
        if (circular) {
            new CircularRepeats(text, invocation.workers()).regions(minLength, both, sink);
        } else {
            new RepeatRegions(reference.index(true, invocation.workers()), minLength, both, invocation.workers())
                    .forEach(sink);
        }
        if (masked != null) {
            masked.finish();
        }
        return "repeats cover " + Quantities.count(covered[0], "letter") + " ("
                + Quantities.percent(covered[0] / (double) text.records().totalLength()) + ")";
    }

    private MaximalRepeats maximalFinder(Invocation invocation, Reference reference) {
        boolean both = strands == Strands.BOTH;
        int least = kind == Kind.LONGEST
                ? Math.max(
                        1,
                        MaximalRepeats.longestLength(
                                reference.index(true, invocation.workers()), both, invocation.workers()))
                : minLength;
        if (!circular) {
            return new MaximalRepeats(
                    reference.index(true, invocation.workers()), least, both, maxCopies, invocation.workers());
        }
        CircularRepeats circles = new CircularRepeats(reference.text(), invocation.workers());
        MaximalRepeats finder = circles.maximal(least, kind == Kind.LONGEST, both, maxCopies);
        IntList opened = circles.openedInsideRepeats();
        if (!opened.isEmpty()) {
            invocation.warn("repeats run all the way round " + Quantities.count(opened.size(), "record")
                    + ", so they end at the origin there; the first is '"
                    + reference.text().records().name(opened.getInt(0)) + "'");
        }
        return finder;
    }

    private void maximal(Invocation invocation, MaximalRepeats finder, RepeatWriter writer) {
        switch (format()) {
            case BEDPE -> finder.forEachPair(writer::pair);
            case TSV -> writer.table(finder.repeats(repeatKind()));
            case BED -> writer.copies(finder.repeats(repeatKind()));
            case FASTA -> writer.sequences(finder.repeats(repeatKind()));
        }
        if (finder.leftOut() > 0) {
            invocation.warn("--max-copies " + maxCopies + " left out " + Quantities.count(finder.leftOut(), "repeat")
                    + ", with up to " + Quantities.grouped(finder.mostCopiesLeftOut()) + " copies");
        }
    }

    private MaximalRepeats.Kind repeatKind() {
        return switch (kind) {
            case SUPERMAXIMAL -> MaximalRepeats.Kind.SUPERMAXIMAL;
            case NEAR_SUPERMAXIMAL -> MaximalRepeats.Kind.NEAR_SUPERMAXIMAL;
            default -> MaximalRepeats.Kind.MAXIMAL;
        };
    }
}
