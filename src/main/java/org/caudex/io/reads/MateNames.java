package org.caudex.io.reads;

import java.util.Arrays;
import java.util.List;

/** Tells whether two reads are named as mates are. */
final class MateNames {
    /** The marks of a first and a second mate. Some runs call the second 3, with an index read between. */
    private static final List<String> MARKS = List.of("12", "21", "13", "FR", "fr");

    private static final List<String> FIRST_WORDS = List.of("fwd", "forward", "left");
    private static final List<String> SECOND_WORDS = List.of("rev", "reverse", "right");

    private MateNames() {}

    /** The names are equal, or differ only in a mark that is no part of a longer number. */
    static boolean match(ReadBatch reads, int first, int second) {
        byte[] bytes = reads.bytes();
        int a = reads.nameStart(first);
        int b = reads.nameStart(second);
        int aEnd = reads.nameEnd(first);
        int bEnd = reads.nameEnd(second);
        int at = Arrays.mismatch(bytes, a, aEnd, bytes, b, bEnd);
        if (at < 0) {
            return true;
        }
        boolean marked = a + at < aEnd
                && b + at < bEnd
                && isMark(bytes[a + at], bytes[b + at])
                && !(isDigit(bytes[a + at]) && (isDigit(bytes[a + at - 1]) || isDigit(bytes[a + at + 1])))
                && Arrays.equals(bytes, a + at + 1, aEnd, bytes, b + at + 1, bEnd);
        return marked || endInWords(reads.name(first), reads.name(second));
    }

    private static boolean isMark(byte first, byte second) {
        for (int i = 0; i < MARKS.size(); i++) {
            if (MARKS.get(i).charAt(0) == first && MARKS.get(i).charAt(1) == second) {
                return true;
            }
        }
        return false;
    }

    private static boolean isDigit(byte letter) {
        return letter >= '0' && letter <= '9';
    }

    private static boolean endInWords(String first, String second) {
        for (int i = 0; i < FIRST_WORDS.size(); i++) {
            int stem = first.length() - FIRST_WORDS.get(i).length();
            if (first.endsWith(FIRST_WORDS.get(i)) && second.equals(first.substring(0, stem) + SECOND_WORDS.get(i))) {
                return true;
            }
        }
        return false;
    }
}
