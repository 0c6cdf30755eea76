package org.caudex.cli.strings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.caudex.cli.Arguments;
import org.caudex.cli.Invocation;
import org.caudex.cli.Subcommand;
import org.caudex.cli.TextSubcommand;
import org.caudex.index.Reference;
import org.caudex.io.InputFile;
import org.caudex.io.text.TableReader;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;
import org.caudex.strings.CommonExtensions;
import org.caudex.support.Quantities;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "lce",
        description = "Measure the longest common extension of pairs of positions.",
        footer = Subcommand.EXAMPLE + "  caudex lce test-data/lambda.fa test-data/positions.tsv")
public final class LceCommand extends TextSubcommand {
    private static final int COLUMNS = 4;

    @Parameters(
            arity = "1..2",
            paramLabel = "REF POSITIONS",
            hideParamSyntax = true,
            description = "A sequence file or an index, left out with -s; then lines of: record start record start.")
    List<String> files = new ArrayList<>();

    @Override
    protected List<String> textFiles() {
        return files.subList(0, files.size() - 1);
    }

    private String positionsFile() {
        return files.get(files.size() - 1);
    }

    @Override
    protected void declare(Arguments arguments) {
        super.declare(arguments);
        arguments.reads(positionsFile());
    }

    @Override
    protected String execute(Invocation invocation) {
        TextBuffer out = invocation.text(output).put("#record1\tstart1\trecord2\tstart2\tlength\n");
        Reference reference = loadText(invocation).requireUniqueNamesOfReadsToo();
        Records records = reference.text().records();
        Map<String, Integer> numbers = records.numbersByName();
        CommonExtensions extensions =
                new CommonExtensions(reference.index(true, invocation.workers()), invocation.workers());
        long pairs = 0;
        try (InputFile file = invocation.inputs().open(positionsFile())) {
            TableReader table = new TableReader(file, "[ \t]+");
            for (List<String> row = table.next(); !row.isEmpty(); row = table.next()) {
                if (row.get(0).startsWith("#") && !numbers.containsKey(row.get(0))) {
                    continue;
                }
                if (row.size() != COLUMNS) {
                    throw table.error("expected record, start, record and start, split by tabs or spaces");
                }
                long first = position(table, row.subList(0, 2), records, numbers);
                long second = position(table, row.subList(2, COLUMNS), records, numbers);
                out.place(records, first)
                        .tab()
                        .place(records, second)
                        .field(extensions.length(first, second))
                        .newline();
                pairs++;
            }
        }
        return Quantities.count(pairs, "pair");
    }

    private static long position(
            TableReader table, List<String> fields, Records records, Map<String, Integer> numbers) {
        Integer record = numbers.get(fields.get(0));
        if (record == null) {
            throw table.error("the reference has no record '" + fields.get(0) + "'");
        }
        return records.start(record) + table.number(fields.get(1), "a start in this record", records.length(record));
    }
}
