package org.caudex.sequence;

import java.nio.charset.StandardCharsets;

/** Finds spaces in bytes of UTF-8 or Latin-1, among them the no-break and other spaces that web pages leave. */
public final class Spaces {
    /** The most bytes that a space takes. */
    public static final int MAX_LENGTH = 3;

    private static final int NO_BREAK_SPACE = 0xA0;
    private static final int ZERO_WIDTH_SPACE = 0x200B;
    private static final int ZERO_WIDTH_NO_BREAK_SPACE = 0xFEFF;

    private Spaces() {}

    /** Returns the index of the first space or tab, or {@code to} if there is none. */
    public static int first(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to) {
            if (bytes[at] > ' ') {
                at++;
            } else if (lengthAt(bytes, at, to) > 0) {
                break;
            } else {
                at += characterLength(bytes, at, to);
            }
        }
        return at;
    }

    /** Returns how many bytes the character at an index takes if it is a space or tab, and otherwise 0. */
    public static int lengthAt(byte[] bytes, int at, int to) {
        int length = characterLength(bytes, at, to);
        int character =
                length == 1 ? bytes[at] & 0xFF : new String(bytes, at, length, StandardCharsets.UTF_8).codePointAt(0);
        boolean space = character < NO_BREAK_SPACE
                ? character == ' ' || character == '\t'
                : Character.isSpaceChar(character)
                        || character == ZERO_WIDTH_SPACE
                        || character == ZERO_WIDTH_NO_BREAK_SPACE;
        return space ? length : 0;
    }

    /** Replaces each non-ASCII space by a plain one. Each char of the string holds one byte of the file. */
    public static String plain(String text) {
        if (text.chars().allMatch(letter -> letter <= Byte.MAX_VALUE)) {
            return text;
        }
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        StringBuilder plain = new StringBuilder();
        int from = 0;
        for (int at = first(bytes, 0, bytes.length); at < bytes.length; at = first(bytes, from, bytes.length)) {
            plain.append(text, from, at).append(bytes[at] == '\t' ? '\t' : ' ');
            from = at + lengthAt(bytes, at, bytes.length);
        }
        return plain.append(text, from, bytes.length).toString();
    }

    /** Returns the length of the UTF-8 sequence that starts here, or 1 if none does and the byte is Latin-1. */
    private static int characterLength(byte[] bytes, int at, int to) {
        // A first byte starts with as many 1 bits as the sequence has bytes, and each later byte with the bits 10.
        int length = Integer.numberOfLeadingZeros(~(bytes[at] << 24));
        if (length < 2 || length > 4 || length > to - at) {
            return 1;
        }
        for (int i = 1; i < length; i++) {
            if ((bytes[at + i] & 0xC0) != 0x80) {
                return 1;
            }
        }
        return length;
    }
}
