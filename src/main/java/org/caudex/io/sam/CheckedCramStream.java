package org.caudex.io.sam;

import htsjdk.samtools.cram.io.ITF8;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import org.caudex.io.codec.BulkInputStream;

/**
 * Passes CRAM on a container at a time, once its checksums have been found right. htsjdk ignores the checksum of a
 * container's header, and allocates whatever a block's size field claims before it looks at the block's checksum. So
 * one damaged byte could cost gigabytes.
 */
final class CheckedCramStream extends BulkInputStream {
    /** The file starts with "CRAM", two bytes of version and a name of 20 bytes. */
    private static final int FILE_DEFINITION_SIZE = 26;

    private static final int VERSION_OFFSET = 4;
    private static final int FIRST_VERSION_WITH_CHECKSUMS = 3;

    /** The container that ends a file has no reference, and this alignment start, whose bytes spell "EOF". */
    private static final int END_MARKER = 0x45_4F_46;

    /** A header takes a few bytes for each slice, and a container has only a few slices. */
    private static final int MAX_HEADER_SIZE = 1 << 16;

    private final InputStream source;
    private ByteBuffer checked;
    private boolean checking;
    private boolean first = true;

    CheckedCramStream(InputStream source) throws IOException {
        this.source = new BufferedInputStream(source);
        checked = ByteBuffer.wrap(this.source.readNBytes(FILE_DEFINITION_SIZE));
        checking = checked.limit() > VERSION_OFFSET && checked.get(VERSION_OFFSET) >= FIRST_VERSION_WITH_CHECKSUMS;
    }

    @Override
    protected int readSome(byte[] target, int offset, int length) throws IOException {
        if (!checked.hasRemaining() && checking) {
            checkNextContainer();
        }
        if (!checked.hasRemaining()) {
            return source.read(target, offset, length);
        }
        int count = Math.min(length, checked.remaining());
        checked.get(target, offset, count);
        return count;
    }

    private void checkNextContainer() throws IOException {
        source.mark(MAX_HEADER_SIZE);
        ByteBuffer header = littleEndian(source.readNBytes(MAX_HEADER_SIZE));
        source.reset();
        if (!header.hasRemaining()) {
            return;
        }
        try {
            int size = checkHeader(header);
            // The array grows only as bytes arrive.
            ByteBuffer container = littleEndian(source.readNBytes(header.position() + size));
            if (container.limit() < header.position() + size) {
                throw new IOException("it ends inside a container");
            }
            container.position(header.position());
            // The first container has the SAM header in one block, and then any kind of padding.
            do {
                checkBlock(container);
            } while (container.hasRemaining() && !first);
            first = false;
            checked = container.rewind();
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            throw new IOException("a size does not fit its container", e);
        }
    }

    /** Returns the size of the container's blocks, and leaves the buffer at the first of them. */
    private int checkHeader(ByteBuffer header) throws IOException {
        int size = header.getInt();
        int reference = ITF8.readUnsignedITF8(header);
        int start = ITF8.readUnsignedITF8(header);
        skipInts(header, 2); // The alignment span and the number of records.
        skipLong(header); // The number of records before this container.
        skipLong(header); // The number of bases.
        skipInts(header, 1); // The number of blocks.
        skipInts(header, ITF8.readUnsignedITF8(header)); // The offset of each slice.
        requireChecksum(header, 0, "a container's header");
        checking = reference >= 0 || start != END_MARKER;
        return size;
    }

    private static void checkBlock(ByteBuffer container) throws IOException {
        int start = container.position();
        container.getShort(); // The codec and the type of content.
        skipInts(container, 1); // The block's id.
        int storedSize = ITF8.readUnsignedITF8(container);
        skipInts(container, 1); // The size without compression.
        container.position(container.position() + Math.max(0, storedSize));
        requireChecksum(container, start, "a block");
    }

    private static void skipInts(ByteBuffer bytes, int count) {
        for (int i = 0; i < count; i++) {
            ITF8.readUnsignedITF8(bytes);
        }
    }

    /** In LTF-8, the leading 1 bits of a number's first byte count its further bytes. */
    private static void skipLong(ByteBuffer bytes) {
        int further = Integer.numberOfLeadingZeros(~(bytes.get() << 24));
        bytes.position(bytes.position() + further);
    }

    /** Compares the bytes from {@code start} up to the buffer's position with the CRC-32 that follows them. */
    private static void requireChecksum(ByteBuffer bytes, int start, String part) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(bytes.slice(start, bytes.position() - start));
        if (bytes.getInt() != (int) checksum.getValue()) {
            throw new IOException(part + " has a wrong checksum");
        }
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
