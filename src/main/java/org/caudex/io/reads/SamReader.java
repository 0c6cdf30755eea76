package org.caudex.io.reads;

import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.DefaultSAMRecordFactory;
import htsjdk.samtools.SAMException;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMLineParser;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceDictionary;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.util.BinaryCodec;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.caudex.CaudexException;
import org.caudex.io.InputFile;
import org.caudex.io.LineScanner;
import org.caudex.sequence.Iupac;
import org.caudex.sequence.RecordSink;
import org.jspecify.annotations.Nullable;

/**
 * Gives the primary records of SAM or BAM as the reads that they were: in their original orientation, and with /1 or /2
 * after the name of a mate. htsjdk decodes the records; BGZF is undone before, where every CRC is checked.
 */
final class SamReader extends SequenceReader {
    /** As samtools writes for a record without qualities. */
    private static final int MISSING_QUALITY = 1;

    private static final int MAX_QUALITY = '~' - '!';

    private static final int BAM_FIXED_SIZE = 32;
    private static final int BAM_BASE_COUNT_OFFSET = 16;

    private interface Decoder {
        @Nullable
        SAMRecord next();
    }

    private final Decoder decoder;
    private long record;
    /** Read ahead, to know whether the file holds pairs. */
    private @Nullable SAMRecord first;

    private SamReader(InputFile file, Decoder decoder) {
        super(file);
        this.decoder = decoder;
        first = nextPrimary();
    }

    static SequenceReader ofSam(InputFile file, LineScanner scanner) {
        SAMLineParser parser = new SAMLineParser(
                new DefaultSAMRecordFactory(), ValidationStringency.SILENT, new SAMFileHeader(), null, null);
        return new SamReader(file, () -> {
            while (scanner.peekContent() == '@') {
                scanner.skipLine();
            }
            if (scanner.peek() == LineScanner.END) {
                return null;
            }
            String line = scanner.restOfLine().stripTrailing();
            scanner.skipLine();
            return parser.parseLine(line);
        });
    }

    static SequenceReader ofBam(InputFile file) {
        InputStream stream = new BufferedInputStream(file.bytes());
        BAMRecordCodec codec;
        try {
            codec = new BAMRecordCodec(readBamHeader(stream));
        } catch (IOException | SAMException e) {
            throw file.error("the BAM header is truncated or corrupt (" + e.getMessage() + ")");
        }
        return new SamReader(file, () -> {
            try {
                return nextInBam(stream, codec);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Records need a reference for each number that they use, but reads do not care what it is called. */
    private static SAMFileHeader readBamHeader(InputStream stream) throws IOException {
        BinaryCodec fields = new BinaryCodec(stream);
        stream.skipNBytes("BAM\1".length());
        stream.skipNBytes(fields.readInt());
        List<SAMSequenceRecord> references = new ArrayList<>();
        for (int left = fields.readInt(); left > 0; left--) {
            stream.skipNBytes(fields.readInt());
            references.add(new SAMSequenceRecord("reference" + left, fields.readInt()));
        }
        return new SAMFileHeader(new SAMSequenceDictionary(references));
    }

    /**
     * htsjdk allocates what a record's length fields claim, so they are first held against the bytes that are there.
     */
    private static @Nullable SAMRecord nextInBam(InputStream stream, BAMRecordCodec codec) throws IOException {
        byte[] field = stream.readNBytes(Integer.BYTES);
        if (field.length == 0) {
            return null;
        }
        int size = field.length < Integer.BYTES ? 0 : intAt(field, 0);
        byte[] record = stream.readNBytes(Math.max(0, size));
        if (record.length < Math.max(size, BAM_FIXED_SIZE) || intAt(record, BAM_BASE_COUNT_OFFSET) > size) {
            throw new IOException("the record is truncated or corrupt");
        }
        codec.setInputStream(
                new SequenceInputStream(new ByteArrayInputStream(field), new ByteArrayInputStream(record)));
        return codec.decode();
    }

    private static int intAt(byte[] bytes, int offset) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(offset);
    }

    @Override
    public boolean hasQualities() {
        return true;
    }

    @Override
    public boolean holdsPairs() {
        return first != null && first.getReadPairedFlag();
    }

    @Override
    public CaudexException error(String message) {
        return file().error("record " + record + ": " + message);
    }

    @Override
    boolean read(RecordSink sink) {
        SAMRecord read = first != null ? first : nextPrimary();
        first = null;
        if (read == null) {
            return false;
        }
        byte[] name = (read.getReadName() + mateSuffix(read)).getBytes(StandardCharsets.ISO_8859_1);
        sink.header(Arrays.copyOf(name, name.length + RecordSink.PADDING), 0, name.length);
        emitSequence(read, sink);
        sink.endRecord();
        return true;
    }

    private @Nullable SAMRecord nextPrimary() {
        try {
            SAMRecord read;
            do {
                record++;
                read = decoder.next();
            } while (read != null && read.isSecondaryOrSupplementary());
            if (read != null) {
                requireEqualLengths(read);
            }
            return read;
        } catch (CaudexException e) {
            throw e;
        } catch (RuntimeException e) {
            // htsjdk decodes lazily, and reports damage with many kinds of exception.
            Throwable cause = e.getCause() instanceof IOException failure ? failure : e;
            throw error("cannot read SAM or BAM: "
                    + String.valueOf(cause.getMessage()).split("\n", 2)[0]);
        }
    }

    private void requireEqualLengths(SAMRecord read) {
        int bases = read.getReadBases().length;
        int qualities = read.getBaseQualities().length;
        if (read.getReadName() == null || (qualities != 0 && qualities != bases)) {
            throw error("bases and qualities differ in length: " + bases + " and " + qualities);
        }
    }

    private static String mateSuffix(SAMRecord read) {
        if (!read.getReadPairedFlag() || read.getFirstOfPairFlag() == read.getSecondOfPairFlag()) {
            return "";
        }
        return read.getFirstOfPairFlag() ? "/1" : "/2";
    }

    private static void emitSequence(SAMRecord read, RecordSink sink) {
        byte[] bases = read.getReadBases();
        byte[] scores = read.getBaseQualities();
        boolean reversed = read.getReadNegativeStrandFlag();
        byte[] letters = new byte[bases.length + RecordSink.PADDING];
        byte[] qualities = new byte[letters.length];
        for (int i = 0; i < bases.length; i++) {
            int stored = reversed ? bases.length - 1 - i : i;
            letters[i] = reversed ? Iupac.complement(bases[stored]) : bases[stored];
            int score = scores.length == 0 ? MISSING_QUALITY : scores[stored] & 0xFF;
            qualities[i] = (byte) ('!' + Math.min(MAX_QUALITY, score));
        }
        sink.letters(letters, 0, bases.length);
        sink.qualities(qualities, 0, bases.length);
    }
}
