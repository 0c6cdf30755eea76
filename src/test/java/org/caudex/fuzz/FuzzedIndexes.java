package org.caudex.fuzz;

import static org.caudex.fuzz.FuzzedParsers.bytesOf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.zip.CRC32C;
import org.caudex.cli.CommandTest;
import org.caudex.index.file.IndexFile;
import org.caudex.index.file.ScreeningIndex;
import org.caudex.io.InputFile;
import org.caudex.testing.Genomes;

/** Fuzzes both formats of index. docs/index-format.md explains the offsets. */
final class FuzzedIndexes {
    private static final int FULL_HEADER_SIZE = 272;
    private static final int SCREENING_HEADER_SIZE = 212;
    private static final int VERSION_OFFSET = 8;
    private static final int FIRST_CHECKSUM_OFFSET = 12;
    private static final int SECTION_TABLE_OFFSET = 28;
    private static final int SECTION_ENTRY_SIZE = 20;

    private FuzzedIndexes() {}

    static List<String> seeds() {
        return List.of(
                index(">a\nACGTNAC\n>b\n", "index - -o -"),
                index(">a\nACGTTGCAAGGCTTACGNAC\n", "index - -o - --for-screening -l 15"));
    }

    private static String index(String fasta, String commandLine) {
        return CommandTest.run(bytesOf(fasta), commandLine.split(" ")).out();
    }

    static void open(byte[] content) {
        try (InputFile file = Genomes.open(withChecksums(content))) {
            if (ScreeningIndex.isScreeningIndex(file)) {
                ScreeningIndex.open(file, true);
            } else {
                IndexFile.open(file, true);
            }
        }
    }

    /** Makes an index's checksums right, so that changes get past them to the checks behind. */
    private static byte[] withChecksums(byte[] index) {
        if (index.length < FULL_HEADER_SIZE) {
            return index;
        }
        boolean screening = index[VERSION_OFFSET] == ScreeningIndex.FORMAT_VERSION;
        int tableEnd = (screening ? SCREENING_HEADER_SIZE : FULL_HEADER_SIZE) - Integer.BYTES;
        ByteBuffer bytes = ByteBuffer.wrap(index).order(ByteOrder.LITTLE_ENDIAN);
        for (int entry = SECTION_TABLE_OFFSET; entry < tableEnd; entry += SECTION_ENTRY_SIZE) {
            long offset = bytes.getLong(entry);
            long size = bytes.getLong(entry + Long.BYTES);
            if (offset >= 0 && size >= 0 && size <= index.length - offset) {
                bytes.putInt(entry + 2 * Long.BYTES, checksum(index, (int) offset, (int) size));
            }
        }
        bytes.putInt(FIRST_CHECKSUM_OFFSET, checksum(index, 0, FIRST_CHECKSUM_OFFSET));
        bytes.putInt(tableEnd, checksum(index, 0, tableEnd));
        return index;
    }

    private static int checksum(byte[] bytes, int offset, int size) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, offset, size);
        return (int) checksum.getValue();
    }
}
