package org.caudex.io.text;

import org.caudex.support.Words;

/** Finds where the parts of a line end in a {@link LineScanner}'s window. Its closing line feed bounds each search. */
public final class LineParts {
    private static final long LOWER_CASE_BITS = 0x20 * Words.ONES;

    private LineParts() {}

    /** Returns the end of the ASCII letters that start at an index. */
    public static int lettersEnd(byte[] window, int from) {
        for (int index = from; ; index += Long.BYTES) {
            long flags = Words.flagFirstOutside(Words.read(window, index) | LOWER_CASE_BITS, 'a', 'z');
            if (flags != 0) {
                return index + Words.firstSetByte(flags);
            }
        }
    }

    /** Returns the index of the next line end, or of any other byte below CR that is no tab. */
    public static int textEnd(byte[] window, int from) {
        int end = Words.nextBelow(window, from, '\r' + 1);
        while (window[end] == '\t') {
            end = Words.nextBelow(window, end + 1, '\r' + 1);
        }
        return end;
    }

    /** Returns where a line's text ends, before any trailing blanks. */
    public static int trimmedEnd(byte[] window, int from, int lineEnd) {
        int end = lineEnd;
        while (end > from && LineScanner.isBlank(window[end - 1])) {
            end--;
        }
        return end;
    }
}
