package org.caudex.io.vcf;

import java.util.List;
import org.caudex.io.codec.BlockCodec;
import org.caudex.io.codec.VirtualOffsets;
import org.caudex.io.output.Output;
import org.caudex.io.output.Outputs;
import org.caudex.io.text.TextBlock;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;
import org.jspecify.annotations.Nullable;

/** What any VCF needs, whatever its samples and fields: the output, the header and the index. */
public final class VcfFile {
    /** Rows that one thread formats in memory, with their notes for the index. */
    public record Batch(TextBlock text, RowNotes notes, VcfRows rows) {}

    private final String name;
    private final Outputs outputs;
    private final VirtualOffsets offsets = new VirtualOffsets();
    private final TextBlock.Pool blocks = new TextBlock.Pool();
    private final Output output;
    private final TextBuffer out;
    private @Nullable RowNotes index;

    /** Opens the output. */
    public VcfFile(Outputs outputs, String name) {
        this.name = name;
        this.outputs = outputs;
        output = indexNames(name).isEmpty() ? outputs.open(name) : outputs.openBgzf(name, offsets);
        out = new TextBuffer(output);
    }

    /** Returns the names of the two indexes that a VCF of this name may get, tabix and CSI, or none. */
    public static List<String> indexNames(String name) {
        return BlockCodec.isBgzfName(name) ? List.of(name + ".tbi", name + ".csi") : List.of();
    }

    /** The definitions are the header lines of the filters other than PASS, and of the INFO fields. */
    public void writeHeader(Records reference, String version, String definitions, List<String> samples) {
        index = indexNames(name).isEmpty() ? null : new RowNotes();
        out.put("##fileformat=VCFv4.2\n##source=caudex ").put(version).newline();
        out.put("##FILTER=<ID=PASS,Description=\"All filters passed\">\n").put(definitions);
        out.put("##FORMAT=<ID=GT,Number=1,Type=String,Description=\"Genotype\">\n");
        for (int each = 0; each < reference.count(); each++) {
            if (reference.length(each) > 0) {
                out.put("##contig=<ID=").put(VcfRows.contigName(reference, each));
                out.put(",length=").number(reference.length(each)).put(">\n");
            }
        }
        out.put("#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT");
        for (String sample : samples) {
            out.tab().put(sample.isBlank() ? "sample" : sample.replaceAll("\\p{Cntrl}", "_"));
        }
        out.newline();
    }

    /** Returns rows that go straight to the file. */
    public VcfRows rows(Records reference) {
        return new VcfRows(out, reference, index);
    }

    /** Any thread may call this once the header is written. */
    public Batch newBatch(Records reference) {
        TextBlock text = blocks.take();
        RowNotes notes = new RowNotes();
        return new Batch(text, notes, new VcfRows(text.buffer(), reference, index == null ? null : notes));
    }

    /** Batches must come in the reference's order. */
    public void append(Batch batch) {
        if (index != null) {
            index.addAll(batch.notes(), out.position() - batch.text().start());
        }
        batch.text().moveTo(out);
    }

    /** Ends the rows, and writes the index if there is to be one. An earlier run's index of the other kind goes. */
    public void finish(Records reference) {
        out.flush();
        if (index != null) {
            output.drain();
            boolean csi = reference.longestLength() > VcfIndex.MAX_TABIX_LENGTH;
            outputs.removeAtCommit(indexNames(name).get(csi ? 0 : 1));
            TextBuffer indexOut =
                    new TextBuffer(outputs.openBgzf(indexNames(name).get(csi ? 1 : 0)));
            new VcfIndex(indexOut, csi, offsets).write(index.groups(), reference, out.position());
            indexOut.flush();
        }
    }
}
