package org.caudex.fuzz;

import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.zip.CRC32;
import org.caudex.testing.Shell;

/** Fuzzes CRAM, with seeds that samtools makes. */
final class FuzzedCram {
    static final int FILE_DEFINITION_SIZE = 26;

    /** After its size, a container's header has these numbers before its counts of blocks and of slices. */
    private static final int CONTAINER_NUMBERS = 6;

    private static final String ALIGNED = "@SQ\tSN:c\tLN:20\n"
            + "a\t0\tc\t2\t9\t2M1I2M\t*\t0\t0\tACGTA\tABCDE\tML:B:C,250,3\thx:H:1AE3\n"
            + "b\t16\tc\t3\t9\t1S2M1D1M\t*\t0\t0\tTCTC\t*\n";

    private final ByteBuffer bytes;

    private FuzzedCram(byte[] content) {
        bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** At level 0 the blocks are stored as they are, so that a change reaches the records. */
    static List<String> seeds() {
        Shell.require("samtools");
        return List.of(
                cramOf(FuzzedReads.SAM, "version=3.0,level=0,no_ref=1"),
                cramOf(FuzzedReads.SAM, "version=3.1,no_ref=1"),
                cramOf(ALIGNED, "version=3.0,level=0,embed_ref=2"),
                cramOf(ALIGNED, "version=3.0,no_ref=1"));
    }

    private static String cramOf(String sam, String options) {
        return Shell.run(Shell.ROOT, "samtools view --no-PG -O cram," + options + " - <<'END'\n" + sam + "END")
                .out();
    }

    /** Half of all inputs get their checksums mended, so that changes also reach the decoding behind those. */
    static void convert(byte[] content) {
        if (crc(content, 0, content.length) % 2 == 0) {
            new FuzzedCram(content).mendChecksums();
        }
        FuzzedReads.convert(content);
    }

    private void mendChecksums() {
        try {
            bytes.position(FILE_DEFINITION_SIZE);
            while (bytes.hasRemaining()) {
                mendContainer();
            }
        } catch (IllegalArgumentException | BufferUnderflowException | BufferOverflowException e) {
            // The sizes are damaged from here on, which the reader has to notice by itself.
        }
    }

    private void mendContainer() {
        int start = bytes.position();
        bytes.getInt();
        skipNumbers(CONTAINER_NUMBERS);
        int blocks = number();
        skipNumbers(number());
        mendChecksumFrom(start);
        for (int block = 0; block < blocks; block++) {
            mendBlock();
        }
    }

    /** A block has a byte each for its codec and type, then its id, its stored size, its full size and its data. */
    private void mendBlock() {
        int start = bytes.position();
        bytes.getShort();
        skipNumbers(1);
        int storedSize = number();
        skipNumbers(1);
        bytes.position(bytes.position() + Math.max(0, storedSize));
        mendChecksumFrom(start);
    }

    private void mendChecksumFrom(int start) {
        bytes.putInt(crc(bytes.array(), start, bytes.position()));
    }

    private void skipNumbers(int count) {
        for (int i = 0; i < count; i++) {
            number();
        }
    }

    /** Reads an ITF-8 number, whose leading 1 bits count its further bytes. The value is right below 2^28. */
    private int number() {
        int first = bytes.get() & 0xFF;
        int further = Math.min(Integer.BYTES, Integer.numberOfLeadingZeros(~(first << 24)));
        int value = first & 0x7F >> further;
        for (int i = 0; i < further; i++) {
            value = value << Byte.SIZE | bytes.get() & 0xFF;
        }
        return value;
    }

    private static int crc(byte[] content, int from, int to) {
        CRC32 checksum = new CRC32();
        checksum.update(content, from, to - from);
        return (int) checksum.getValue();
    }
}
