package org.caudex.io.vcf;

import htsjdk.tribble.SimpleFeature;
import htsjdk.tribble.index.tabix.TabixFormat;
import htsjdk.tribble.index.tabix.TabixIndexCreator;
import htsjdk.tribble.util.LittleEndianOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.caudex.io.codec.VirtualOffsets;
import org.caudex.io.text.TextBuffer;

/**
 * The tabix index of a VCF, made by htsjdk. Virtual offsets are known only once the rows are compressed, so they are
 * noted first. Neighbours in one smallest bin are noted as one, which gives the same index in little memory.
 */
final class TabixWriter {
    /** The format has no bins for the rest of a longer record. */
    static final int MAX_RECORD_LENGTH = 1 << 29;

    private static final int SMALLEST_BIN_SHIFT = 14;

    private record Entry(String contig, int start, int end, long contentOffset) {}

    private final List<Entry> noted = new ArrayList<>();
    private int lastRecord = -1;
    /** Holds the smallest bin that the whole of the last row lies in, or -1 if it lies in none. */
    private int lastBin = -1;

    /** Notes a row by its 0-based, half-open stretch and by the bytes of the VCF that come before it. */
    void add(int record, byte[] contig, int start, int end, long contentOffset) {
        int bin = start >> SMALLEST_BIN_SHIFT == (end - 1) >> SMALLEST_BIN_SHIFT ? start >> SMALLEST_BIN_SHIFT : -1;
        if (bin < 0 || bin != lastBin || record != lastRecord) {
            // htsjdk writes the low byte of each character.
            noted.add(new Entry(new String(contig, StandardCharsets.ISO_8859_1), start, end, contentOffset));
        }
        lastRecord = record;
        lastBin = bin;
    }

    /** Adds the notes of rows that were formatted apart, with a shift that makes their offsets those in the VCF. */
    void addAll(TabixWriter batch, long shift) {
        for (Entry entry : batch.noted) {
            noted.add(new Entry(entry.contig(), entry.start(), entry.end(), shift + entry.contentOffset()));
        }
        lastBin = -1;
    }

    /** The buffer must lead to a BGZF output. */
    void write(TextBuffer out, VirtualOffsets offsets, long contentSize) {
        TabixIndexCreator creator = new TabixIndexCreator(TabixFormat.VCF);
        for (Entry entry : noted) {
            creator.addFeature(
                    new SimpleFeature(entry.contig(), entry.start() + 1, entry.end()),
                    offsets.of(entry.contentOffset()));
        }
        try {
            creator.finalizeIndex(offsets.of(contentSize)).write(new LittleEndianOutputStream(out.asStream()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
