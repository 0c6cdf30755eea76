package org.caudex.io.fastx;

import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Text;

/** Writes FASTA a letter at a time, in lines of 60. */
public final class FastaWriter {
    private static final int LINE_WIDTH = 60;

    private final TextBuffer out;
    private int column;

    public FastaWriter(TextBuffer out) {
        this.out = out;
    }

    /** Ends the open record. The caller writes the header and its line end to the buffer. */
    public TextBuffer beginRecord() {
        endRecord();
        return out.put('>');
    }

    public void letter(int letter) {
        out.put(letter);
        if (++column == LINE_WIDTH) {
            endRecord();
        }
    }

    public void letters(Text text, long from, long to) {
        for (long position = from; position < to; position++) {
            letter(text.letter(position));
        }
    }

    public void endRecord() {
        if (column > 0) {
            out.newline();
            column = 0;
        }
    }
}
