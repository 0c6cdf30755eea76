package org.caudex.compare.output;

import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;
import org.caudex.sequence.Text;

/** Writes matches as MUMmer 3's {@code mummer} does: a header for each query strand, then 1-based positions. */
public final class MummerWriter extends MatchWriter {
    private static final int COLUMN_WIDTH = 8;
    private static final int FILLS_COLUMN = 10_000_000;
    private static final int GAP = 2;

    /** MUMmer's flags -c, -F, -L and -s. */
    public record Layout(boolean forwardPositions, boolean alwaysNames, boolean queryLengths, boolean strings) {}

    private final Text text;
    private final Layout layout;
    /** The width of the column of reference names, or 0 if no names are printed. */
    private final int nameWidth;

    public MummerWriter(TextBuffer out, Text reference, Layout layout) {
        super(out, reference.records());
        this.text = reference;
        this.layout = layout;
        Records records = reference.records();
        nameWidth = layout.alwaysNames() || records.count() > 1 ? longestName(records) : 0;
    }

    private static int longestName(Records records) {
        int longest = 0;
        for (int record = 0; record < records.count(); record++) {
            longest = Math.max(longest, records.nameEnd(record) - records.headerStart(record));
        }
        return longest;
    }

    @Override
    public void beginStrand(Records queries, int record, boolean reverseStrand) {
        super.beginStrand(queries, record, reverseStrand);
        out.put("> ").put(queryName).put(reverse ? " Reverse" : "");
        if (layout.queryLengths()) {
            out.put("  Len = ").number(queryLength);
        }
        out.newline();
    }

    @Override
    void write(int record, int start, int queryStart, int length) {
        if (nameWidth > 0) {
            byte[] name = referenceName(record);
            out.repeat(' ', GAP).put(name).repeat(' ', nameWidth - name.length + GAP);
        } else if (start + 1 >= FILLS_COLUMN) {
            // mummerplot takes only lines that start with a space.
            out.put(' ');
        }
        out.number(start + 1L, COLUMN_WIDTH).repeat(' ', GAP);
        out.number(queryPosition(queryStart, length), COLUMN_WIDTH).repeat(' ', GAP);
        out.number(length, COLUMN_WIDTH).newline();
        if (layout.strings()) {
            long from = reference.start(record) + start;
            for (long position = from; position < from + length; position++) {
                out.put(Character.toLowerCase(text.letter(position)));
            }
            out.newline();
        }
    }

    /**
     * Returns the 1-based query position of a match's first base. On the reverse strand it counts along the reverse
     * complement, or with -c along the forward strand.
     */
    private int queryPosition(int forwardStart, int length) {
        if (!reverse) {
            return forwardStart + 1;
        }
        return layout.forwardPositions() ? forwardStart + length : queryLength - forwardStart - length + 1;
    }
}
