package org.caudex.support;

/** Numbers for messages, the same in every locale and without the start-up cost of a formatter. */
public final class Quantities {
    private static final int MEBIBYTE_SHIFT = 20;
    private static final long MAX_SCALE = 1_000_000_000;

    private Quantities() {}

    /** Groups the digits in threes: 1234567 becomes "1,234,567". */
    public static String grouped(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    public static String count(long number, String singular, String plural) {
        return grouped(number) + " " + (number == 1 ? singular : plural);
    }

    public static String count(long number, String noun) {
        return count(number, noun, noun + "s");
    }

    /** Rounds a size up, and writes it as {@code -Xmx} and {@code --max-memory} take it. */
    public static String memory(long bytes) {
        return (((bytes - 1) >> MEBIBYTE_SHIFT) + 1) + "m";
    }

    /** Writes a value that is not negative with two decimals. */
    public static String decimal(double value) {
        long hundredths = Math.round(value * 100);
        return hundredths / 100 + (hundredths % 100 < 10 ? ".0" : ".") + hundredths % 100;
    }

    /** Writes a share in percent, without the sign. It has two decimals, or as many as tell it from 100. */
    public static String percentFigure(double share) {
        long scale = 100;
        while (share < 1 && Math.round(share * 100 * scale) == 100 * scale && scale < MAX_SCALE) {
            scale *= 10;
        }
        long scaled = Math.round(share * 100 * scale);
        return scaled / scale + "." + Long.toString(scale + scaled % scale).substring(1);
    }

    public static String percent(double share) {
        return decimal(100 * share) + "%";
    }
}
