package org.caudex.cli.strings;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.caudex.cli.Invocation;
import org.caudex.cli.OneTextSubcommand;
import org.caudex.cli.Subcommand;
import org.caudex.index.Reference;
import org.caudex.io.text.Printable;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Alphabet;
import org.caudex.sequence.Records;
import org.caudex.strings.TextStatistics;
import org.caudex.support.Quantities;
import picocli.CommandLine.Command;

@Command(
        name = "stats",
        description = "Count distinct substrings and letters, and measure the longest repeat.",
        footer = Subcommand.EXAMPLE + "  caudex stats test-data/lambda.fa")
public final class StatsCommand extends OneTextSubcommand {
    private static final int FRACTION_DECIMALS = 6;

    @Override
    protected String execute(Invocation invocation) {
        TextBuffer out = invocation.text(output);
        Reference reference = loadAnyText(invocation);
        Records records = reference.text().records();
        TextStatistics figures = new TextStatistics(reference.index(true, invocation.workers()), invocation.workers());
        out.put("#key\tvalue\n");
        out.put("records").field(records.count()).newline();
        out.put("length").field(records.totalLength()).newline();
        out.put("distinct_substrings").field(figures.distinctSubstrings()).newline();
        out.put("longest_repeat").field(figures.longestRepeat()).newline();
        for (int letter = 0; letter < 1 << Byte.SIZE; letter++) {
            if (figures.count(letter) > 0 || (alphabet == Alphabet.DNA && "ACGTN".indexOf(letter) >= 0)) {
                out.put("count_")
                        .put(Printable.of((byte) letter))
                        .field(figures.count(letter))
                        .newline();
            }
        }
        if (alphabet == Alphabet.DNA) {
            BigDecimal bases =
                    BigDecimal.valueOf(Math.max(1, reference.text().runs().letterCount()));
            BigDecimal gc = BigDecimal.valueOf(figures.count('G') + figures.count('C'));
            out.put("gc_fraction\t"
                            + gc.divide(bases, FRACTION_DECIMALS, RoundingMode.HALF_EVEN)
                                    .toPlainString())
                    .newline();
        }
        return Quantities.count(figures.distinctSubstrings(), "distinct substring");
    }
}
