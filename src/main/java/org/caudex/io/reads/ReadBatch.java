package org.caudex.io.reads;

import java.util.Arrays;
import org.caudex.sequence.RecordSink;
import org.caudex.sequence.Records;
import org.caudex.support.IntArray;
import org.caudex.support.Words;

/** Whole records in one buffer, laid out as FASTQ or as FASTA with one sequence line, so that writing one is a copy. */
public final class ReadBatch implements RecordSink {
    private static final int INITIAL_SIZE = 1 << 10;
    private static final int MAX_SIZE = IntArray.MAX_FLAT_SIZE - 2 * PADDING;
    /** A line end, a '+' and another line end stand between the letters and the qualities. */
    public static final int SEPARATOR_SIZE = 3;

    private final boolean namesHoldSpaces;
    private final ReadMarks marks = new ReadMarks();
    private boolean fastq;
    private byte[] bytes = new byte[INITIAL_SIZE];
    private int size;
    /** After the last record's start stands the place at which the next record will start. */
    private int[] starts = new int[INITIAL_SIZE];

    private int[] letterStarts = new int[INITIAL_SIZE];
    private int[] letterEnds = new int[INITIAL_SIZE];
    private int[] spare = new int[0];
    private int count;
    private boolean matesInHalves;

    public ReadBatch(boolean fastq, boolean namesHoldSpaces) {
        this.namesHoldSpaces = namesHoldSpaces;
        this.fastq = fastq;
    }

    public void clear() {
        size = 0;
        count = 0;
        matesInHalves = false;
        marks.clear();
    }

    /** Empties the batch, and sets whether its next reads have qualities. */
    public void clear(boolean withQualities) {
        clear();
        fastq = withQualities;
    }

    /** Takes a copy of another batch's records in place of as many of its own. The marks stay. */
    void replaceRecords(ReadBatch other) {
        size = 0;
        matesInHalves = false;
        append(other.bytes, 0, other.size);
        System.arraycopy(other.starts, 0, starts, 0, count + 1);
        System.arraycopy(other.letterStarts, 0, letterStarts, 0, count);
        System.arraycopy(other.letterEnds, 0, letterEnds, 0, count);
    }

    /** Forgets the bytes of a record that a failed reader did not end. */
    void dropOpenRecord() {
        size = starts[count];
    }

    /**
     * Turns a batch of first mates that are followed by their second mates into one of pairs. Only the records' numbers
     * change, and their bytes stay where they are.
     */
    void interleaveHalves() {
        starts = interleaved(starts);
        letterStarts = interleaved(letterStarts);
        letterEnds = interleaved(letterEnds);
        starts[count] = size;
        marks.setAllPairs(count);
        matesInHalves = true;
    }

    /** Whether all reads are pairs without tags, with the first mates side by side in the buffer, as the second are. */
    public boolean hasMatesInHalves() {
        return matesInHalves;
    }

    private int[] interleaved(int[] halves) {
        int[] pairs = spare.length == halves.length ? spare : new int[halves.length];
        int half = count / 2;
        for (int pair = 0; pair < half; pair++) {
            pairs[2 * pair] = halves[pair];
            pairs[2 * pair + 1] = halves[half + pair];
        }
        spare = halves;
        return pairs;
    }

    void removeLast() {
        size = starts[--count];
        marks.truncate(count);
    }

    public ReadMarks marks() {
        return marks;
    }

    public int count() {
        return count;
    }

    public int sizeInBytes() {
        return size + marks.tagBytes();
    }

    /** Makes room for so many bytes at once, which spares growing in steps. The batch must be empty. */
    void reserve(int capacity) {
        if (bytes.length < capacity) {
            bytes = new byte[capacity];
        }
    }

    boolean namesHoldSpaces() {
        return namesHoldSpaces;
    }

    public boolean hasQualities() {
        return fastq;
    }

    /** Returns the buffer, which goes on for {@link #PADDING} bytes past the last record. */
    public byte[] bytes() {
        return bytes;
    }

    public int start(int read) {
        return starts[read];
    }

    public int end(int read) {
        int qualities = fastq ? SEPARATOR_SIZE + length(read) : 0;
        return letterEnds[read] + qualities + 1;
    }

    public int nameStart(int read) {
        return starts[read] + 1;
    }

    public int nameEnd(int read) {
        int headerEnd = letterStarts[read] - 1;
        // The line feed after the header stops the search for what could be a blank.
        int end = Words.nextOutside(bytes, nameStart(read), '!', '~');
        return namesHoldSpaces ? headerEnd : Records.nameEnd(bytes, end, headerEnd);
    }

    public int headerEnd(int read) {
        return letterStarts[read] - 1;
    }

    public String name(int read) {
        return Records.decode(bytes, nameStart(read), nameEnd(read));
    }

    public int lettersStart(int read) {
        return letterStarts[read];
    }

    public int lettersEnd(int read) {
        return letterEnds[read];
    }

    public int length(int read) {
        return letterEnds[read] - letterStarts[read];
    }

    public long totalLength() {
        long length = 0;
        for (int read = 0; read < count; read++) {
            length += letterEnds[read] - letterStarts[read];
        }
        return length;
    }

    public int qualitiesStart(int read) {
        return letterEnds[read] + SEPARATOR_SIZE;
    }

    /**
     * Adds a record that has this batch's layout already, given the lengths of its lines. {@link #copyAnnounced} must
     * then bring the bytes of all such records.
     */
    public void announce(int headerLineSize, int length, int recordSize) {
        makeRoomForRecord();
        int start = starts[count];
        letterStarts[count] = start + headerLineSize;
        letterEnds[count] = start + headerLineSize + length;
        starts[++count] = start + recordSize;
    }

    /** Whether a scanner's whole window can be added without reaching the limit on a batch's size. */
    public boolean isSmall() {
        return size < MAX_SIZE / 2;
    }

    public void copyAnnounced(byte[] source, int from, int to) {
        append(source, from, to);
    }

    private void makeRoomForRecord() {
        if (count + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
            letterStarts = Arrays.copyOf(letterStarts, starts.length);
            letterEnds = Arrays.copyOf(letterEnds, starts.length);
        }
    }

    @Override
    public void header(byte[] source, int from, int to) {
        makeRoomForRecord();
        bytes[size++] = (byte) (fastq ? '@' : '>');
        append(source, from, to);
        bytes[size++] = '\n';
        letterStarts[count] = size;
        letterEnds[count] = size;
    }

    @Override
    public void letters(byte[] source, int from, int to) {
        append(source, from, to);
        letterEnds[count] = size;
    }

    @Override
    public void qualities(byte[] source, int from, int to) {
        separate();
        append(source, from, to);
    }

    @Override
    public void endRecord() {
        if (fastq) {
            separate();
        }
        bytes[size++] = '\n';
        starts[++count] = size;
    }

    private void separate() {
        if (size == letterEnds[count]) {
            bytes[size++] = '\n';
            bytes[size++] = '+';
            bytes[size++] = '\n';
        }
    }

    /** Leaves room for the few single bytes that can follow, and the padding. */
    private void append(byte[] source, int from, int to) {
        int length = to - from;
        if (length > bytes.length - 2 * PADDING - size) {
            grow((long) size + length);
        }
        System.arraycopy(source, from, bytes, size, length);
        size += length;
    }

    private void grow(long needed) {
        if (needed > MAX_SIZE) {
            throw new Records.LimitException("a read or contig with its qualities takes more than 2 GiB; split it");
        }
        bytes = Arrays.copyOf(bytes, (int) Math.min(MAX_SIZE, needed + needed / 2) + 2 * PADDING);
    }
}
