package org.caudex.compare.output;

import java.util.Arrays;
import org.caudex.compare.MatchSink;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;

/**
 * The base of all writers of matches. It tracks the current query strand, and turns text positions into places in
 * records.
 */
public abstract class MatchWriter implements MatchSink {
    final TextBuffer out;
    final Records reference;

    byte[] queryName = new byte[0];
    int queryLength;
    boolean reverse;

    private int namedRecord = -1;
    private byte[] referenceName = new byte[0];

    MatchWriter(TextBuffer out, Records reference) {
        this.out = out;
        this.reference = reference;
    }

    @Override
    public void beginStrand(Records queries, int record, boolean reverseStrand) {
        queryName = nameOf(queries, record);
        queryLength = queries.length(record);
        reverse = reverseStrand;
    }

    @Override
    public final void match(long referenceStart, int queryStart, int length) {
        int record = reference.recordAt(referenceStart);
        int forwardStart = reverse ? queryLength - queryStart - length : queryStart;
        write(record, (int) (referenceStart - reference.start(record)), forwardStart, length);
    }

    /** Writes one match. Both starts are 0-based, inside their records, and on the forward strand. */
    abstract void write(int record, int start, int queryStart, int length);

    final byte[] referenceName(int record) {
        if (record != namedRecord) {
            namedRecord = record;
            referenceName = nameOf(reference, record);
        }
        return referenceName;
    }

    public static byte[] nameOf(Records records, int record) {
        return Arrays.copyOfRange(records.headerBytes(), records.headerStart(record), records.nameEnd(record));
    }
}
