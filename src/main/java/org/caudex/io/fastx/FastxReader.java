package org.caudex.io.fastx;

import static org.caudex.io.text.LineScanner.END;

import org.caudex.CaudexException;
import org.caudex.io.InputFile;
import org.caudex.io.reads.ReadBatch;
import org.caudex.io.text.LineScanner;
import org.caudex.sequence.PackedSink;
import org.caudex.sequence.RecordSink;
import org.jspecify.annotations.Nullable;

/** Parses FASTA and FASTQ in place, eight bytes at a time, with no object for a record. */
public final class FastxReader extends SequenceReader {
    /** After two irregular records in a row, this many are not tried as regular ones. */
    private static final int IRREGULAR_STREAK = 64;

    private final LineScanner scanner;
    private final ProteinCheck proteinCheck;
    private final boolean fastq;
    private boolean primers;
    private @Nullable PackedSink genomeSink;
    private long record;
    private long headerLine;
    private int irregularInARow;
    private boolean warnedOfComments;
    private boolean warnedOfSpacing;
    private boolean warnedOfGaps;

    FastxReader(InputFile file, LineScanner scanner, ProteinCheck proteinCheck) {
        super(file);
        this.scanner = scanner;
        this.proteinCheck = proteinCheck;
        fastq = peekPastComments() == '@';
    }

    /** From here on, FASTA records are primers as people type them. FASTQ comes from machines and stays as it is. */
    public void expectPrimers() {
        primers = !fastq;
    }

    @Override
    void expectAllInto(PackedSink sink) {
        genomeSink = fastq ? null : sink;
    }

    @Override
    public boolean hasQualities() {
        return fastq;
    }

    @Override
    public CaudexException error(String message) {
        return file().error(scanner.place() + ", record " + record + ": " + message);
    }

    @Override
    public CaudexException recordError(String message) {
        return errorAt(headerLine, record, message);
    }

    public CaudexException errorAt(long line, long recordNumber, String message) {
        return file().error("line " + line + ", record " + recordNumber + ": " + message);
    }

    /** Returns the header's line for a record of the last {@link #readSome}, whose last record counts as 0. */
    public long headerLine(int recordsBack) {
        return headerLine - (long) RegularRecords.linesPerRecord(fastq) * recordsBack;
    }

    @Override
    public int readSome(ReadBatch batch, int maxCount, int maxBytes) {
        boolean worthTrying = irregularInARow < 2 || irregularInARow % IRREGULAR_STREAK == 0;
        boolean allowed = fastq == batch.hasQualities() && !primers && !proteinCheck.wantsMore() && batch.isSmall();
        int count = allowed && worthTrying ? RegularRecords.read(scanner, batch, maxCount, maxBytes) : 0;
        if (count == 0) {
            irregularInARow += allowed ? 1 : 0;
            return super.readSome(batch, maxCount, maxBytes);
        }
        irregularInARow = 0;
        record += count;
        headerLine = scanner.line() - RegularRecords.linesPerRecord(fastq);
        return count;
    }

    @Override
    protected boolean read(RecordSink sink) {
        int next = peekPastComments();
        if (next == END) {
            proteinCheck.judge();
            return false;
        }
        record++;
        headerLine = scanner.line();
        if (next != (fastq ? '@' : '>')) {
            throw error("expected a header starting with '" + (fastq ? '@' : '>') + "' but found " + describe(next));
        }
        readHeader(sink);
        if (genomeSink != null) {
            new RegularFasta(scanner, genomeSink, proteinCheck, count -> record += count).read(file());
            genomeSink = null;
        }
        long letters = primers ? readPrimer(sink) : readSequence(sink);
        if (fastq) {
            readQualities(sink, letters);
        }
        sink.endRecord();
        return true;
    }

    private int peekPastComments() {
        int next = scanner.peekContent();
        while (next == ';') {
            if (!warnedOfComments) {
                warnedOfComments = true;
                scanner.warn("skipping comment lines");
            }
            scanner.skipLine();
            next = scanner.peekContent();
        }
        return next;
    }

    private void readHeader(RecordSink sink) {
        scanner.moveTo(scanner.position() + 1);
        boolean spaced = true;
        while (spaced) {
            spaced = scanner.skipSpace();
        }
        int end = scanner.lineEnd();
        sink.header(scanner.buffer(), scanner.position(), scanner.trimmedEnd(end));
        scanner.moveTo(end);
        scanner.endLine();
    }

    private long readSequence(RecordSink sink) {
        int closing = fastq ? '+' : '>';
        long letters = 0;
        for (int next = peekPastComments(); next != closing && next != END; next = peekPastComments()) {
            letters += readSequenceLine(sink);
        }
        return letters;
    }

