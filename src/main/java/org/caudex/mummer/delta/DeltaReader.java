package org.caudex.mummer.delta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.caudex.io.InputFile;
import org.caudex.io.text.LineScanner;
import org.caudex.mummer.delta.DeltaEntry.Block;
import org.caudex.mummer.delta.DeltaEntry.Span;
import org.caudex.support.ByteBuilder;

/** Parses and checks a delta file of nucmer or promer. */
final class DeltaReader {
    /** This limit on every number keeps sums of positions far from overflow. */
    private static final long MAX_NUMBER = 1L << 40;

    private static final Pattern BLANKS = Pattern.compile("[ \t]+");
    private static final String ALIGNMENT = "an alignment's line of seven numbers";
    private static final String GAP = "one number: the distance to a gap, or the 0 that ends an alignment";
    private static final String HEADER = "'>', two names and two lengths";

    private final LineScanner scanner;
    private final List<DeltaEntry> entries = new ArrayList<>();
    private final ByteBuilder lines = new ByteBuilder(256);
    private final long[] fields = new long[7];
    private boolean protein;

    DeltaReader(InputFile file) {
        scanner = new LineScanner(file);
    }

    DeltaFile read() {
        expectMore("the line that names the two sequence files");
        String files = scanner.restOfLine();
        scanner.skipLine();
        expectMore("NUCMER or PROMER");
        String program = scanner.restOfLine().strip();
        protein = program.equals("PROMER");
        if (!protein && !program.equals("NUCMER")) {
            throw scanner.error("not a delta file: expected NUCMER or PROMER");
        }
        scanner.skipLine();
        while (scanner.peekContent() != LineScanner.END) {
            Block block = readHeader();
            expectMore(ALIGNMENT);
            while (scanner.peekContent() != LineScanner.END && scanner.peek() != '>') {
                entries.add(readAlignment(block));
            }
        }
        return new DeltaFile(files + "\n" + program + "\n", entries);
    }

    private Block readHeader() {
        String line = scanner.restOfLine();
        String[] words = BLANKS.split(line.substring(1).trim(), -1);
        if (line.charAt(0) != '>' || words.length != 4) {
            throw scanner.error("expected " + HEADER);
        }
        Block block = new Block(words[0], words[1], length(words[2]), length(words[3]));
        scanner.skipLine();
        return block;
    }

    private long length(String word) {
        try {
            long length = Long.parseLong(word);
            if (length >= 1 && length <= MAX_NUMBER) {
                return length;
            }
        } catch (NumberFormatException e) {
            throw scanner.error("expected " + HEADER);
        }
        throw scanner.error("no sequence has the length " + word);
    }

    private DeltaEntry readAlignment(Block block) {
        lines.truncate(0);
        for (int i = 0; i < fields.length; i++) {
            fields[i] = number(ALIGNMENT);
            if (fields[i] < 0) {
                throw scanner.error("a position or a count is negative");
            }
            lines.put(i + 1 < fields.length ? ' ' : '\n');
        }
        expectLineEnd(ALIGNMENT);
        Span reference = span(fields[0], fields[1], block.referenceLength());
        Span query = span(fields[2], fields[3], block.queryLength());
        long insertions = readGaps(reference, query);
        float columns = (protein ? reference.length() / 3f : (float) reference.length()) + insertions;
        float percent = (float) ((columns - (float) fields[4]) / columns * 100.0);
        boolean reverse = (fields[0] > fields[1]) != (fields[2] > fields[3]);
        float identity = Math.max(0, (float) (percent / 100.0));
        byte[] text = Arrays.copyOf(lines.array(), lines.size());
        return new DeltaEntry(entries.size(), block, reference, query, reverse, identity, text);
    }

    private Span span(long start, long end, long sequenceLength) {
        Span span = Span.between(start, end);
        if (span.low() < 1 || span.high() > sequenceLength) {
            throw scanner.error("positions " + start + " to " + end + " are outside 1 to " + sequenceLength);
        }
        return span;
    }

    /** Returns the number of columns in which the reference has a gap. */
    private long readGaps(Span reference, Span query) {
        long insertions = 0;
        long deletions = 0;
        long referenceUsed = 0;
        for (long gap = readGap(); gap != 0; gap = readGap()) {
            insertions += gap < 0 ? 1 : 0;
            deletions += gap > 0 ? 1 : 0;
            referenceUsed += gap > 0 ? gap : -gap - 1;
            if (referenceUsed > reference.length()) {
                throw scanner.error("a gap lies past the end of its alignment");
            }
        }
        if (!protein && reference.length() + insertions != query.length() + deletions) {
            throw scanner.error("the gaps of the alignment that ends here do not fit its positions");
        }
        return insertions;
    }

    private long readGap() {
        expectMore(GAP);
        long gap = number(GAP);
        expectLineEnd(GAP);
        lines.put('\n');
        return gap;
    }

    /** Parses the next number, and copies its text to the alignment's lines. */
    private long number(String expected) {
        skipBlanks();
        boolean negative = scanner.peek() == '-';
        if (negative) {
            lines.put('-');
            step();
        }
        long value = 0;
        boolean found = false;
        for (int next = scanner.peek(); next >= '0' && next <= '9'; next = scanner.peek()) {
            value = 10 * value + (next - '0');
            found = true;
            lines.put(next);
            if (value > MAX_NUMBER) {
                throw scanner.error("a number is too large");
            }
            step();
        }
        if (!found) {
            throw scanner.error("expected " + expected);
        }
        return negative ? -value : value;
    }

    private void expectMore(String expected) {
        if (scanner.peekContent() == LineScanner.END) {
            throw scanner.error("the file is truncated: expected " + expected);
        }
    }

    private void expectLineEnd(String expected) {
        skipBlanks();
        if (!LineScanner.endsLine(scanner.peek())) {
            throw scanner.error("expected " + expected);
        }
    }

    private void skipBlanks() {
        while (LineScanner.isBlank(scanner.peek())) {
            step();
        }
    }

    private void step() {
        scanner.moveTo(scanner.position() + 1);
    }
}
