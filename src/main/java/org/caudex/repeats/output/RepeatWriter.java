package org.caudex.repeats.output;

import java.util.List;
import java.util.function.Consumer;
import org.caudex.io.fastx.FastaWriter;
import org.caudex.io.text.TextBuffer;
import org.caudex.repeats.Repeat;
import org.caudex.repeats.SpanSink;
import org.caudex.repeats.TandemRepeats;
import org.caudex.sequence.Records;
import org.caudex.sequence.Text;
import org.caudex.support.Quantities;

/** Writes repeats of every kind as BED, BEDPE, tables or FASTA. It counts what it writes. */
public final class RepeatWriter {
    private static final int MAX_SCORE = 1000;

    private final TextBuffer out;
    private final Text text;
    private final Records records;
    private long count;

    public RepeatWriter(TextBuffer out, Text text) {
        this.out = out;
        this.text = text;
        this.records = text.records();
    }

    public long count() {
        return count;
    }

    public void pair(long first, long second, int length, boolean reverse) {
        count++;
        out.span(records, first, length)
                .tab()
                .span(records, second, length)
                .tab()
                .put('.');
        out.field(length).tab().put('+').tab().strand(reverse).newline();
    }

    public void span(long start, long end) {
        count++;
        out.span(records, start, (int) (end - start)).newline();
    }

    public void table(List<Repeat> repeats) {
        out.put("#record\tstart\tend\tlength\tcopies\n");
        for (Repeat repeat : repeats) {
            count++;
            out.span(records, repeat.start(), repeat.length())
                    .field(repeat.length())
                    .field(repeat.copies())
                    .newline();
        }
    }

    public void copies(List<Repeat> repeats) {
        for (Repeat repeat : repeats) {
            count++;
            repeat.forEachCopy((start, reverse) -> {
                out.span(records, start, repeat.length()).put("\trepeat").number(count);
                out.field(Math.min(MAX_SCORE, repeat.length()))
                        .tab()
                        .strand(reverse)
                        .newline();
            });
        }
    }

    public void sequences(List<Repeat> repeats) {
        FastaWriter fasta = new FastaWriter(out);
        for (Repeat repeat : repeats) {
            int record = records.recordAt(repeat.start());
            long start = repeat.start() - records.start(record);
            fasta.beginRecord().put("repeat").number(++count).put(' ').name(records, record);
            out.put(':').number(start).put('-').number(start + repeat.length());
            out.put(" copies=").number(repeat.copies()).newline();
            inParts(repeat.start(), repeat.length(), (from, to) -> fasta.letters(text, from, to));
        }
        fasta.endRecord();
    }

    public Consumer<TandemRepeats.Tandem> tandemTable() {
        out.put("#record\tstart\tend\tperiod\tcopies\tunit\n");
        return tandem -> {
            count++;
            int length = (int) (tandem.end() - tandem.start());
            String copies = length % tandem.period() == 0
                    ? String.valueOf(length / tandem.period())
                    : Quantities.decimal(length / (double) tandem.period());
            out.span(records, tandem.start(), length)
                    .field(tandem.period())
                    .tab()
                    .put(copies)
                    .tab();
            inParts(tandem.start(), tandem.period(), (from, to) -> out.letters(text, from, to));
            out.newline();
        };
    }

    /** On a circle, a stretch that passes its record's end goes on at the start. */
    private void inParts(long start, int length, SpanSink parts) {
        int record = records.recordAt(start);
        long end = Math.min(start + length, records.end(record));
        parts.span(start, end);
        parts.span(records.start(record), records.start(record) + start + length - end);
    }
}
