package org.caudex.compare.output;

import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;

/** Writes matches as a table with a header line. */
public final class MatchTsvWriter extends MatchWriter {
    public MatchTsvWriter(TextBuffer out, Records reference) {
        super(out, reference);
        out.put("#ref\tref_start\tref_end\tquery\tquery_start\tquery_end\tlength\tstrand\n");
    }

    @Override
    void write(int record, int start, int queryStart, int length) {
        out.put(referenceName(record)).field(start).field(start + length).tab();
        out.put(queryName).field(queryStart).field(queryStart + length);
        out.field(length).tab().strand(reverse).newline();
    }
}
