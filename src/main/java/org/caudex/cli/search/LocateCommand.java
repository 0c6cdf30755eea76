package org.caudex.cli.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.caudex.cli.Arguments;
import org.caudex.cli.FileNames;
import org.caudex.cli.Invocation;
import org.caudex.cli.Subcommand;
import org.caudex.cli.TextSubcommand;
import org.caudex.index.DnaIndex;
import org.caudex.index.Reference;
import org.caudex.index.TextIndex;
import org.caudex.io.InputFile;
import org.caudex.io.reads.Phred64;
import org.caudex.io.reads.QuerySource;
import org.caudex.io.reads.ReadBatch;
import org.caudex.io.text.TextBuffer;
import org.caudex.locate.LocateSettings;
import org.caudex.locate.LocateSettings.Question;
import org.caudex.locate.Locator;
import org.caudex.locate.QueryHits;
import org.caudex.locate.output.HitWriter;
import org.caudex.locate.output.SamWriter;
import org.caudex.sequence.Alphabet;
import org.caudex.sequence.Records;
import org.caudex.sequence.Strands;
import org.caudex.support.Quantities;
import org.caudex.support.Version;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "locate",
        description = "Find every occurrence of primers, guides, reads or k-mers.",
        footer = Subcommand.EXAMPLE + "  caudex locate test-data/lambda.fa test-data/reads_1.fq -m 2")
public final class LocateCommand extends TextSubcommand {
    private static final long MAX_COPIED_BYTES = 1 << 26;
    /** Copying this many bytes of an index takes far less time than an exact search for one byte of queries. */
    private static final int COPIED_PER_QUERY_BYTE = 4;

    enum Format {
        BED,
        TSV,
        SAM,
        BAM
    }

