package org.caudex.io.fastx;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.caudex.io.text.LineParts;
import org.caudex.io.text.LineScanner;
import org.caudex.sequence.BasePacker;
import org.caudex.sequence.PackedSink;
import org.caudex.support.ByteBuilder;
import org.caudex.support.Words;

/**
 * A stretch of a FASTA file that one thread packs by itself. It is regular if it holds only headers, lines of letters
 * and empty lines, which end with LF or CRLF. It starts at the start of a line or at a letter.
 */
final class FastaBlock {
    /** A line is cut in the middle only if it is at least this long, which headers seldom are. */
    private static final int LONG_LINE = 1 << 12;

    private static final int IRREGULAR = Integer.MAX_VALUE;

    private final BasePacker packer = new BasePacker(0);

    /**
     * Has three values for each header and each repeat of a letter that is no base: the number of bases before it,
     * and its start and end in the bytes.
     */
    private final IntArrayList breaks = new IntArrayList();

    private byte[] bytes = new byte[0];
    private int from;
    private int to;
    private int lines;
    private int lastLineLength;
    private boolean regular;

    /** Takes the next stretch from the scanner, and returns false if it finds no place to cut one off. */
    boolean takeFrom(LineScanner scanner) {
        scanner.fill();
        from = scanner.position();
        to = lastCut(scanner.buffer(), from, scanner.limit());
        if (from == to) {
            return false;
        }
        bytes = scanner.takeWindow(to, bytes);
        return true;
    }

    private static int lastCut(byte[] window, int start, int limit) {
        for (int cut = limit; cut > Math.max(start, limit - LONG_LINE); cut--) {
            if (window[cut - 1] == '\n') {
                return cut;
            }
        }
        // Only a letter means the same at the start of a block as in the middle of a line.
        return start < limit && LineParts.lettersEnd(window, limit - 1) == limit ? limit - 1 : start;
    }

    void pack() {
        packer.clear();
        breaks.clear();
        lines = 0;
        int index = from;
        while (index < to) {
            index = bytes[index] == '>' ? noteHeader(index) : packLine(index);
        }
        regular = index != IRREGULAR;
    }

    /** Returns where the next line starts. */
    private int noteHeader(int start) {
        int end = LineParts.textEnd(bytes, start);
        if (end == to || bytes[start + 1] <= ' ') {
            return IRREGULAR;
        }
        addBreak(start, LineParts.trimmedEnd(bytes, start, end));
        return passLineEnd(end);
    }

    /** Most lines are as long as the one before and hold only bases, so they need no search for their end. */
    private int packLine(int start) {
        int end = packer.appendBases(bytes, start, Math.min(to, start + lastLineLength));
        if (bytes[end] != '\n') {
            end = packLetters(end);
            lastLineLength = end - start;
        }
        return passLineEnd(end);
    }

    /** Returns the end of the letters that stand at an index. */
    private int packLetters(int start) {
        int end = LineParts.lettersEnd(bytes, start);
        int index = packer.appendBases(bytes, start, end);
        while (index < end) {
            int othersEnd = Words.repeatEnd(bytes, index, end);
            addBreak(index, othersEnd);
            index = packer.appendBases(bytes, othersEnd, end);
        }
        return end;
    }

    private int passLineEnd(int end) {
        if (end == to) {
            return to;
        }
        int lineFeed = bytes[end] == '\r' ? end + 1 : end;
        lines++;
        return lineFeed < to && bytes[lineFeed] == '\n' ? lineFeed + 1 : IRREGULAR;
    }

    private void addBreak(int start, int end) {
        breaks.add((int) packer.size());
        breaks.add(start);
        breaks.add(end);
    }

    boolean isRegular() {
        return regular;
    }

    /** Returns the number of line ends in a regular block. */
    int lines() {
        return lines;
    }

    /** Continues the sink's open record with a regular block, leaves its last one open, and returns how many began. */
    int giveTo(PackedSink sink, ProteinCheck proteinCheck) {
        int records = 0;
        int given = 0;
        for (int i = 0; i < breaks.size(); i += 3) {
            giveBases(given, breaks.getInt(i), sink, proteinCheck);
            given = breaks.getInt(i);
            int start = breaks.getInt(i + 1);
            int end = breaks.getInt(i + 2);
            if (bytes[start] == '>') {
                sink.endRecord();
                sink.header(bytes, start + 1, end);
                records++;
            } else {
                proteinCheck.add(bytes, start, end);
                sink.letters(bytes, start, end);
            }
        }
        giveBases(given, (int) packer.size(), sink, proteinCheck);
        return records;
    }

    private void giveBases(int first, int end, PackedSink sink, ProteinCheck proteinCheck) {
        proteinCheck.addBases(end - first);
        sink.bases(packer.bases(), first, end);
    }

    void copyTextTo(ByteBuilder text) {
        text.put(bytes, from, to);
    }
}
