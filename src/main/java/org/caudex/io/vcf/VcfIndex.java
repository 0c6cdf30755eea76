package org.caudex.io.vcf;

import htsjdk.samtools.util.BinaryCodec;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.caudex.io.codec.VirtualOffsets;
import org.caudex.io.text.TextBuffer;
import org.caudex.io.vcf.RowNotes.Group;
import org.caudex.sequence.Records;

/**
 * Writes the index of a VCF as tabix or CSI. htsjdk writes neither the counts of rows nor a CSI for VCF.
 *
 * <p>Both formats put each row into the smallest bin that holds it. The bins of the lowest level are windows of 16 kb,
 * and each level above joins eight. A bin lists the chunks of the file that hold its rows. Tabix then gives the offset
 * of the first row that reaches each window, and CSI gives that for the first window of each bin.
 */
final class VcfIndex {
    static final int WINDOW_SHIFT = 14;

    private static final int LEVEL_SHIFT = 3;
    private static final int TABIX_DEPTH = 5;
    private static final int CSI_DEPTH = 6;

    /** Tabix has no bins for the rest of a longer record. */
    static final int MAX_TABIX_LENGTH = 1 << WINDOW_SHIFT + LEVEL_SHIFT * TABIX_DEPTH;

    /**
     * These say that the file is a VCF: its preset, the columns of name, start and end, its comment mark, and no
     * skipped line.
     */
    private static final int[] VCF_LAYOUT = {2, 1, 2, 0, '#', 0};

    private final BinaryCodec out;
    private final boolean csi;
    private final int depth;
    private final VirtualOffsets offsets;

    /** The buffer must lead to a BGZF output. */
    VcfIndex(TextBuffer out, boolean csi, VirtualOffsets offsets) {
        this.out = new BinaryCodec(out.asStream());
        this.csi = csi;
        this.offsets = offsets;
        depth = csi ? CSI_DEPTH : TABIX_DEPTH;
    }

    void write(List<Group> groups, Records reference, long contentSize) {
        IntArrayList firstOfRecord = new IntArrayList();
        ByteArrayOutputStream names = new ByteArrayOutputStream();
        for (int i = 0; i < groups.size(); i++) {
            if (i == 0 || groups.get(i).record != groups.get(i - 1).record) {
                firstOfRecord.add(i);
                names.writeBytes(VcfRows.contigName(reference, groups.get(i).record));
                names.write(0);
            }
        }
        writeHeader(firstOfRecord.size(), names.toByteArray());
        firstOfRecord.add(groups.size());
        for (int i = 1; i < firstOfRecord.size(); i++) {
            int end = firstOfRecord.getInt(i);
            writeRecord(
                    groups.subList(firstOfRecord.getInt(i - 1), end),
                    end < groups.size() ? groups.get(end).contentOffset : contentSize);
        }
    }

    private void writeHeader(int records, byte[] names) {
        out.writeString(csi ? "CSI\1" : "TBI\1", false, false);
        if (csi) {
            out.writeInt(WINDOW_SHIFT);
            out.writeInt(depth);
            out.writeInt(Integer.BYTES * (VCF_LAYOUT.length + 1) + names.length);
        } else {
            out.writeInt(records);
        }
        Arrays.stream(VCF_LAYOUT).forEach(out::writeInt);
        out.writeInt(names.length);
        out.writeBytes(names);
        if (csi) {
            out.writeInt(records);
        }
    }

    private void writeRecord(List<Group> groups, long contentEnd) {
        Map<Integer, LongArrayList> chunksOfBin = new TreeMap<>();
        LongArrayList windows = new LongArrayList();
        long rows = 0;
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            long from = offsets.of(group.contentOffset);
            LongArrayList chunks = chunksOfBin.computeIfAbsent(binOf(group), bin -> new LongArrayList());
            chunks.add(from);
            chunks.add(offsets.of(i + 1 < groups.size() ? groups.get(i + 1).contentOffset : contentEnd));
            while (windows.size() <= (group.end - 1) >> WINDOW_SHIFT) {
                windows.add(from);
            }
            rows += group.rows;
        }
        out.writeInt(chunksOfBin.size() + 1);
        chunksOfBin.forEach((bin, chunks) -> writeBin(bin, windows.getLong(firstWindowOf(bin)), chunks));
        // One bin past the real ones holds the record's place in the file and its number of rows, as two chunks.
        writeBin(firstBinOf(depth + 1) + 1, 0, LongArrayList.of(windows.getLong(0), offsets.of(contentEnd), rows, 0));
        if (!csi) {
            out.writeInt(windows.size());
            windows.forEach(out::writeLong);
        }
    }

    private void writeBin(int bin, long firstOffset, LongArrayList chunks) {
        out.writeInt(bin);
        if (csi) {
            out.writeLong(firstOffset);
        }
        out.writeInt(chunks.size() / 2);
        chunks.forEach(out::writeLong);
    }

    private static int firstBinOf(int level) {
        return ((1 << LEVEL_SHIFT * level) - 1) / ((1 << LEVEL_SHIFT) - 1);
    }

    private int binOf(Group group) {
        int level = depth;
        int first = group.start >> WINDOW_SHIFT;
        for (int last = (group.end - 1) >> WINDOW_SHIFT; first != last; last >>= LEVEL_SHIFT) {
            first >>= LEVEL_SHIFT;
            level--;
        }
        return firstBinOf(level) + first;
    }

    private int firstWindowOf(int bin) {
        int level = depth;
        while (bin < firstBinOf(level)) {
            level--;
        }
        return (bin - firstBinOf(level)) << LEVEL_SHIFT * (depth - level);
    }
}
