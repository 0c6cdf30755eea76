package org.caudex.io.sam;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.caudex.support.IntArray;

/** Decodes the content of BAM straight from its bytes, with no object for a record. */
final class BamDecoder implements SamDecoder {
    // These offsets of a record's fields count from the end of its size field.
    private static final int NAME_SIZE_OFFSET = 8;
    private static final int CIGAR_COUNT_OFFSET = 12;
    private static final int FLAGS_OFFSET = 14;
    private static final int BASE_COUNT_OFFSET = 16;
    private static final int NAME_OFFSET = 32;

    private static final byte[] LETTERS = "=ACMGRSVTWYHKDBN".getBytes(StandardCharsets.US_ASCII);
    private static final int MAX_QUALITY = '~' - '!';
    private static final byte NO_QUALITY = (byte) 0xFF;
    private static final int WINDOW_SIZE = 1 << 18;

    private final InputStream source;
    private final String header;
    private byte[] window = new byte[WINDOW_SIZE + Long.BYTES];
    private int position;
    private int limit;

    BamDecoder(InputStream source) throws IOException {
        this.source = source;
        take("BAM\1".length());
        int size = takeSize();
        int start = take(size);
        int end = SamTagText.fieldEnd(window, start, start + size, '\0');
        header = new String(window, start, end - start, StandardCharsets.ISO_8859_1);
        for (int references = takeSize(); references > 0; references--) {
            take(takeSize());
            take(Integer.BYTES);
        }
    }

    @Override
    public String header() {
        return header;
    }

    @Override
    public boolean next(SamRead read) throws IOException {
        if (!has(1)) {
            return false;
        }
        int size = takeSize();
        int start = take(size);
        decode(window, start, start + size, read);
        return true;
    }

    /** Decodes a record without its size field. The array must go on for eight bytes past the record's end. */
    static void decode(byte[] bytes, int start, int end, SamRead read) throws IOException {
        if (end - start < NAME_OFFSET) {
            throw damaged();
        }
        int name = start + NAME_OFFSET;
        int nameSize = bytes[start + NAME_SIZE_OFFSET] & 0xFF;
        long length = SamTags.number(bytes, start + BASE_COUNT_OFFSET, 'I');
        long bases = name + nameSize + Integer.BYTES * SamTags.number(bytes, start + CIGAR_COUNT_OFFSET, 'S');
        long qualities = bases + (length + 1) / 2;
        if (nameSize == 0 || qualities + length > end) {
            throw damaged();
        }
        if (!read.start((int) SamTags.number(bytes, start + FLAGS_OFFSET, 'S'))) {
            return;
        }
        int nameEnd = SamTagText.fieldEnd(bytes, name, name + nameSize - 1, '\0');
        int at = read.nameAndLength(bytes, name, nameEnd, (int) length);
        // For an odd length this writes one letter too many, which the qualities replace.
        unpackBases(bytes, (int) bases, (int) qualities, read.bytes().array(), at);
        if (length == 0 || bytes[(int) qualities] == NO_QUALITY) {
            read.lackQualities();
        } else {
            unpackQualities(bytes, (int) qualities, (int) length, read.bytes().array(), at + (int) length);
        }
        read.bytes().put(bytes, (int) (qualities + length), end);
    }

    private static void unpackBases(byte[] bytes, int from, int to, byte[] letters, int at) {
        for (int i = 0; i < to - from; i++) {
            int two = bytes[from + i];
            letters[at + 2 * i] = LETTERS[two >> 4 & 0xF];
            letters[at + 2 * i + 1] = LETTERS[two & 0xF];
        }
    }

    private static void unpackQualities(byte[] bytes, int from, int length, byte[] qualities, int at) {
        for (int i = 0; i < length; i++) {
            qualities[at + i] = (byte) ('!' + Math.min(MAX_QUALITY, bytes[from + i] & 0xFF));
        }
    }

    private int takeSize() throws IOException {
        int start = take(Integer.BYTES);
        long size = SamTags.number(window, start, 'I');
        if (size > IntArray.MAX_FLAT_SIZE - Long.BYTES) {
            throw damaged();
        }
        return (int) size;
    }

    /** Consumes {@code count} bytes, and returns where they start in the window, which may be a new array. */
    private int take(int count) throws IOException {
        if (!has(count)) {
            throw damaged();
        }
        position += count;
        return position - count;
    }

    /**
     * Reads until {@code count} bytes are at hand, and returns false if the file ends first. The window grows only as
     * bytes arrive, since a corrupt size field may claim gigabytes.
     */
    private boolean has(int count) throws IOException {
        while (limit - position < count) {
            if (position > 0) {
                System.arraycopy(window, position, window, 0, limit - position);
                limit -= position;
                position = 0;
            } else if (limit == window.length - Long.BYTES) {
                window = Arrays.copyOf(window, (int) Math.min(count, 2L * limit) + Long.BYTES);
            }
            int arrived = source.read(window, limit, window.length - Long.BYTES - limit);
            if (arrived < 0) {
                return false;
            }
            limit += arrived;
        }
        return true;
    }

    private static IOException damaged() {
        return new IOException("the BAM data is truncated or corrupt");
    }
}
