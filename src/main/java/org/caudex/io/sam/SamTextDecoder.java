package org.caudex.io.sam;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.caudex.io.text.LineScanner;
import org.caudex.sequence.Iupac;

/** Parses SAM in the scanner's buffer. It skips the fields about the alignment, so no position is too large. */
final class SamTextDecoder implements SamDecoder {
    private static final int COLUMNS = 11;
    private static final int FLAG = 1;
    private static final int SEQ = 9;
    private static final int QUAL = 10;

    private final LineScanner scanner;
    private final StringBuilder header = new StringBuilder();
    /** Holds where each column of the current line starts, and then where its tags start. */
    private final int[] starts = new int[COLUMNS + 1];

    private boolean warnedOfTags;

    SamTextDecoder(LineScanner scanner) {
        this.scanner = scanner;
        while (scanner.peekContent() == '@') {
            header.append(scanner.restOfLine().stripTrailing()).append('\n');
            scanner.skipLine();
        }
    }

    @Override
    public String header() {
        return header.toString();
    }

    @Override
    public boolean next(SamRead read) throws IOException {
        // Files that were joined with cat have header lines in their middle.
        while (scanner.peekContent() == '@') {
            scanner.skipLine();
        }
        if (scanner.peek() == LineScanner.END) {
            return false;
        }
        int end = scanner.trimmedEnd(scanner.lineEnd());
        byte[] line = scanner.buffer();
        findColumns(line, end);
        if (read.start(flags(line))) {
            decodeSequence(line, read);
            if (!SamTagText.parseAll(line, starts[COLUMNS], end, '\t', read.bytes()) && !warnedOfTags) {
                warnedOfTags = true;
                scanner.warn("skipping fields that are no valid tags");
            }
        }
        scanner.skipLine();
        return true;
    }

    private void findColumns(byte[] line, int end) throws IOException {
        starts[0] = scanner.position();
        for (int column = 0; column < COLUMNS; column++) {
            if (starts[column] > end) {
                throw new IOException("a line has only " + column + " of " + COLUMNS + " columns; it may be truncated");
            }
            starts[column + 1] = SamTagText.fieldEnd(line, starts[column], end, '\t') + 1;
        }
    }

    private int width(int column) {
        return starts[column + 1] - 1 - starts[column];
    }

    private int flags(byte[] line) throws IOException {
        String text = new String(line, starts[FLAG], width(FLAG), StandardCharsets.ISO_8859_1);
        try {
            return Integer.parseUnsignedInt(text) & Character.MAX_VALUE;
        } catch (NumberFormatException e) {
            throw new IOException("the flags are no number", e);
        }
    }

    private int lengthOf(byte[] line, int column) {
        return width(column) == 1 && line[starts[column]] == '*' ? 0 : width(column);
    }

    private void decodeSequence(byte[] line, SamRead read) throws IOException {
        int length = lengthOf(line, SEQ);
        int qualities = lengthOf(line, QUAL);
        if (qualities != 0 && qualities != length) {
            throw new IOException("bases and qualities differ in length: " + length + " and " + qualities);
        }
        int at = read.nameAndLength(line, starts[0], starts[0] + width(0), length);
        byte[] target = read.bytes().array();
        for (int i = 0; i < length; i++) {
            byte letter = line[starts[SEQ] + i];
            target[at + i] = letter == '.' ? (byte) 'N' : Iupac.upperCase(letter);
        }
        for (int i = 0; i < qualities; i++) {
            byte quality = line[starts[QUAL] + i];
            if (quality < '!' || quality > '~') {
                throw new IOException("the qualities hold a byte that is no quality");
            }
            target[at + length + i] = quality;
        }
        if (qualities == 0) {
            read.lackQualities();
        }
    }
}
