package org.caudex.cli.align;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.caudex.testing.Genomes;

/** One line of PAF, as a test reads it. */
record PafLine(List<String> fields) {
    private static final Pattern RUN = Pattern.compile("(\\d+)([=XID])");

    static List<PafLine> all(List<String> lines) {
        return lines.stream()
                .map(line -> new PafLine(List.of(line.split("\t"))))
                .toList();
    }

    /** Columns count from 1, as in the format's description. */
    String text(int column) {
        return fields.get(column - 1);
    }

    int number(int column) {
        return Integer.parseInt(text(column));
    }

    boolean reverse() {
        return text(5).equals("-");
    }

    String tag(String name) {
        return fields.stream()
                .filter(field -> field.startsWith(name + ":"))
                .findFirst()
                .orElseThrow()
                .substring("NM:i:".length());
    }

    /** Returns the CIGAR with a letter for each column. */
    String columns() {
        StringBuilder columns = new StringBuilder();
        for (MatchResult run : RUN.matcher(tag("cg")).results().toList()) {
            columns.append(run.group(2).repeat(Integer.parseInt(run.group(1))));
        }
        return columns.toString();
    }

    String referenceStretch(DraftPair pair) {
        return pair.record(text(6)).substring(number(8), number(9));
    }

    /** As the reference's strand has it. */
    String queryStretch(DraftPair pair) {
        String forward = pair.record(text(1)).substring(number(3), number(4));
        return reverse() ? Genomes.reverseComplement(forward) : forward;
    }
}
