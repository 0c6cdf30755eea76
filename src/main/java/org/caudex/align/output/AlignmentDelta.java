package org.caudex.align.output;

import java.util.ArrayList;
import java.util.List;
import org.caudex.align.Alignment;
import org.caudex.align.Cigar;
import org.caudex.compare.output.DeltaLines;
import org.caudex.compare.output.MatchWriter;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;

/** Alignments as MUMmer's delta format, with their indels and error counts. */
public final class AlignmentDelta {
    private final DeltaLines lines;
    private final Records reference;

    /** Writes the header, which names the two files. */
    public AlignmentDelta(TextBuffer out, Records reference, String referenceFile, String queryFile) {
        this.lines = new DeltaLines(out, referenceFile, queryFile);
        this.reference = reference;
    }

    /**
     * Takes alignments in any order. Readers expect one block for each pair of records, so one call must bring all the
     * alignments of a query record.
     */
    public void write(Records queries, List<Alignment> alignments) {
        List<Alignment> sorted = new ArrayList<>(alignments);
        sorted.sort((first, second) -> {
            int order = Integer.compare(queries.recordAt(first.queryStart()), queries.recordAt(second.queryStart()));
            return order != 0 ? order : Long.compare(first.referenceStart(), second.referenceStart());
        });
        int blockRecord = -1;
        int blockQuery = -1;
        for (Alignment alignment : sorted) {
            int record = reference.recordAt(alignment.referenceStart());
            int query = queries.recordAt(alignment.queryStart());
            if (record != blockRecord || query != blockQuery) {
                lines.beginBlock(
                        MatchWriter.nameOf(reference, record),
                        reference.length(record),
                        MatchWriter.nameOf(queries, query),
                        queries.length(query));
                blockRecord = record;
                blockQuery = query;
            }
            write(alignment, reference.start(record), queries.start(query));
        }
    }

    private void write(Alignment alignment, long recordStart, long queryRecordStart) {
        Cigar cigar = alignment.cigar();
        lines.beginAlignment(
                alignment.referenceStart() - recordStart + 1,
                alignment.referenceEnd() - recordStart,
                alignment.queryPosition(0) - queryRecordStart + 1,
                alignment.queryPosition(cigar.querySpan() - 1) - queryRecordStart + 1,
                cigar.edits());
        long pairs = 0;
        for (int run = 0; run < cigar.size(); run++) {
            int operation = cigar.operation(run);
            if (operation == Cigar.INSERTION || operation == Cigar.DELETION) {
                lines.gap(pairs, cigar.length(run), operation == Cigar.INSERTION);
                pairs = 0;
            } else {
                pairs += cigar.length(run);
            }
        }
        lines.endAlignment();
    }
}
