package org.caudex.io.fastx;

import org.caudex.CaudexException;
import org.caudex.io.InputFile;
import org.caudex.io.text.LineScanner;

/** Finds where a file's records start, and recognises other kinds of file so that the error can name them. */
final class ForeignFormats {
    enum Start {
        FASTX,
        SAM
    }

    private static final String NO_SEQUENCE_FILE = "not a FASTA, FASTQ, GFA, GenBank, EMBL, SAM, BAM or CRAM file";
    private static final int TAR_MAGIC_OFFSET = 257;
    private static final int MAX_TITLE_LINES = 100;
    private static final int SAM_COLUMNS = 11;

    private ForeignFormats() {}

    static void refuseBinary(InputFile file) {
        String head = file.head(TAR_MAGIC_OFFSET + 5);
        if (head.startsWith("ustar", TAR_MAGIC_OFFSET) && head.indexOf(0) >= 0) {
            throw file.error("is a tar archive; unpack it and name the files in it");
        }
        if (head.startsWith("PK\3\4")) {
            throw file.error("is a zip archive or a spreadsheet; unpack it, or save it as text");
        }
        if (head.startsWith("\211CDX")) {
            throw file.error("is a Caudex index, but a sequence file is needed here");
        }
        if (head.contains("\0\0\0")) {
            throw file.error("is binary data or UTF-32, " + NO_SEQUENCE_FILE);
        }
    }

    /** Moves the scanner to the first record or the end of the file, and returns which format starts there. */
    static Start skipToFirstRecord(LineScanner scanner) {
        int titleLines = 0;
        for (int next = scanner.peekContent(); next != '>' && next != LineScanner.END; next = scanner.peekContent()) {
            if (isSam(scanner)) {
                return Start.SAM;
            }
            if (next == '@') {
                break;
            }
            if (next == ';' && titleLines == 0) {
                // The reader skips comments wherever they stand.
                return Start.FASTX;
            }
            limitTitleLines(scanner, ++titleLines);
            scanner.skipLine();
        }
        if (titleLines > 0) {
            if (scanner.peek() == LineScanner.END) {
                throw noHeader(scanner);
            }
            scanner.warn("skipped the text above the first record");
        }
        return Start.FASTX;
    }

    /** Tells whether the file is a list of queries: it is not SAM, and none of its first lines is a header. */
    static boolean isList(LineScanner scanner) {
        if (scanner.peek() == LineScanner.END) {
            return false;
        }
        scanner.skipByteOrderMark();
        return !isSam(scanner) && !scanner.anyLineStartsWith(">@", MAX_TITLE_LINES);
    }

    private static void limitTitleLines(LineScanner scanner, int titleLines) {
        if (titleLines > MAX_TITLE_LINES) {
            throw noHeader(scanner);
        }
    }

    private static CaudexException noHeader(LineScanner scanner) {
        return scanner.error(NO_SEQUENCE_FILE + ": no line up to here starts with '>' or '@'");
    }

    private static boolean isSam(LineScanner scanner) {
        for (String tag : new String[] {"@HD\t", "@SQ\t", "@RG\t", "@PG\t", "@CO\t"}) {
            if (scanner.startsWith(tag)) {
                return true;
            }
        }
        int end = scanner.lineEnd();
        int columns = 1;
        boolean numericFlag = true;
        for (int i = scanner.position(); i < end; i++) {
            byte next = scanner.buffer()[i];
            if (next == '\t') {
                columns++;
            } else if (columns == 2) {
                numericFlag &= next >= '0' && next <= '9';
            }
        }
        return scanner.peek() != '@' && columns >= SAM_COLUMNS && numericFlag;
    }
}
