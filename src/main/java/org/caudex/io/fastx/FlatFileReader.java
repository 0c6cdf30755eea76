package org.caudex.io.fastx;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.caudex.CaudexException;
import org.caudex.io.InputFile;
import org.caudex.io.text.LineScanner;
import org.caudex.sequence.RecordSink;
import org.caudex.sequence.Spaces;

/** Reads the sequences of GenBank and EMBL flat files. Features are passed over. */
final class FlatFileReader extends SequenceReader {
    /** This many bytes are searched for the first record, since the files of a GenBank release start with a title. */
    private static final int LOOK_AHEAD = 1 << 13;
    /**
     * Matches the first line that starts a record in any format; group 1 is set for GenBank and EMBL. An EMBL line
     * needs three spaces and a semicolon or "BP.", which tells it from a table whose first column is called ID.
     */
    private static final Pattern FIRST_RECORD =
            Pattern.compile("(?m)^(?:\357\273\277)?[ \t]*(?:[>@]|(LOCUS |ID   .*(?:;|BP\\.)))");

    private final LineScanner scanner;
    private final ProteinCheck proteinCheck;
    private long records;

    FlatFileReader(InputFile file, LineScanner scanner, ProteinCheck proteinCheck) {
        super(file);
        this.scanner = scanner;
        this.proteinCheck = proteinCheck;
    }

    static boolean startsAt(LineScanner scanner) {
        Matcher first = FIRST_RECORD.matcher(Spaces.plain(scanner.ahead(LOOK_AHEAD)));
        return first.find() && first.group(1) != null;
    }

    @Override
    public CaudexException error(String message) {
        return scanner.error(message);
    }

    @Override
    protected boolean read(RecordSink sink) {
        if (!skipToRecord()) {
            proteinCheck.judge();
            return false;
        }
        FlatFileHeader header = readHeader();
        giveHeader(header.text(++records), sink);
        long letters = 0;
        while (scanner.peekContent() != LineScanner.END && !scanner.startsWith("//") && !startsRecord()) {
            letters += readSequenceLine(sink);
        }
        checkLength(header, letters);
        sink.endRecord();
        return true;
    }

    private boolean startsRecord() {
        if (!scanner.startsWith("LOCUS") && !scanner.startsWith("ID")) {
            return false;
        }
        String line = Spaces.plain(scanner.restOfLine());
        return line.startsWith("LOCUS ") || line.startsWith("ID   ");
    }

    private boolean skipToRecord() {
        boolean warned = false;
        for (int next = scanner.peekContent(); next != LineScanner.END; next = scanner.peekContent()) {
            if (startsRecord()) {
                return true;
            }
            if (next == '>' || startsSequence(scanner.restOfLine())) {
                throw error("a sequence stands outside any GenBank or EMBL record; formats cannot share a file");
            }
            if (!warned && !scanner.startsWith("//")) {
                warned = true;
                scanner.warn("skipped text outside a record");
            }
            scanner.skipLine();
        }
        return false;
    }

    private static boolean startsSequence(String line) {
        return line.startsWith("ORIGIN") || line.startsWith("SQ ") || line.equals("SQ");
    }

    private FlatFileHeader readHeader() {
        FlatFileHeader header = new FlatFileHeader(Spaces.plain(scanner.restOfLine()));
        while (true) {
            scanner.skipLine();
            if (scanner.peek() == LineScanner.END || scanner.startsWith("//") || startsRecord()) {
                throw noSequence(header);
            }
            String line = Spaces.plain(scanner.restOfLine());
            if (startsSequence(line)) {
                scanner.skipLine();
                return header;
            }
            header.add(line);
        }
    }

    private CaudexException noSequence(FlatFileHeader header) {
        return error("the GenBank or EMBL record '" + header.name() + "' has no sequence; "
                + (scanner.peek() == LineScanner.END ? "the file is truncated" : "fetch it in full, or as FASTA"));
    }

    private long readSequenceLine(RecordSink sink) {
        long letters = 0;
        for (int next = scanner.peek(); !LineScanner.endsLine(next); next = scanner.peek()) {
            int start = scanner.position();
            int end = "-.*?".indexOf(next) >= 0 ? start + 1 : scanner.lettersEnd();
            if (end > start) {
                proteinCheck.add(scanner.buffer(), start, end);
                sink.letters(scanner.buffer(), start, end);
                letters += end - start;
                scanner.moveTo(end);
            } else if (next == ' ' || (next >= '0' && next <= '9')) {
                scanner.moveTo(start + 1);
            } else if (!scanner.skipSpace()) {
                throw error(FastxReader.describe(next) + " stands in the sequence");
            }
        }
        scanner.endLine();
        return letters;
    }

    /** A wrong length is a warning if the record has its closing "//", as after editing, and otherwise an error. */
    private void checkLength(FlatFileHeader header, long letters) {
        if (letters == 0) {
            throw noSequence(header);
        }
        if (letters == header.length()) {
            return;
        }
        String record = "the record '" + header.name() + "' ";
        if (!scanner.startsWith("//")) {
            throw error(record + "ends after " + letters + " letters without its '//'; it is truncated");
        }
        if (header.length() != FlatFileHeader.UNKNOWN_LENGTH) {
            scanner.warn(record + "has " + letters + " letters, but its first line says " + header.length());
        }
    }
}
