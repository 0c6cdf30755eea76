package org.caudex.ani.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.caudex.ani.PairIdentity;
import org.caudex.io.text.TextBuffer;

/** The identities of pairs of genomes as TSV. */
public final class IdentityTables {
    private static final int DECIMALS = 6;
    private static final String ZERO = "0." + "0".repeat(DECIMALS);

    private IdentityTables() {}

    public static void writePairs(List<String> names, List<PairIdentity> pairs, TextBuffer out) {
        out.put("first\tsecond\tidentity\tfirst_aligned\tsecond_aligned\n");
        byte[][] encoded = names.stream().map(TextBuffer::bytesOf).toArray(byte[][]::new);
        for (PairIdentity pair : pairs) {
            out.put(encoded[pair.first()]).tab().put(encoded[pair.second()]);
            out.tab().ascii(fraction(pair.identity()));
            out.tab().ascii(fraction(pair.firstAligned()));
            out.tab().ascii(fraction(pair.secondAligned())).newline();
        }
    }

    /** Writes the rows that it is given, from the column of one genome on. */
    public static void writeMatrix(List<String> names, double[][] rows, int firstColumn, TextBuffer out) {
        out.put("genome");
        names.subList(firstColumn, names.size()).forEach(name -> out.tab().put(name));
        out.newline();
        for (int row = 0; row < rows.length; row++) {
            out.put(names.get(row));
            for (int column = firstColumn; column < names.size(); column++) {
                out.tab().ascii(fraction(rows[row][column]));
            }
            out.newline();
        }
    }

    /** Formats a value rounded down, so that 1 always means no difference at all. */
    private static String fraction(double value) {
        if (value == 0) {
            // Most pairs of a large table are unrelated, and BigDecimal would take longer than finding that out.
            return ZERO;
        }
        return Double.isNaN(value)
                ? "."
                : BigDecimal.valueOf(value)
                        .setScale(DECIMALS, RoundingMode.DOWN)
                        .toPlainString();
    }
}
