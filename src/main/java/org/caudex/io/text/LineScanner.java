package org.caudex.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.caudex.CaudexException;
import org.caudex.io.Failures;
import org.caudex.io.InputFile;
import org.caudex.sequence.RecordSink;
import org.caudex.sequence.Spaces;
import org.caudex.support.ByteBuilder;
import org.caudex.support.Quantities;
import org.caudex.support.Words;
import org.jspecify.annotations.Nullable;

/**
 * A window on a text with LF, CRLF or CR line ends, for parsers that work in place. A line feed always stands just past
 * the window, so a scan for the end of a line needs no other bound.
 */
public final class LineScanner {
    public static final int END = -1;
    /** A line that has to be held whole, such as a header, may be this long. */
    static final int MAX_LINE_BYTES = 1 << 28;

    private static final String BYTE_ORDER_MARK = "\357\273\277";
    private static final int WINDOW_SIZE = 1 << 17;
    private static final int SLACK = 2 * RecordSink.PADDING;

    private final InputFile file;
    private final InputStream source;
    private byte[] buffer = new byte[WINDOW_SIZE + SLACK];
    private int position;
    private int limit;
    private boolean ended;
    private @Nullable IOException failure;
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

    /** Counts line ends that the caller has stepped over by itself. */
    public void countLines(int count) {
        line += count;
    }

    /** Reads until the window is full. If reading fails, that is thrown only once the bytes before it are parsed. */
    public void fill() {
        boolean more = true;
        while (more && limit - position < buffer.length - SLACK) {
            more = tryToReadMore();
        }
    }

    /**
     * Gives the window's array away, with a line feed at {@code end}. The bytes from there on move to the spare array,
     * or to a new one if that is too small.
     */
    public byte[] takeWindow(int end, byte[] spare) {
        byte[] taken = buffer;
        moveWindow(end, spare.length < taken.length ? new byte[taken.length] : spare, 0);
        taken[end] = '\n';
        return taken;
    }

    /** Makes bytes that were taken with {@link #takeWindow} the next to be read. */
    public void putBack(ByteBuilder bytes) {
        if (bytes.size() > 0) {
            moveWindow(position, Arrays.copyOf(bytes.array(), bytes.size() + buffer.length), bytes.size());
        }
    }

    /** Starts a window with so many bytes that the target holds already, followed by those from an index on. */
    private void moveWindow(int from, byte[] target, int kept) {
        System.arraycopy(buffer, from, target, kept, limit - from);
        buffer = target;
        limit += kept - from;
        position = 0;
        buffer[limit] = '\n';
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
        return LineParts.trimmedEnd(buffer, position, lineEnd);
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
        return LineParts.lettersEnd(buffer, position);
    }

    /** Returns the end, inside the window, of the printable ASCII that stands next. */
    public int printableEnd() {
        return Words.nextOutside(buffer, position, '!', '~');
    }

    /** Moves the unread bytes to the window's start and reads on. Returns false at the end of the file. */
    private boolean readMore() {
        boolean more = tryToReadMore();
        if (failure != null) {
            throw new CaudexException(file.name() + ": near line " + line + ": " + Failures.describe(failure), failure);
        }
        return more;
    }

    private boolean tryToReadMore() {
        if (ended) {
            return false;
        }
        makeRoom();
        try {
            int count = source.read(buffer, limit, buffer.length - SLACK - limit);
            ended = count < 0;
            limit += Math.max(0, count);
        } catch (IOException e) {
            ended = true;
            failure = e;
        }
        buffer[limit] = '\n';
        return !ended;
    }

    private void makeRoom() {
        if (position > 0) {
            moveWindow(position, buffer, 0);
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
