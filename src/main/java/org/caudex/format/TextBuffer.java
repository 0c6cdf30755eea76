package org.caudex.format;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.caudex.io.output.Output;
import org.caudex.sequence.Records;
import org.caudex.sequence.Text;

/** Builds lines as bytes, with no object for a field. It empties itself into an output. */
public final class TextBuffer {
    private static final int CAPACITY = 1 << 16;
    private static final int MAX_DIGITS = 20;

    private final Output output;
    private final byte[] bytes = new byte[CAPACITY];
    private int size;
    private long flushed;

    public TextBuffer(Output output) {
        this.output = output;
    }

    public TextBuffer put(int letter) {
        reserve(1);
        bytes[size++] = (byte) letter;
        return this;
    }

    /** Fills the buffer to the brim, since the system takes whole pages fastest. */
    public TextBuffer put(byte[] source, int from, int to) {
        for (int done = from; done < to; ) {
            reserve(1);
            int count = Math.min(to - done, CAPACITY - size);
            System.arraycopy(source, done, bytes, size, count);
            size += count;
            done += count;
        }
        return this;
    }

    public TextBuffer put(byte[] source) {
        return put(source, 0, source.length);
    }

    public TextBuffer put(String text) {
        return put(bytesOf(text));
    }

    /** For short text that is known to be ASCII; it makes no array. */
    public TextBuffer ascii(String text) {
        for (int i = 0; i < text.length(); i++) {
            put(text.charAt(i));
        }
        return this;
    }

    /** The number of bytes put so far. */
    public long position() {
        return flushed + size;
    }

    /** For text that is written on every line. */
    public static byte[] bytesOf(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public TextBuffer tab() {
        return put('\t');
    }

    public TextBuffer newline() {
        return put('\n');
    }

    public TextBuffer repeat(int letter, int count) {
        for (int i = 0; i < count; i++) {
            put(letter);
        }
        return this;
    }

    /** A number that is not negative. */
    public TextBuffer number(long value) {
        return number(value, 0);
    }

    /** The same, with spaces in front up to a width of at most 20. */
    public TextBuffer number(long value, int width) {
        reserve(MAX_DIGITS);
        int end = size + Math.max(width, digits(value));
        int at = end;
        long rest = value;
        do {
            bytes[--at] = (byte) ('0' + rest % 10);
            rest /= 10;
        } while (rest > 0);
        while (at > size) {
            bytes[--at] = ' ';
        }
        size = end;
        return this;
    }

    private static int digits(long value) {
        int digits = 1;
        for (long power = 10; digits < MAX_DIGITS - 1 && power <= value; power *= 10) {
            digits++;
        }
        return digits;
    }

    /** A tab, then the number. */
    public TextBuffer field(long value) {
        return tab().number(value);
    }

    public TextBuffer name(Records records, int record) {
        return put(records.headerBytes(), records.headerStart(record), records.nameEnd(record));
    }

    /** The letters between two positions of a text, fit for a field of a table. */
    public TextBuffer letters(Text text, long from, long to) {
        for (long position = from; position < to; position++) {
            escaped(text.letter(position));
        }
        return this;
    }

    /** Writes tabs, line ends and backslashes as C does. */
    public TextBuffer escaped(byte letter) {
        return switch (letter) {
            case '\t' -> put("\\t");
            case '\n' -> put("\\n");
            case '\r' -> put("\\r");
            case '\\' -> put("\\\\");
            default -> put(letter);
        };
    }

    public TextBuffer header(Records records, int record) {
        return put(records.headerBytes(), records.headerStart(record), records.headerEnd(record));
    }

    /** Two fields for a text position: record and offset. */
    public TextBuffer place(Records records, long position) {
        int record = records.recordAt(position);
        return name(records, record).field(position - records.start(record));
    }

    /** Three fields, as in BED. */
    public TextBuffer span(Records records, long position, int length) {
        int record = records.recordAt(position);
        long start = position - records.start(record);
        return name(records, record).field(start).field(start + length);
    }

    public TextBuffer strand(boolean reverse) {
        return put(reverse ? '-' : '+');
    }

    /** For libraries that write to a stream. */
    public OutputStream asStream() {
        return new OutputStream() {
            @Override
            public void write(int value) {
                put(value);
            }

            @Override
            public void write(byte[] source, int offset, int length) {
                put(source, offset, offset + length);
            }
        };
    }

    private void reserve(int count) {
        if (count > bytes.length - size) {
            flush();
        }
    }

    public void flush() {
        output.write(bytes, 0, size);
        flushed += size;
        size = 0;
    }
}
