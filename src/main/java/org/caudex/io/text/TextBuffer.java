package org.caudex.io.text;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.caudex.io.output.Output;
import org.caudex.sequence.Records;
import org.caudex.sequence.Text;
import org.caudex.support.Words;
import org.jspecify.annotations.Nullable;

/** Builds lines as bytes, with no object for a field. It empties itself into an output. */
public final class TextBuffer {
    private static final int CAPACITY = 1 << 16;
    private static final int MAX_DIGITS = 19;
    private static final long EIGHT_DIGITS = 100_000_000;

    private final Target output;
    private final byte[] bytes;
    private int size;
    private long flushed;

    /** Lines mostly name the same record as the line before, so the end of the last name written is remembered. */
    private @Nullable Records namedRecords;

    private int namedRecord;
    private int nameEnd;

    /** Takes the bytes of a buffer when it is full or flushed. */
    public interface Target {
        void write(byte[] bytes, int offset, int length);
    }

    public TextBuffer(Output output) {
        this(output::write);
    }

    /** A thread can format into memory with this, and leave the writing to another. */
    public TextBuffer(Target output) {
        this(output, CAPACITY);
    }

    TextBuffer(Target output, int capacity) {
        this.output = output;
        bytes = new byte[capacity];
    }

    public TextBuffer put(int letter) {
        reserve(1);
        bytes[size++] = (byte) letter;
        return this;
    }

    public TextBuffer put(byte[] source, int from, int to) {
        if (to - from > bytes.length - size) {
            return putInParts(source, from, to);
        }
        System.arraycopy(source, from, bytes, size, to - from);
        size += to - from;
        return this;
    }

    /** Fills the buffer to the brim, since the system takes whole pages fastest. */
    private TextBuffer putInParts(byte[] source, int from, int to) {
        for (int done = from; done < to; ) {
            reserve(1);
            int count = Math.min(to - done, bytes.length - size);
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

    /** Writes a short text that is known to be ASCII, without making an array. */
    public TextBuffer ascii(String text) {
        for (int i = 0; i < text.length(); i++) {
            put(text.charAt(i));
        }
        return this;
    }

    /** Returns the number of bytes put so far. */
    public long position() {
        return flushed + size;
    }

    /** Encodes a text once, for a caller that writes it on every line. */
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

    /** Writes a number that is not negative. */
    public TextBuffer number(long value) {
        if (value >= EIGHT_DIGITS) {
            return number(value / EIGHT_DIGITS).putDigits(eightDigits(value % EIGHT_DIGITS), 0);
        }
        long digits = eightDigits(value);
        // The added bit keeps the last digit of the number 0.
        return putDigits(digits, Words.firstSetByte(digits | 1L << (Long.SIZE - Byte.SIZE)));
    }

    /**
     * Returns the eight decimal digits of a number, one a byte, with the first in the lowest byte. It splits the number
     * into halves, quarters and eighths. Each step divides all parts at once, by multiplying with a reciprocal.
     */
    private static long eightDigits(long value) {
        long firstHalf = value * 109_951_163 >>> 40;
        long halves = firstHalf | (value - firstHalf * 10_000) << 32;
        long hundreds = halves * 10_486 >>> 20 & 0x0000_007F_0000_007FL;
        long quarters = hundreds | (halves - hundreds * 100) << 16;
        long tens = quarters * 103 >>> 10 & 0x000F_000F_000F_000FL;
        return tens | (quarters - tens * 10) << 8;
    }

    private TextBuffer putDigits(long digits, int skipped) {
        reserve(Long.BYTES);
        Words.write(bytes, size, (digits + '0' * Words.ONES) >>> Byte.SIZE * skipped);
        size += Long.BYTES - skipped;
        return this;
    }

    /** Writes a number that is not negative, with spaces in front up to a width. */
    public TextBuffer number(long value, int width) {
        return repeat(' ', width - digits(value)).number(value);
    }

    private static int digits(long value) {
        int digits = 1;
        for (long power = 10; digits < MAX_DIGITS && power <= value; power *= 10) {
            digits++;
        }
        return digits;
    }

    /** Writes a tab, then the number. */
    public TextBuffer field(long value) {
        return tab().number(value);
    }

    public TextBuffer name(Records records, int record) {
        if (records != namedRecords || record != namedRecord) {
            namedRecords = records;
            namedRecord = record;
            nameEnd = records.nameEnd(record);
        }
        return put(records.headerBytes(), records.headerStart(record), nameEnd);
    }

    /** Writes the letters between two positions of a text, escaped for a field of a table. */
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

    /** Writes a text position as two fields: record and offset. */
    public TextBuffer place(Records records, long position) {
        int record = records.recordAt(position);
        return name(records, record).field(position - records.start(record));
    }

    /** Writes a stretch of a text as three fields, as in BED. */
    public TextBuffer span(Records records, long position, int length) {
        int record = records.recordAt(position);
        long start = position - records.start(record);
        return name(records, record).field(start).field(start + length);
    }

    public TextBuffer strand(boolean reverse) {
        return put(reverse ? '-' : '+');
    }

    /** Returns a view of the buffer for libraries that write to a stream. */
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