    @Parameters(index = "0", arity = "0..1", paramLabel = "REF", description = REFERENCE_HELP + " Left out with -s.")
    @Nullable
    String first;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "QUERIES",
            description = "A sequence file, or a list of sequences with or without names.")
    @Nullable
    String second;

    @Option(
            names = {"-p", "--pattern"},
            paramLabel = "PATTERN",
            description = "A query. May be repeated.")
    List<String> patterns = new ArrayList<>();

    @Option(
            names = {"-m", "--mismatches"},
            paramLabel = "N",
            description = "Allow 0 to 3 substitutions." + DEFAULT)
    int mismatches;

    @Option(
            names = "--degenerate",
            description = "An IUPAC letter in a query matches each base that it stands for. I is N, and [AT] is W.")
    boolean degenerate;

    @Option(names = "--circular", description = "Records are circles: find hits across their origin too.")
    boolean circular;

    @Option(names = "--strand", paramLabel = "STRAND", description = "${COMPLETION-CANDIDATES}." + DEFAULT)
    Strands strands = Strands.BOTH;

    @Option(names = "--best", description = "Keep only a query's hits with the fewest mismatches.")
    boolean best;

    @Option(
            names = "--max-hits",
            paramLabel = "K",
            description = "List only the first K hits of a query. Default: all.")
    int maxHits = Integer.MAX_VALUE;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "${COMPLETION-CANDIDATES}. Default: by the extension of -o, else bed.")
    @Nullable
    Format format;

    @Option(names = "--phred64", description = "The queries' qualities are Phred+64: convert them for SAM and BAM.")
    boolean phred64;

    @Option(names = "--count", description = "Only count each query's occurrences, and the records that hold it.")
    boolean count;

    @Option(names = "--records", description = "Only list the records that hold each query.")
    boolean records;

    @Option(names = "--longest-prefix", description = "Give the longest prefix of each query that occurs, and where.")
    boolean longestPrefix;

    @Option(
            names = "--starts-with",
            description = "List the records that start with each query, or else with its longest possible prefix.")
    boolean startsWith;

    private boolean judgedQualities;

    @Override
    protected List<String> textFiles() {
        return listOf(strings.isEmpty() || second != null ? first : null);
    }

    private @Nullable String queryFile() {
        return strings.isEmpty() || second != null ? second : first;
    }

    private Question question() {
        if (count || records) {
            return Question.RECORDS;
        }
        if (startsWith) {
            return Question.STARTS_WITH;
        }
        return longestPrefix ? Question.LONGEST_PREFIX : Question.OCCURRENCES;
    }

    private Format format() {
        return format != null ? format : FileNames.formatOf(output, Format.values(), Format.BED);
    }

    private boolean writesAlignments() {
        return format() == Format.SAM || format() == Format.BAM;
    }

    @Override
    protected void declare(Arguments arguments) {
        super.declare(arguments);
        arguments.reads(queryFile());
        arguments.require(queryFile() != null || !patterns.isEmpty(), "give QUERIES or -p PATTERN");
        arguments.require(!patterns.contains(""), "a pattern is empty");
        arguments.require(mismatches >= 0 && mismatches <= LocateSettings.MAX_MISMATCHES, "-m must be 0 to 3");
        arguments.requireAtLeast("--max-hits", maxHits, 1);
        arguments.require(
                alphabet == Alphabet.DNA || !(degenerate || strands == Strands.REVERSE || writesAlignments()),
                "--degenerate, --strand reverse, SAM and BAM are for DNA");
        checkQuestion(arguments);
    }

    private void checkQuestion(Arguments arguments) {
        arguments.require(
                Collections.frequency(List.of(count, records, longestPrefix, startsWith), true) <= 1,
                "give only one of --count, --records, --longest-prefix and --starts-with");
        arguments.require(
                !(longestPrefix || startsWith) || !(mismatches > 0 || best || degenerate || circular),
                "--longest-prefix and --starts-with take no -m, --best, --degenerate or --circular");
        arguments.require(!startsWith || strands != Strands.REVERSE, "--starts-with looks at the forward strand");
        arguments.require(
                question() == Question.OCCURRENCES
                        || !(writesAlignments() || format == Format.BED || maxHits < Integer.MAX_VALUE),
                "--format and --max-hits are for listing occurrences");
    }

    @Override
    protected String execute(Invocation invocation) {
        TextBuffer out = format() == Format.BAM ? invocation.bgzf(output) : invocation.text(output);
        Reference reference = loadText(invocation);
        Function<TextBuffer, Consumer<QueryHits>> writers = writeHeader(out, reference);
        String name = queryFile();
        try (InputFile file = name == null ? null : invocation.inputs().open(name)) {
            QuerySource source =
                    degenerate ? QuerySource.ofPrimers(patterns, file) : new QuerySource(patterns, file, alphabet);
            LocateSettings settings =
                    new LocateSettings(question(), mismatches, degenerate, circular, strands, maxHits, best);
            Locator locator = new Locator(index(reference, file, invocation), settings, invocation.workers());
            Consumer<String> warnOfLetters = query -> invocation.warn("the query '" + query + "' has letters other than"
                    + " A, C, G and T, which match nothing; --degenerate lets IUPAC letters match the bases that they"
                    + " stand for");
            HitOutput hits = new HitOutput(
                    out, writers, source.names(), alphabet == Alphabet.DNA && !degenerate ? warnOfLetters : null);
            locator.run(() -> withPhred33(source.next(), file), source::recycle, hits::newReporter, hits::write);
            return Quantities.grouped(hits.found) + " of " + Quantities.count(hits.queries, "query", "queries")
                    + (maxHits < Integer.MAX_VALUE ? " found, listed at " : " found, at ")
                    + Quantities.count(hits.occurrences, "place");
        }
    }

    /** With many queries, it pays to copy a small index out of its mapped file. */
    private TextIndex index(Reference reference, @Nullable InputFile queries, Invocation invocation) {
        TextIndex index = reference.index(false, invocation.workers());
        if (queries == null || !(index instanceof DnaIndex dna)) {
            return index;
        }
        // Each mismatch makes the search several times dearer.
        long work = queries.knownSize() << 3 * mismatches;
        long worthCopying = queries.plainFile() == null ? MAX_COPIED_BYTES : COPIED_PER_QUERY_BYTE * work;
        long room = Math.min(MAX_COPIED_BYTES, Runtime.getRuntime().maxMemory() / 8);
        return dna.copiedToHeap(Math.min(worthCopying, room));
    }

    /** Only SAM and BAM show qualities. Without --phred64, the first batch of reads decides on a warning. */
    private @Nullable ReadBatch withPhred33(@Nullable ReadBatch batch, @Nullable InputFile file) {
        if (batch == null || file == null || !batch.hasQualities() || !writesAlignments()) {
            return batch;
        }
        if (phred64) {
            Phred64.convert(batch, file.name());
        } else if (!judgedQualities && Phred64.looksSo(batch)) {
            file.warn("the qualities look like Phred+64, and would be written 31 too high; --phred64 converts them");
        }
        judgedQualities = true;
        return batch;
    }

    /** Writes the output's header, and returns what makes a writer of rows for a thread's buffer. */
    private Function<TextBuffer, Consumer<QueryHits>> writeHeader(TextBuffer out, Reference reference) {
        if (writesAlignments()) {
            Records names = reference.requireUniqueNamesOfReadsToo().text().records();
            return new SamWriter(out, names, format() == Format.BAM, circular, Version.number())::writingTo;
        }
        if (question() == Question.OCCURRENCES || question() == Question.LONGEST_PREFIX) {
            reference.requireUniqueNames();
        }
        HitWriter.Table table = switch (question()) {
            case OCCURRENCES -> format() == Format.TSV ? HitWriter.Table.TSV : HitWriter.Table.BED;
            case RECORDS -> count ? HitWriter.Table.COUNTS : HitWriter.Table.RECORDS;
            case STARTS_WITH -> HitWriter.Table.STARTING_RECORDS;
            case LONGEST_PREFIX -> HitWriter.Table.LONGEST_PREFIXES;
        };
        out.put(table.header);
        return buffer -> new HitWriter(buffer, reference.text(), table);
    }
}
