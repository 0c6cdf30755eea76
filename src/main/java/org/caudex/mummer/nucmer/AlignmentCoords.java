package org.caudex.mummer.nucmer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.caudex.align.Alignment;
import org.caudex.align.Cigar;
import org.caudex.compare.output.MatchWriter;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;

/** Alignments as the table that MUMmer's {@code show-coords -r} prints. */
public final class AlignmentCoords {
    private static final String TITLES =
            "    [S1]     [E1]  |     [S2]     [E2]  |  [LEN 1]  [LEN 2]  |  [% IDY]  | [TAGS]";
    private static final int RULE_LENGTH = 85;
    private static final int WIDTH = 8;

    private final TextBuffer out;
    private final Records reference;
    private final Records queries;

    public AlignmentCoords(TextBuffer out, Records reference, Records queries) {
        this.out = out;
        this.reference = reference;
        this.queries = queries;
    }

    public void write(String referenceFile, String queryFile, List<Alignment> alignments) {
        out.put(Path.of(referenceFile).toAbsolutePath() + " "
                + Path.of(queryFile).toAbsolutePath());
        out.ascii("\nNUCMER\n\n" + TITLES + "\n").repeat('=', RULE_LENGTH).newline();
        alignments.stream()
                .sorted(Comparator.comparing(this::referenceName, Arrays::compareUnsigned)
                        .thenComparingLong(Alignment::referenceStart))
                .forEachOrdered(this::writeRow);
    }

    private byte[] referenceName(Alignment alignment) {
        return MatchWriter.nameOf(reference, reference.recordAt(alignment.referenceStart()));
    }

    private void writeRow(Alignment alignment) {
        Cigar cigar = alignment.cigar();
        int query = queries.recordAt(alignment.queryStart());
        long start = alignment.referenceStart() - reference.start(reference.recordAt(alignment.referenceStart()));
        long beforeQuery = queries.start(query) - 1;
        pair(start + 1, start + cigar.referenceSpan());
        pair(alignment.queryPosition(0) - beforeQuery, alignment.queryPosition(cigar.querySpan() - 1) - beforeQuery);
        pair(cigar.referenceSpan(), cigar.querySpan());
        // MUMmer computes in single precision, and C rounds the exact binary value.
        float percent = (float) ((float) cigar.matches() / (float) cigar.columns() * 100.0);
        String identity =
                new BigDecimal(percent).setScale(2, RoundingMode.HALF_EVEN).toPlainString();
        out.repeat(' ', WIDTH - identity.length()).ascii(identity).ascii("  | ");
        out.put(referenceName(alignment)).tab().put(MatchWriter.nameOf(queries, query));
        out.newline();
    }

    private void pair(long first, long second) {
        out.number(first, WIDTH).put(' ').number(second, WIDTH).ascii("  | ");
    }
}
