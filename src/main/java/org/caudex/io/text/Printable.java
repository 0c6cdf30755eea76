package org.caudex.io.text;

import java.util.HexFormat;

/** Writes a byte as visible ASCII: itself, or {@code \xNN} for a space, a backslash or an unprintable byte. */
public final class Printable {
    private static final String ESCAPE = "\\x";

    private Printable() {}

    public static String of(byte letter) {
        return letter > ' ' && letter <= '~' && letter != '\\'
                ? String.valueOf((char) letter)
                : ESCAPE + HexFormat.of().toHexDigits(letter);
    }

    /** Returns the byte that the text stands for, or -1 if it stands for none. */
    public static int parse(String text) {
        if (text.length() == 1) {
            return text.charAt(0);
        }
        return text.matches("\\\\x[0-9a-fA-F]{2}") ? HexFormat.fromHexDigits(text, ESCAPE.length(), text.length()) : -1;
    }
}
