package org.caudex.io.reads;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.caudex.support.Words;

/** Tells whether two reads are named as mates are. */
final class MateNames {
    /**
     * Each string has the marks of a first and a second mate. Some runs call the second 3, as an index read lies
     * between.
     */
    private static final List<String> MARKS = List.of("12", "21", "13", "FR", "fr");
    /** Archives also count the index reads that come before the mates. These need a separator in front. */
    private static final List<String> LATER_MARKS = List.of("14", "23", "24", "34");

    private static final List<String> FIRST_WORDS = List.of("fwd", "forward", "left");
    private static final List<String> SECOND_WORDS = List.of("rev", "reverse", "right");
    private static final String UMI_LETTERS = "ACGTN+-";
    private static final int MIN_UMI_LENGTH = 3;
    /** This matches an archive's name for a read: the run, the spot in it, and the read of the spot. */
    private static final Pattern ARCHIVE_READ = Pattern.compile("[SED]RR\\d+\\.\\d+\\.([1-4])");

    private MateNames() {}

    /**
     * Returns whether the names are equal or differ only in a mark or a UMI, and do not call both reads the same mate.
     */
    static boolean match(ReadBatch reads, int first, int second) {
        return plainlyMatch(reads, first, second) || matchByAnyRule(reads, first, second);
    }

    private static boolean matchByAnyRule(ReadBatch reads, int first, int second) {
        byte[] bytes = reads.bytes();
        int a = reads.nameStart(first);
        int b = reads.nameStart(second);
        int aEnd = reads.nameEnd(first);
        int bEnd = reads.nameEnd(second);
        int at = Arrays.mismatch(bytes, a, aEnd, bytes, b, bEnd);
        if (at < 0) {
            return withoutMark(bytes, aEnd) == aEnd;
        }
        int mark = mark(reads, first, aEnd);
        if (mark != 0 && mark == mark(reads, second, bEnd)) {
            return false;
        }
        boolean marked = a + at < aEnd
                && b + at < bEnd
                && isMark(bytes, a + at, bytes[b + at])
                && Arrays.equals(bytes, a + at + 1, aEnd, bytes, b + at + 1, bEnd);
        return marked
                || differInUmi(bytes, a, withoutMark(bytes, aEnd), b, withoutMark(bytes, bEnd))
                || endInWords(reads.name(first), reads.name(second));
    }

    /** Quickly recognizes the usual mates, whose names are equal or end in /1 and /2. It may miss any others. */
    static boolean plainlyMatch(ReadBatch reads, int first, int second) {
        byte[] bytes = reads.bytes();
        int common = commonPrefix(bytes, reads.nameStart(first), reads.nameStart(second));
        int a = reads.nameStart(first) + common;
        int b = reads.nameStart(second) + common;
        if (bytes[a] == '1' && bytes[b] == '2') {
            return bytes[a - 1] == '/' && endsName(bytes[a + 1]) && endsName(bytes[b + 1]);
        }
        return endsName(bytes[a]) && endsName(bytes[b]) && withoutMark(bytes, a) == a;
    }

    /**
     * Quickly recognizes nearly all neighbours that are no mates, as no mark or UMI explains how their names differ.
     */
    static boolean plainlyDiffer(ReadBatch reads, int one, int other) {
        byte[] bytes = reads.bytes();
        int common = commonPrefix(bytes, reads.nameStart(one), reads.nameStart(other));
        int a = reads.nameStart(one) + common;
        byte letter = bytes[a];
        if (isDigit(letter)) {
            return isDigit(bytes[a - 1]) || isDigit(bytes[a + 1]) || !isMateNumber(letter);
        }
        return letter > ' ' && UMI_LETTERS.indexOf(letter) < 0 && letter != '/';
    }

    /** Returns how many bytes two names share before they differ, or before a blank or a line end. */
    private static int commonPrefix(byte[] bytes, int a, int b) {
        for (int length = 0; ; length += Long.BYTES) {
            long word = Words.read(bytes, a + length);
            long stops = (word ^ Words.read(bytes, b + length)) | Words.flagFirstOutside(word, '!', '~');
            if (stops != 0) {
                return length + Words.firstSetByte(stops);
            }
        }
    }

    private static boolean endsName(byte next) {
        return next == '\n' || next == ' ' || next == '\t';
    }

