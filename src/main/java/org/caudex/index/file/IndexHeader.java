package org.caudex.index.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import org.caudex.CaudexException;

/** The start of an index file: what it is, and where its sections lie. */
record IndexHeader(int version, boolean ofReads, List<Entry> entries) {
    /** As in PNG, the first byte is no text and the line ends show a transfer that changed them. */
    static final String MAGIC = "\211CDX\r\n\032\n";

    static final int FULL_VERSION = 1;
    /** A screening index has a format of its own, so that a release which knows only full ones calls it newer. */
    static final int SCREENING_VERSION = 2;

    static final int POSITION_BYTES = Integer.BYTES;

    /** Every version starts with magic, version and their checksum, so that a newer file is not called corrupt. */
    private static final int PREAMBLE_SIZE = MAGIC.length() + 2 * Integer.BYTES;

    private static final int ENTRY_SIZE = 2 * Long.BYTES + Integer.BYTES;
    static final int MAX_SIZE = size(FULL_VERSION);
    private static final int ALIGNMENT = 64;

    record Entry(long offset, long size, int checksum) {
        long end() {
            return offset + size;
        }
    }

    static int size(int version) {
        return PREAMBLE_SIZE + 4 * Integer.BYTES + Section.ofFormat(version).size() * ENTRY_SIZE;
    }

    /** Returns where a section starts if the one before it ends at this offset. */
    static long align(long offset) {
        return (offset + ALIGNMENT - 1) & -ALIGNMENT;
    }

    Entry entry(Section section) {
        return entries.get(Section.ofFormat(version).indexOf(section));
    }

    long fileSize() {
        return entries.get(entries.size() - 1).end();
    }

    ByteBuffer encode() {
        ByteBuffer bytes = ByteBuffer.allocate(size(version)).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(MAGIC.getBytes(StandardCharsets.ISO_8859_1)).putInt(version);
        bytes.putInt(checksumUpTo(bytes, bytes.position()));
        bytes.putInt(POSITION_BYTES).putInt(entries.size()).putInt(ofReads ? 1 : 0);
        for (Entry entry : entries) {
            bytes.putLong(entry.offset()).putLong(entry.size()).putInt(entry.checksum());
        }
        return bytes.putInt(checksumUpTo(bytes, bytes.position())).flip();
    }

    /** Reads and checks the header from the first bytes of a file of the given size. */
    static IndexHeader decode(String name, ByteBuffer start, long fileSize) {
        ByteBuffer bytes = start.duplicate().order(ByteOrder.LITTLE_ENDIAN);
        requireChecksum(name, bytes, PREAMBLE_SIZE, fileSize);
        int version = bytes.getInt(MAGIC.length());
        if (version != FULL_VERSION && version != SCREENING_VERSION) {
            throw new CaudexException(name + ": the index has the newer format " + Integer.toUnsignedString(version)
                    + ", and this Caudex reads up to " + SCREENING_VERSION
                    + "; upgrade Caudex or build the index again");
        }
        requireChecksum(name, bytes, size(version), fileSize);
        bytes.position(PREAMBLE_SIZE);
        if (bytes.getInt() != POSITION_BYTES
                || bytes.getInt() != Section.ofFormat(version).size()) {
            throw corrupt(name, "its header does not fit its version");
        }
        IndexHeader header = new IndexHeader(version, bytes.getInt() != 0, decodeEntries(name, version, bytes));
        if (fileSize < header.fileSize()) {
            throw truncated(name, fileSize + " of " + header.fileSize() + " bytes");
        }
        if (fileSize > header.fileSize()) {
            throw corrupt(name, "bytes follow its end");
        }
        return header;
    }

    private static List<Entry> decodeEntries(String name, int version, ByteBuffer bytes) {
        List<Entry> entries = new ArrayList<>();
        long end = size(version);
        for (Section section : Section.ofFormat(version)) {
            Entry entry = new Entry(bytes.getLong(), bytes.getLong(), bytes.getInt());
            if (entry.offset() != align(end) || entry.size() < 0 || entry.size() > Long.MAX_VALUE >> 8) {
                throw corrupt(name, "section " + section.label() + " is out of place");
            }
            entries.add(entry);
            end = entry.end();
        }
        return entries;
    }

    /** The checksum is the last field before {@code end}, and covers all before it. */
    private static void requireChecksum(String name, ByteBuffer bytes, int end, long fileSize) {
        if (fileSize < end) {
            throw truncated(name, "only " + fileSize + " bytes");
        }
        if (bytes.getInt(end - Integer.BYTES) != checksumUpTo(bytes, end - Integer.BYTES)) {
            throw corrupt(name, "its header fails its checksum");
        }
    }

    private static int checksumUpTo(ByteBuffer bytes, int end) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes.slice(0, end));
        return (int) checksum.getValue();
    }

    private static CaudexException truncated(String name, String detail) {
        return new CaudexException(name + ": the index is truncated (" + detail + "); copy or build it again");
    }

    static CaudexException corrupt(String name, String detail) {
        return new CaudexException(name + ": the index is corrupt (" + detail + "); build it again");
    }
}
