package org.caudex.io.sam;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.caudex.support.ByteBuilder;

/** Converts tags between the text of SAM, such as {@code ML:B:C,250,3}, and the bytes of BAM. */
public final class SamTagText {
    private static final int TYPE_OFFSET = 3;
    private static final int VALUE_OFFSET = 5;
    /** BAM's integer types, from the narrowest to the widest. */
    private static final String INTEGER_TYPES = "CcSsIi";
    /** samtools prints floats as C's %g does, with six digits. */
    private static final MathContext FLOAT_DIGITS = new MathContext(6, RoundingMode.HALF_EVEN);

    private static final int LEAST_PLAIN_EXPONENT = -4;

    private SamTagText() {}

    /** Tells whether the text starts with a tag's name and type, such as {@code RG:Z:}. */
    public static boolean startsTag(byte[] text, int from, int to) {
        return to - from >= VALUE_OFFSET
                && text[from + TYPE_OFFSET - 1] == ':'
                && text[from + VALUE_OFFSET - 1] == ':'
                && Character.isLetter(text[from])
                && Character.isLetterOrDigit(text[from + 1])
                && "AifZHB".indexOf(text[from + TYPE_OFFSET]) >= 0;
    }

    /** Adds the tags among the fields of a text. Returns whether every field was one. */
    public static boolean parseAll(byte[] text, int from, int to, char separator, ByteBuilder tags) {
        boolean all = true;
        int start = from;
        while (start < to) {
            int end = fieldEnd(text, start, to, separator);
            int before = tags.size();
            if (!startsTag(text, start, end) || !parse(text, start, end, tags)) {
                tags.truncate(before);
                all = false;
            }
            start = end + 1;
        }
        return all;
    }

    /** Returns the index of the next separator, or {@code to} if there is none. */
    public static int fieldEnd(byte[] text, int from, int to, char separator) {
        int end = from;
        while (end < to && text[end] != separator) {
            end++;
        }
        return end;
    }

    private static boolean parse(byte[] text, int from, int to, ByteBuilder tags) {
        int value = from + VALUE_OFFSET;
        byte type = text[from + TYPE_OFFSET];
        tags.put(text, from, from + 2);
        try {
            switch (type) {
                case 'A' -> tags.put(type).put(text, value, to);
                case 'i' -> putInteger(Long.parseLong(string(text, value, to)), tags);
                case 'f' -> putElement('f', string(text, value, to), tags.put(type));
                case 'B' -> putArray(text, value, to, tags.put(type));
                default -> tags.put(type).put(text, value, to).put(0);
            }
        } catch (NumberFormatException e) {
            return false;
        }
        return fieldEnd(text, value, to, '\0') == to && (type != 'A' || to == value + 1);
    }

    private static String string(byte[] text, int from, int to) {
        return new String(text, from, to - from, StandardCharsets.ISO_8859_1);
    }

    private static void putInteger(long value, ByteBuilder tags) {
        for (int i = 0; i < INTEGER_TYPES.length(); i++) {
            char type = INTEGER_TYPES.charAt(i);
            if (fits(value, type)) {
                tags.put(type).putLittleEndian(value, SamTags.width(type));
                return;
            }
        }
        throw new NumberFormatException("more than 32 bits");
    }

    private static boolean fits(long value, int type) {
        int bits = Byte.SIZE * SamTags.width(type);
        long lowest = type >= 'a' ? -(1L << bits - 1) : 0;
        return value >= lowest && value < lowest + (1L << bits);
    }

    private static void putArray(byte[] text, int from, int to, ByteBuilder tags) {
        int type = text[from];
        if (type == 'A' || SamTags.width(type) == 0 || fieldEnd(text, from, to, ',') != from + 1) {
            throw new NumberFormatException("no type of element");
        }
        int count = 0;
        for (int i = from; i < to; i++) {
            count += text[i] == ',' ? 1 : 0;
        }
        tags.put(type).putLittleEndian(count, Integer.BYTES);
        int comma = from + 1;
        while (comma < to) {
            int end = fieldEnd(text, comma + 1, to, ',');
            putElement(type, string(text, comma + 1, end), tags);
            comma = end;
        }
    }

    private static void putElement(int type, String text, ByteBuilder tags) {
        long value = type == 'f' ? Float.floatToIntBits(parseFloat(text)) : Long.parseLong(text);
        if (!fits(value, type)) {
            throw new NumberFormatException("out of range");
        }
        tags.putLittleEndian(value, SamTags.width(type));
    }

    private static float parseFloat(String text) {
        return Float.parseFloat(text.replace("nan", "NaN").replace("inf", "Infinity"));
    }

    /** Adds a tab and the tag's text. */
    public static void format(byte[] tags, int tag, int end, ByteBuilder text) {
        byte type = tags[tag + SamTags.TYPE_OFFSET];
        int value = tag + SamTags.VALUE_OFFSET;
        text.put('\t').put(tags, tag, tag + 2).put(':');
        text.put(INTEGER_TYPES.indexOf(type) >= 0 ? 'i' : type).put(':');
        switch (type) {
            case 'A' -> putInOneField(tags, value, end, text);
            case 'Z', 'H' -> putInOneField(tags, value, end - 1, text);
            case 'B' -> {
                text.put(tags[value]);
                for (int at = tag + SamTags.ELEMENTS_OFFSET; at < end; at += SamTags.width(tags[value])) {
                    text.put(',').put(formatNumber(tags, at, tags[value]));
                }
            }
            default -> text.put(formatNumber(tags, value, type));
        }
    }

    /** Copies a value with spaces for the tabs and line ends that BAM can hold, which would break a line of text. */
    private static void putInOneField(byte[] tags, int from, int to, ByteBuilder text) {
        for (int i = from; i < to; i++) {
            text.put((tags[i] & 0xFF) < ' ' ? ' ' : tags[i]);
        }
    }

    private static String formatNumber(byte[] tags, int at, int type) {
        long number = SamTags.number(tags, at, type);
        return type == 'f' ? formatFloat(Float.intBitsToFloat((int) number)) : Long.toString(number);
    }

    private static String formatFloat(float value) {
        if (!Float.isFinite(value)) {
            return Float.toString(value).replace("NaN", "nan").replace("Infinity", "inf");
        }
        BigDecimal rounded = new BigDecimal(value).round(FLOAT_DIGITS).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= LEAST_PLAIN_EXPONENT && exponent < FLOAT_DIGITS.getPrecision()
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                        + String.format(Locale.ROOT, "e%+03d", exponent);
    }
}
