package org.caudex.compare.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;
import org.caudex.support.KeySorter;

/**
 * Writes matches in MUMmer's delta format, each as an alignment without errors. Its readers expect one block for each
 * pair of records, so a query record's matches are held until {@link #finish} or the next record.
 */
public final class DeltaWriter extends MatchWriter {
    /** A held match has five ints: the reference record, then its 1-based first and last base in each genome. */
    private static final int FIELDS = 5;

    private final DeltaLines lines;
    private final IntArrayList held = new IntArrayList();
    private final KeySorter sorter = new KeySorter();

    public DeltaWriter(TextBuffer out, Records reference, String referenceFile, String queryFile) {
        super(out, reference);
        lines = new DeltaLines(out, referenceFile, queryFile);
    }

    @Override
    public void beginStrand(Records queries, int record, boolean reverseStrand) {
        boolean sameRecord = reverseStrand && !reverse;
        if (!sameRecord) {
            finish();
        }
        super.beginStrand(queries, record, reverseStrand);
    }

    @Override
    void write(int record, int start, int queryStart, int length) {
        held.add(record);
        held.add(start + 1);
        held.add(start + length);
        held.add(reverse ? queryStart + length : queryStart + 1);
        held.add(reverse ? queryStart + 1 : queryStart + length);
    }

    @Override
    public void finish() {
        long[] order = new long[held.size() / FIELDS];
        for (int match = 0; match < order.length; match++) {
            order[match] = KeySorter.entry(held.getInt(FIELDS * match), match);
        }
        sorter.sort(order, 0, order.length);
        for (int i = 0; i < order.length; i++) {
            int record = (int) KeySorter.key(order[i]);
            if (i == 0 || record != KeySorter.key(order[i - 1])) {
                lines.beginBlock(referenceName(record), reference.length(record), queryName, queryLength);
            }
            int at = FIELDS * (int) order[i];
            lines.beginAlignment(held.getInt(at + 1), held.getInt(at + 2), held.getInt(at + 3), held.getInt(at + 4), 0);
            lines.endAlignment();
        }
        held.clear();
    }
}
