package org.caudex.cli.strings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.caudex.CaudexException;
import org.caudex.cli.Arguments;
import org.caudex.cli.Invocation;
import org.caudex.cli.Subcommand;
import org.caudex.cli.TextSubcommand;
import org.caudex.cli.UsageException;
import org.caudex.index.Reference;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Strands;
import org.caudex.strings.CommonSubstrings;
import org.caudex.strings.output.CommonWriter;
import org.caudex.support.Quantities;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "common",
        description = "Find the longest substrings, or the unique matches, that several inputs share.",
        footer = Subcommand.EXAMPLE + "  caudex common test-data/hpylori_g27.fa test-data/hpylori_sjm180.fa")
public final class CommonCommand extends TextSubcommand {
    enum Unit {
        FILE,
        RECORD
    }

    @Parameters(paramLabel = "FILE", description = "Sequence files or indexes.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--by",
            paramLabel = "UNIT",
            description = "An input is a file or a record. Default: file, unless there is only one.")
    @Nullable
    Unit unit;

    @Option(names = "--strand", paramLabel = "STRAND", description = "both or forward." + DEFAULT)
    Strands strands = Strands.BOTH;

    @Option(names = "--mums", description = "List the maximal matches that every input holds exactly once.")
    boolean mums;

    @Option(
            names = {"-l", "--min-length"},
            paramLabel = "N",
            description = "The shortest match for --mums." + DEFAULT)
    int minLength = 20;

    @Option(
            names = "--min-inputs",
            paramLabel = "K",
            description =
                    "With --mums, matches that K inputs or more hold once, and the others not at all. Default: all.")
    @Nullable
    Integer minInputs;

    @Override
    protected List<String> textFiles() {
        return files;
    }

    @Override
    protected void declare(Arguments arguments) {
        super.declare(arguments);
        arguments.requireAtLeast("-l", minLength, 1);
        if (minInputs != null) {
            arguments.requireAtLeast("--min-inputs", minInputs, 2);
            arguments.require(mums, "--min-inputs needs --mums");
        }
        arguments.requireForwardStrand(strands);
        arguments.require(unit != Unit.FILE || files.size() + strings.size() > 1, "--by file needs two files or more");
    }

    @Override
    protected String execute(Invocation invocation) {
        TextBuffer out = invocation.text(output);
        Reference all = loadText(invocation);
        boolean byFile = unit == null ? all.fileCount() > 1 : unit == Unit.FILE;
        int[] inputOfRecords = new int[all.text().records().count()];
        Arrays.setAll(inputOfRecords, record -> byFile ? all.fileNumberOf(record) : record);
        int inputs = byFile ? all.fileCount() : inputOfRecords.length;
        if (inputs < 2) {
            throw new CaudexException(all.fileOf(0) + ": holds one record, and common needs two inputs or more");
        }
        int least = minInputs == null ? inputs : minInputs;
        if (least > inputs) {
            throw new UsageException("--min-inputs is " + least + ", but there are only " + inputs + " inputs");
        }
        if (byFile) {
            all.requireUniqueNamesInEachFile();
        }
        CommonSubstrings common =
                new CommonSubstrings(all, inputOfRecords, inputs, strands == Strands.BOTH, invocation.workers());
        CommonWriter writer = new CommonWriter(out, all.text());
        if (mums) {
            List<CommonSubstrings.Shared> matches = common.uniqueMatches(minLength, least);
            writer.mums(matches, inputs);
            return Quantities.count(matches.size(), "match", "matches")
                    + (least < inputs ? " in at least " + least + " of " : " in all ") + inputs + " inputs";
        }
        List<CommonSubstrings.Shared> table = common.longestByInputs();
        writer.longest(table);
        return "all " + inputs + " inputs share "
                + Quantities.count(table.get(inputs - 2).length(), "letter");
    }
}
