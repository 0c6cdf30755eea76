package org.caudex.io.codec;

import com.fulcrumgenomics.jlibdeflate.LibdeflateCompressor;
import htsjdk.samtools.util.BlockCompressedStreamConstants;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** BGZF as the SAM specification defines it: gzip members of at most 64 KiB that state their own size. */
public final class Bgzf implements BlockCodec {
    /** A member takes this much content, which leaves room for data that does not compress. */
    static final int MEMBER_CONTENT = 0xFF00;

    static final int MEMBER_SIZE = 1 << 16;
    private static final int MEMBERS_PER_BLOCK = 8;
    private static final int TIME_FIELD_OFFSET = 4;
    private static final int EXTRA_FIELD_OFFSET = 10;
    private static final int SIZE_FIELD_OFFSET = 16;
    static final int HEADER_SIZE = 18;
    static final int TRAILER_SIZE = 8;
    /** Outputs mostly feed the next step of a pipeline, so speed counts for more than the last tenth of size. */
    private static final int LEVEL = 1;

    private static final byte[] END_MARKER = BlockCompressedStreamConstants.EMPTY_GZIP_BLOCK;

    @Override
    public int blockSize() {
        return MEMBERS_PER_BLOCK * MEMBER_CONTENT;
    }

    @Override
    public byte[] compress(byte[] block, int length) {
        byte[] members = new byte[MEMBERS_PER_BLOCK * MEMBER_SIZE];
        int size = 0;
        for (int from = 0; from < length; from += MEMBER_CONTENT) {
            size += writeMember(block, from, Math.min(MEMBER_CONTENT, length - from), members, size);
        }
        return Arrays.copyOf(members, size);
    }

    /** Returns the member's size. */
    private static int writeMember(byte[] block, int from, int length, byte[] members, int start) {
        int size = HEADER_SIZE + deflate(block, from, length, members, start + HEADER_SIZE) + TRAILER_SIZE;
        CRC32 crc = new CRC32();
        crc.update(block, from, length);
        ByteBuffer member = ByteBuffer.wrap(members, start, size).order(ByteOrder.LITTLE_ENDIAN);
        member.put(END_MARKER, 0, SIZE_FIELD_OFFSET).putShort((short) (size - 1));
        member.position(start + size - TRAILER_SIZE)
                .putInt((int) crc.getValue())
                .putInt(length);
        return size;
    }

    /** Whether the usual header of a BGZF member stands here. The array must hold a header's worth of bytes. */
    static boolean startsMember(byte[] bytes, int start) {
        return matchesEndMarker(bytes, start, 0, TIME_FIELD_OFFSET)
                && matchesEndMarker(bytes, start, EXTRA_FIELD_OFFSET, SIZE_FIELD_OFFSET)
                && memberSize(bytes, start) >= END_MARKER.length;
    }

    private static boolean matchesEndMarker(byte[] bytes, int start, int from, int to) {
        return Arrays.equals(bytes, start + from, start + to, END_MARKER, from, to);
    }

    /** Returns the size that the header of the member at this index states. */
    static int memberSize(byte[] members, int start) {
        return ByteBuffer.wrap(members).order(ByteOrder.LITTLE_ENDIAN).getChar(start + SIZE_FIELD_OFFSET) + 1;
    }

    private static int deflate(byte[] block, int from, int length, byte[] out, int outFrom) {
        int room = MEMBER_SIZE - HEADER_SIZE - TRAILER_SIZE;
        if (Libdeflate.IS_LOADED) {
            try (LibdeflateCompressor compressor = new LibdeflateCompressor(LEVEL)) {
                return compressor.deflateCompress(block, from, length, out, outFrom, room);
            }
        }
        Deflater deflater = new Deflater(LEVEL, true);
        try {
            deflater.setInput(block, from, length);
            deflater.finish();
            return deflater.deflate(out, outFrom, room);
        } finally {
            deflater.end();
        }
    }

    @Override
    public byte[] trailer() {
        return END_MARKER;
    }

    /** This is a class of its own, so that the native code is loaded only when it is first wanted. */
    static final class Libdeflate {
        static final boolean IS_LOADED = load();

        private Libdeflate() {}

        private static boolean load() {
            try {
                new LibdeflateCompressor(LEVEL).close();
                return true;
            } catch (LinkageError | RuntimeException e) {
                // The platform is unknown, or the temporary folder cannot run native code.
                return false;
            }
        }
    }
}
