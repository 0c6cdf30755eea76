package org.caudex.strings.output;

import java.util.List;
import java.util.function.Consumer;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;
import org.caudex.sequence.Text;
import org.caudex.strings.CommonSubstrings.Copy;
import org.caudex.strings.CommonSubstrings.Shared;

/** Writes the substrings and unique matches that several inputs share, as tables. */
public final class CommonWriter {
    /** A row lists at most this many inputs, or a table of thousands of inputs would grow with their square. */
    private static final int MAX_PLACES = 20;

    private static final String ABSENT = "\t.\t.\t.";

    private final TextBuffer out;
    private final Text text;
    private final Records records;

    public CommonWriter(TextBuffer out, Text text) {
        this.out = out;
        this.text = text;
        this.records = text.records();
    }

    /** Writes the longest substring that k inputs share, for each k from 2 up. */
    public void longest(List<Shared> table) {
        out.put("#k\tlength\tsubstring\tinputs\tplaces\n");
        for (int row = 0; row < table.size(); row++) {
            Shared shared = table.get(row);
            out.number(row + 2L).field(shared.length()).tab();
            if (shared.length() == 0) {
                out.put(".\t.\t.\n");
                continue;
            }
            long start = shared.copies().get(0).start();
            out.letters(text, start, start + shared.length());
            list(shared.copies(), copy -> out.number(copy.input() + 1L));
            list(shared.copies(), this::place);
            out.newline();
        }
    }

    private void list(List<Copy> copies, Consumer<Copy> item) {
        for (int i = 0; i < Math.min(MAX_PLACES, copies.size()); i++) {
            out.put(i == 0 ? '\t' : ',');
            item.accept(copies.get(i));
        }
        out.put(copies.size() > MAX_PLACES ? ",..." : "");
    }

    private void place(Copy copy) {
        int record = records.recordAt(copy.start());
        out.name(records, record)
                .put(':')
                .number(copy.start() - records.start(record))
                .put(':')
                .strand(copy.reverse());
    }

    public void mums(List<Shared> matches, int inputs) {
        out.put("#length");
        for (int input = 1; input <= inputs; input++) {
            out.put("\trecord_" + input + "\tstart_" + input + "\tstrand_" + input);
        }
        out.newline();
        for (Shared match : matches) {
            out.number(match.length());
            int written = 0;
            for (Copy copy : match.copies()) {
                out.put(ABSENT.repeat(copy.input() - written));
                out.tab().place(records, copy.start()).tab().strand(copy.reverse());
                written = copy.input() + 1;
            }
            out.put(ABSENT.repeat(inputs - written)).newline();
        }
    }
}
