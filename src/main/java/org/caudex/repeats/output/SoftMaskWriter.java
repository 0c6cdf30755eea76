package org.caudex.repeats.output;

import org.caudex.io.fastx.FastaWriter;
import org.caudex.io.text.TextBuffer;
import org.caudex.repeats.SpanSink;
import org.caudex.sequence.LowerCase;
import org.caudex.sequence.Records;
import org.caudex.sequence.Text;
import org.caudex.support.SortedPositions;
import org.jspecify.annotations.Nullable;

/** Writes a text as FASTA with the stretches that it is given in lower case. */
public final class SoftMaskWriter implements SpanSink {
    private final FastaWriter fasta;
    private final Text text;
    private final Records records;
    private final @Nullable SortedPositions caseChanges;
    private int begun;
    private long written;

    /** The letters that {@code lowerCase} has seen in lower case stay so. */
    public SoftMaskWriter(TextBuffer out, Text text, @Nullable LowerCase lowerCase) {
        this.caseChanges = lowerCase == null ? null : lowerCase.changes();
        this.fasta = new FastaWriter(out);
        this.text = text;
        this.records = text.records();
    }

    @Override
    public void span(long start, long end) {
        writeUpTo(start);
        for (; written < end; written++) {
            fasta.letter(lowered(text.letter(written)));
        }
    }

    private static int lowered(byte letter) {
        return letter >= 'A' && letter <= 'Z' ? letter + 'a' - 'A' : letter;
    }

    private void copy(long from, long to) {
        for (long position = from; position < to; position++) {
            boolean lower = caseChanges != null && caseChanges.countUpTo(position) % 2 == 1;
            fasta.letter(lower ? lowered(text.letter(position)) : text.letter(position));
        }
    }

    public void finish() {
        writeUpTo(text.size() - 1);
        fasta.endRecord();
    }

    private void writeUpTo(long position) {
        for (; records.start(begun) <= position; begun++) {
            copy(written, records.start(begun) - 1);
            fasta.beginRecord().header(records, begun).newline();
            written = records.start(begun);
        }
        copy(written, position);
        written = position;
    }
}