    private long readPrimer(RecordSink sink) {
        StringBuilder typed = new StringBuilder();
        for (int next = peekPastComments(); next != '>' && next != END; next = peekPastComments()) {
            String line = Primers.undecorated(scanner.restOfLine());
            String unnumbered = line.replaceAll("^\\d+|\\d+$|^//$", "");
            if (unnumbered.length() < line.length()) {
                warnOfSpacing();
            }
            typed.append(unnumbered);
            scanner.skipLine();
        }
        String letters = Primers.asIupac(typed.toString());
        String withoutGaps = letters.replaceAll("[-.*?]", "");
        String fault = Primers.fault(withoutGaps);
        if (fault != null) {
            throw file().error("record " + record + ": " + fault);
        }
        if (withoutGaps.length() < letters.length() && !warnedOfGaps) {
            warnedOfGaps = true;
            file().warn("record " + record + ": '-', '.', '*' and '?' keep their place in a primer and match nothing");
        }
        giveLetters(letters, sink);
        return letters.length();
    }

    private long readSequenceLine(RecordSink sink) {
        long letters = 0;
        boolean afterBlank = false;
        for (int next = scanner.peek(); !LineScanner.endsLine(next); next = scanner.peek()) {
            int start = scanner.position();
            int end = scanner.lettersEnd();
            if (end > start) {
                proteinCheck.add(scanner.buffer(), start, end);
                sink.letters(scanner.buffer(), start, end);
                letters += end - start;
                scanner.moveTo(end);
            } else {
                letters += readOther(next, sink);
            }
            if (afterBlank && !LineScanner.isBlank(next)) {
                warnOfSpacing();
            }
            afterBlank = LineScanner.isBlank(next);
        }
        scanner.endLine();
        return letters;
    }

    /** Steps over one byte that is no letter, and returns how many positions it takes. */
    private int readOther(int next, RecordSink sink) {
        if (next > Byte.MAX_VALUE && scanner.skipSpace()) {
            warnOfSpacing();
            return 0;
        }
        int start = scanner.position();
        scanner.moveTo(start + 1);
        if (next == '-' || next == '.' || next == '*' || next == '?') {
            sink.letters(scanner.buffer(), start, start + 1);
            return 1;
        }
        if (next >= '0' && next <= '9') {
            warnOfSpacing();
        } else if (next == '/' && scanner.peek() == '/') {
            // GenBank's closing line comes along when a sequence is pasted.
            scanner.moveTo(scanner.position() + 1);
            warnOfSpacing();
        } else if (!LineScanner.isBlank(next)) {
            throw error(describe(next) + " stands in the sequence" + likelyCause(next));
        }
        return 0;
    }

    private String likelyCause(int next) {
        if (fastq) {
            return next == '@' ? "; the record lacks its '+' line and qualities" : "";
        }
        if (next == '@') {
            return "; FASTA and FASTQ cannot share a file";
        }
        return next == '>' ? "; a header must start its own line" : "";
    }

    private void warnOfSpacing() {
        if (!warnedOfSpacing) {
            warnedOfSpacing = true;
            scanner.warn("dropping spaces and numbers in sequence lines");
        }
    }

    /** Qualities may start with '@' or '+', so only their number tells where they end. */
    private void readQualities(RecordSink sink, long letters) {
        if (scanner.peek() == END) {
            throw error("the file ends inside a record; it is truncated");
        }
        scanner.skipLine();
        long qualities = 0;
        while (qualities < letters) {
            long before = qualities;
            int next = scanner.peekContent();
            if (next == END) {
                throw error("the file ends after " + before + " of " + letters + " qualities; it is truncated, or"
                        + " bases and qualities differ in length");
            }
            qualities += readQualityLine(sink);
            if (qualities > letters) {
                long own = before > 0 && next == '@' ? before : qualities;
                throw error("bases and qualities differ in length: " + letters + " and " + own);
            }
            scanner.endLine();
        }
    }

    private long readQualityLine(RecordSink sink) {
        long qualities = 0;
        for (int next = scanner.peek(); !LineScanner.endsLine(next); next = scanner.peek()) {
            int start = scanner.position();
            int end = scanner.printableEnd();
            if (end > start) {
                sink.qualities(scanner.buffer(), start, end);
                qualities += end - start;
                scanner.moveTo(end);
            } else {
                skipTrailingBlanks(next);
            }
        }
        return qualities;
    }

    private void skipTrailingBlanks(int next) {
        int end = scanner.lineEnd();
        if (scanner.trimmedEnd(end) > scanner.position()) {
            throw error(describe(next) + " stands in the qualities; bases and qualities may differ in length");
        }
        scanner.moveTo(end);
    }

    static String describe(int next) {
        return next >= ' ' && next <= '~' ? "'" + (char) next + "'" : "the byte 0x" + Integer.toHexString(next);
    }
}
