package org.caudex.io.fastx;

import static org.caudex.io.reads.ReadBatch.SEPARATOR_SIZE;

import org.caudex.io.reads.ReadBatch;
import org.caudex.io.text.LineParts;
import org.caudex.io.text.LineScanner;
import org.caudex.support.Words;

/**
 * The fast way through reads as machines write them: FASTQ with four lines a record or FASTA with two, with line feeds,
 * a bare '+', and no stray blanks. Such records have the layout of a {@link ReadBatch}, so they are checked where they
 * stand and copied together. Every other record is left to {@link FastxReader}, which also words all errors.
 */
final class RegularRecords {
    /** A line feed, a '+' and a line feed, as the low bytes of a word. */
    private static final long SEPARATOR = '\n' | '+' << 8 | '\n' << 16;

    private static final long SEPARATOR_MASK = (1L << Byte.SIZE * SEPARATOR_SIZE) - 1;

    private RegularRecords() {}

    static int linesPerRecord(boolean fastq) {
        return fastq ? 4 : 2;
    }

    /**
     * Moves the regular records that stand next in the scanner's window to the batch, and returns how many. It stops at
     * the given count, or when it has taken the given number of bytes.
     */
    static int read(LineScanner scanner, ReadBatch batch, int maxCount, int maxBytes) {
        byte[] window = scanner.buffer();
        int from = scanner.position();
        int to = from;
        int count = 0;
        while (count < maxCount && to - from < maxBytes) {
            int size = announceRecord(window, to, scanner.limit(), batch);
            if (size == 0) {
                break;
            }
            to += size;
            count++;
        }
        batch.copyAnnounced(window, from, to);
        scanner.moveTo(to);
        scanner.countLines(linesPerRecord(batch.hasQualities()) * count);
        return count;
    }

    /** Returns the record's size, or 0 if it is irregular or does not end inside the window. */
    private static int announceRecord(byte[] window, int start, int limit, ReadBatch batch) {
        if (window[start] != (batch.hasQualities() ? '@' : '>') || window[start + 1] <= ' ') {
            return 0;
        }
        int headerEnd = LineParts.textEnd(window, start);
        if (headerEnd == limit || window[headerEnd] != '\n' || LineScanner.isBlank(window[headerEnd - 1])) {
            return 0;
        }
        int lettersEnd = LineParts.lettersEnd(window, headerEnd + 1);
        int length = lettersEnd - headerEnd - 1;
        int end = batch.hasQualities()
                ? fastqEnd(window, lettersEnd, length, limit)
                : fastaEnd(window, lettersEnd, limit);
        if (end < 0) {
            return 0;
        }
        batch.announce(headerEnd + 1 - start, length, end + 1 - start);
        return end + 1 - start;
    }

    /** Returns the index of the line feed after the qualities, or -1 if the rest of the record is irregular. */
    private static int fastqEnd(byte[] window, int lettersEnd, int length, int limit) {
        int qualities = lettersEnd + SEPARATOR_SIZE;
        int end = qualities + length;
        if (end >= limit || (Words.read(window, lettersEnd) & SEPARATOR_MASK) != SEPARATOR) {
            return -1;
        }
        return Words.nextOutside(window, qualities, '!', '~') == end && window[end] == '\n' ? end : -1;
    }

    /** Returns the index of the line feed after the letters, or -1. Only the next header shows that no more follow. */
    private static int fastaEnd(byte[] window, int lettersEnd, int limit) {
        return lettersEnd + 1 < limit && window[lettersEnd] == '\n' && window[lettersEnd + 1] == '>' ? lettersEnd : -1;
    }
}
