package org.caudex.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.caudex.CaudexException;
import org.caudex.sequence.RecordSink;
import org.caudex.sequence.Spaces;
import org.caudex.support.Quantities;
import org.caudex.support.Words;

/**
 * A window on a text with LF, CRLF or CR line ends, for parsers that work in place. A line feed always stands just past
 * the window, so a scan for the end of a line needs no other bound.
 */
public final class LineScanner {
    public static final int END = -1;
    /** A line that has to be held whole, such as a header, may be this long. */
    static final int MAX_LINE_BYTES = 1 << 28;

    private static final String BYTE_ORDER_MARK = "\357\273\277";
    private static final long LOWER_CASE_BITS = 0x20 * Words.ONES;
    private static final int WINDOW_SIZE = 1 << 17;
    private static final int SLACK = 2 * RecordSink.PADDING;

    private final InputFile file;
    private final InputStream source;
    private byte[] buffer = new byte[WINDOW_SIZE + SLACK];
    private int position;
    private int limit;
    private boolean ended;
    private long line = 1;

    public LineScanner(InputFile file) {
        this.file = file;
        this.source = file.text();
        buffer[0] = '\n';
    }

    /** Returns the window. Any call that looks ahead may replace the array and move the position. */
    public byte[] buffer() {
        return buffer;
    }

    public int position() {
        return position;
    }

    public void moveTo(int index) {
        position = index;
    }

    /** Returns the index just past the window, where the extra line feed stands. */
    public int limit() {
        return limit;
    }

    /** Moves to the start of a line that lies this many lines further on in the window. */
    public void skipLines(int count, int index) {
        line += count;
        position = index;
    }

    /** Returns the next byte, or {@link #END}. */
    public int peek() {
        return position < limit || readMore() ? buffer[position] & 0xFF : END;
    }

    public static boolean endsLine(int next) {
        return isLineBreak(next) || next == END;
    }

    public static boolean isBlank(int next) {
        return next == ' ' || next == '\t';
    }

    /** Steps over the line end that stands next. */
    public void endLine() {
        if (peek() == '\r') {
            position++;
        }
        if (peek() == '\n') {
            position++;
        }
        line++;
    }

    /** Steps over white space and byte-order marks, which joined files have in their middle, and peeks. */
    public int peekContent() {
        int next = peek();
        return next > ' ' && next != 0xEF ? next : skipToContent();
    }

    private int skipToContent() {
        while (true) {
            int next = peek();
            if (isLineBreak(next)) {
                endLine();
            } else if (isBlank(next)) {
                position++;
            } else if (next == 0xEF && startsWith(BYTE_ORDER_MARK)) {
                skipByteOrderMark();
            } else {
                return next;
            }
        }
    }

    public boolean startsWith(String bytes) {
        for (int i = 0; i < bytes.length(); i++) {
            if ((position + i == limit && !readMore()) || (buffer[position + i] & 0xFF) != bytes.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns as many of the next bytes as asked for, or all that there are, one char each. The position stays. */
    public String ahead(int length) {
        boolean more = true;
        while (more && limit - position < length) {
            more = readMore();
        }
        return new String(buffer, position, Math.min(length, limit - position), StandardCharsets.ISO_8859_1);
    }

    /** Steps over one tab or space of any kind, and returns whether one stood next. */
    public boolean skipSpace() {
        int next = peek();
        int length = isBlank(next) ? 1 : 0;
        if (next > Byte.MAX_VALUE) {
            int available = ahead(Spaces.MAX_LENGTH).length();
            length = Spaces.lengthAt(buffer, position, position + available);
        }
        position += length;
        return length > 0;
    }

    public void skipByteOrderMark() {
        if (startsWith(BYTE_ORDER_MARK)) {
            position += BYTE_ORDER_MARK.length();
        }
    }

    /** Looks ahead over so many lines, as far as the window goes, for one that starts with any of these bytes. */
    public boolean anyLineStartsWith(String bytes, int lines) {
        int linesLeft = lines;
        boolean atStart = true;
        for (int i = 0; linesLeft > 0 && i < WINDOW_SIZE && (position + i < limit || readMore()); i++) {
            int next = buffer[position + i];
            if (atStart && bytes.indexOf(next) >= 0) {
                return true;
            }
            linesLeft -= !atStart && isLineBreak(next) ? 1 : 0;
            atStart = isLineBreak(next) || (atStart && isBlank(next));
        }
        return false;
    }

    private static boolean isLineBreak(int next) {
        return next == '\n' || next == '\r';
    }

    /** Brings the rest of the line into the window, and returns the index of its end. */
    public int lineEnd() {
        int length = 0;
        while (true) {
            int end = Words.nextBelow(buffer, position + length, '\r' + 1);
            length = end - position;
            if (end == limit) {
                if (!readMore()) {
                    return limit;
                }
            } else if (endsLine(buffer[end])) {
                return end;
            } else {
                length++;
            }
        }
    }

    /** Returns where the line's text ends, before any trailing blanks. */
    public int trimmedEnd(int lineEnd) {
        int end = lineEnd;
        while (end > position && isBlank(buffer[end - 1])) {
            end--;
        }
        return end;
    }

    /** Returns the rest of the line, with one char for each byte. The position stays. */
    public String restOfLine() {
        int length = lineEnd() - position;
        return new String(buffer, position, length, StandardCharsets.ISO_8859_1);
    }

    public void skipLine() {
        moveTo(lineEnd());
        endLine();
    }

    /** Returns the end, inside the window, of the ASCII letters that stand next. */
    public int lettersEnd() {
        return lettersEnd(buffer, position);
    }

    /** Returns the end of the ASCII letters that start at an index of a window. */
    public static int lettersEnd(byte[] window, int from) {
        for (int index = from; ; index += Long.BYTES) {
            long flags = Words.flagFirstOutside(Words.read(window, index) | LOWER_CASE_BITS, 'a', 'z');
            if (flags != 0) {
                return index + Words.firstSetByte(flags);
            }
        }
    }

    /** Returns the end, inside the window, of the printable ASCII that stands next. */
    public int printableEnd() {
        return Words.nextOutside(buffer, position, '!', '~');
    }

    /** Moves the unread bytes to the window's start and reads on. Returns false at the end of the file. */
    private boolean readMore() {
        if (ended) {
            return false;
        }
        makeRoom();
        try {
            int count = source.read(buffer, limit, buffer.length - SLACK - limit);
            ended = count < 0;
            limit += Math.max(0, count);
        } catch (IOException e) {
            throw new CaudexException(file.name() + ": near line " + line + ": " + Failures.describe(e), e);
        }
        buffer[limit] = '\n';
        return !ended;
    }

    private void makeRoom() {
        if (position > 0) {
            System.arraycopy(buffer, position, buffer, 0, limit - position);
            limit -= position;
            position = 0;
        } else if (limit == buffer.length - SLACK) {
            if (limit >= MAX_LINE_BYTES) {
                throw error("a line that is no sequence has more than " + Quantities.grouped(limit) + " bytes");
            }
            buffer = Arrays.copyOf(buffer, 2 * limit + SLACK);
        }
    }

    public long line() {
        return line;
    }

    public String place() {
        return "line " + line;
    }

    public void warn(String message) {
        file.warn(place() + ": " + message);
    }

    public CaudexException error(String message) {
        return file.error(place() + ": " + message);
    }
}