    static boolean haveOneMark(ReadBatch reads, int one, int other) {
        return mark(reads, one) != 0 && mark(reads, one) == mark(reads, other);
    }

    /** Returns the mate's number from 'name/1', 'name 1:N:0:ACGT' or 'name other/1', or 0 if there is none. */
    static int mark(ReadBatch reads, int read) {
        return mark(reads, read, reads.nameEnd(read));
    }

    private static int mark(ReadBatch reads, int read, int nameEnd) {
        byte[] bytes = reads.bytes();
        int end = reads.headerEnd(read);
        if (withoutMark(bytes, nameEnd) < nameEnd) {
            return bytes[nameEnd - 1] - '0';
        }
        if (end - nameEnd > " 1:N".length() && isIlluminaMark(bytes, nameEnd + 1)) {
            return bytes[nameEnd + 1] - '0';
        }
        return withoutMark(bytes, end) < end ? bytes[end - 1] - '0' : 0;
    }

    /**
     * Returns the mate's number as {@link #mark} does, but also from 'name_R1' and 'SRR9.7.1'. A bare '.1' or '_1' is
     * not taken, as it more often counts reads or contigs.
     */
    static int anyMark(ReadBatch reads, int read) {
        byte[] bytes = reads.bytes();
        int end = reads.nameEnd(read);
        int mark = mark(reads, read, end);
        if (mark != 0 || end - reads.nameStart(read) < "_R1".length() || !isMateNumber(bytes[end - 1])) {
            return mark;
        }
        if (bytes[end - 2] != '.') {
            return bytes[end - 2] == 'R' && isSeparator(bytes[end - 3]) ? bytes[end - 1] - '0' : 0;
        }
        Matcher archived = ARCHIVE_READ.matcher(reads.name(read));
        return archived.matches() ? Integer.parseInt(archived.group(1)) : 0;
    }

    private static boolean isIlluminaMark(byte[] bytes, int at) {
        return isMateNumber(bytes[at]) && bytes[at + 1] == ':' && (bytes[at + 2] == 'N' || bytes[at + 2] == 'Y');
    }

    /** Returns where a word ends once a last '/1' is taken off. */
    private static int withoutMark(byte[] bytes, int end) {
        return isMateNumber(bytes[end - 1]) && bytes[end - 2] == '/' ? end - 2 : end;
    }

    private static boolean isMateNumber(byte letter) {
        return letter >= '1' && letter <= '4';
    }

    private static boolean isSeparator(byte letter) {
        return letter == '.' || letter == '/' || letter == '_';
    }

    /** A digit is no mark if it is part of a longer number, or counts lanes as in 'L1C001' and ':1:'. */
    private static boolean isMark(byte[] bytes, int at, byte other) {
        byte before = bytes[at - 1];
        byte after = bytes[at + 1];
        boolean countsLanes = (before == 'L' && after == 'C') || (before == ':' && after == ':');
        if (isDigit(bytes[at]) && (isDigit(before) || isDigit(after) || countsLanes)) {
            return false;
        }
        return isListed(MARKS, bytes[at], other)
                || ((isSeparator(before) || before == 'R') && isListed(LATER_MARKS, bytes[at], other));
    }

    private static boolean isListed(List<String> marks, byte first, byte second) {
        for (int i = 0; i < marks.size(); i++) {
            if (marks.get(i).charAt(0) == first && marks.get(i).charAt(1) == second) {
                return true;
            }
        }
        return false;
    }

    private static boolean differInUmi(byte[] bytes, int a, int aEnd, int b, int bEnd) {
        int aUmi = umiStart(bytes, a, aEnd);
        int bUmi = umiStart(bytes, b, bEnd);
        return aUmi > 0 && bUmi > 0 && Arrays.equals(bytes, a, aUmi, bytes, b, bUmi);
    }

    /** Returns where a name's last field starts if it is made of bases, or else 0. */
    private static int umiStart(byte[] bytes, int from, int to) {
        int start = to;
        while (start > from && UMI_LETTERS.indexOf(bytes[start - 1]) >= 0) {
            start--;
        }
        return to - start >= MIN_UMI_LENGTH && ":_#".indexOf(bytes[start - 1]) >= 0 ? start : 0;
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
