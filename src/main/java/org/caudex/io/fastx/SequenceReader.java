package org.caudex.io.fastx;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.caudex.CaudexException;
import org.caudex.io.InputFile;
import org.caudex.io.reads.ReadBatch;
import org.caudex.io.sam.SamReader;
import org.caudex.io.text.LineScanner;
import org.caudex.sequence.Alphabet;
import org.caudex.sequence.PackedSink;
import org.caudex.sequence.RecordSink;
import org.caudex.sequence.Records;

/** Streams the records of a sequence file, in whichever format its content shows it to be. */
public abstract class SequenceReader {
    private final InputFile file;

    public SequenceReader(InputFile file) {
        this.file = file;
    }

    /** Reads DNA, and refuses protein with a {@link ProteinException}. */
    public static SequenceReader ofDna(InputFile file) {
        return of(file, Alphabet.DNA);
    }

    public static SequenceReader of(InputFile file, Alphabet alphabet) {
        return alphabet == Alphabet.TEXT ? new WholeFileReader(file) : open(file, alphabet, false);
    }

    /** Opens a file of queries, which may also be a plain list of sequences. */
    public static SequenceReader ofQueries(InputFile file, Alphabet alphabet) {
        return alphabet == Alphabet.TEXT
                ? new QueryList(file, new LineScanner(file), alphabet)
                : open(file, alphabet, true);
    }

    private static SequenceReader open(InputFile file, Alphabet alphabet, boolean mayBeList) {
        if (SamReader.isBinary(file)) {
            return SamReader.ofBinary(file, null);
        }
        ForeignFormats.refuseBinary(file);
        LineScanner scanner = new LineScanner(file);
        ProteinCheck proteinCheck = alphabet == Alphabet.DNA ? new ProteinCheck(file) : ProteinCheck.off(file);
        if (scanner.peek() != '>' && scanner.peek() != '@') {
            if (GfaReader.startsAt(scanner)) {
                return new GfaReader(file, scanner, proteinCheck);
            }
            if (FlatFileReader.startsAt(scanner)) {
                return new FlatFileReader(file, scanner, proteinCheck);
            }
        }
        if (mayBeList && ForeignFormats.isList(scanner)) {
            return new QueryList(file, scanner, alphabet);
        }
        return ForeignFormats.skipToFirstRecord(scanner) == ForeignFormats.Start.SAM
                ? SamReader.ofSam(file, scanner)
                : new FastxReader(file, scanner, proteinCheck);
    }

    public final InputFile file() {
        return file;
    }

    /** Whether every record comes with qualities. */
    public boolean hasQualities() {
        return false;
    }

    /** Whether a whole header is a name, rather than its first word. */
    public boolean namesHoldSpaces() {
        return false;
    }

    /** Hands the next record to the sink, and returns false at the end of the file. */
    public final boolean next(RecordSink sink) {
        try {
            return read(sink);
        } catch (Records.LimitException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    /**
     * Adds one record to the batch, or several where that is faster, and returns how many; 0 at the end of the file. It
     * adds no further record once it has reached either limit.
     */
    public int readSome(ReadBatch batch, int maxCount, int maxBytes) {
        return next(batch) ? 1 : 0;
    }

    public final void readAll(RecordSink sink) {
        if (sink instanceof PackedSink packedSink) {
            expectAllInto(packedSink);
        }
        boolean more = true;
        while (more) {
            more = next(sink);
        }
    }

    /** Tells that all records will go to this sink, so that one {@link #read} may give many. */
    void expectAllInto(PackedSink sink) {}

    protected abstract boolean read(RecordSink sink);

    /** Starts a record with a header that holds one byte a char. */
    static void giveHeader(String header, RecordSink sink) {
        sink.header(padded(header), 0, header.length());
    }

    static void giveLetters(String letters, RecordSink sink) {
        sink.letters(padded(letters), 0, letters.length());
    }

    private static byte[] padded(String text) {
        return Arrays.copyOf(text.getBytes(StandardCharsets.ISO_8859_1), text.length() + RecordSink.PADDING);
    }

    /** Returns an error that names the file and the place that has been reached. */
    public abstract CaudexException error(String message);

    /** Returns an error for a fault of the last record as a whole, which names the place where the record starts. */
    public CaudexException recordError(String message) {
        return error(message);
    }
}
