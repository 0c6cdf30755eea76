package org.caudex.mummer.delta;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.caudex.concurrent.Workers;
import org.caudex.io.InputFile;
import org.caudex.io.text.TextBuffer;
import org.caudex.mummer.delta.DeltaEntry.Block;

/** The alignments of a delta file, in the file's order. */
public final class DeltaFile {
    private final String header;
    private final List<DeltaEntry> entries;

    DeltaFile(String header, List<DeltaEntry> entries) {
        this.header = header;
        this.entries = entries;
    }

    public static DeltaFile read(InputFile file) {
        return new DeltaReader(file).read();
    }

    List<DeltaEntry> entries() {
        return entries;
    }

    public int size() {
        return entries.size();
    }

    public DeltaFile filtered(DeltaFilter.Settings settings, Workers workers) {
        return new DeltaFile(header, new DeltaFilter(entries, settings, workers).apply());
    }

    public void write(TextBuffer out) {
        put(out, header);
        Block previous = null;
        for (DeltaEntry entry : entries) {
            Block block = entry.block();
            if (!block.equals(previous)) {
                put(out, ">" + block.reference() + " " + block.query() + " ");
                out.number(block.referenceLength()).put(' ').number(block.queryLength());
                out.newline();
                previous = block;
            }
            out.put(entry.lines());
        }
    }

    private static void put(TextBuffer out, String bytes) {
        out.put(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }
}
