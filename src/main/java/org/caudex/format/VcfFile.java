package org.caudex.format;

import htsjdk.variant.vcf.VCFHeaderLine;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.List;
import org.caudex.io.codec.BlockCodec;
import org.caudex.io.codec.VirtualOffsets;
import org.caudex.io.output.Output;
import org.caudex.io.output.Outputs;
import org.caudex.sequence.Records;
import org.jspecify.annotations.Nullable;

/** What any VCF needs, whatever its samples and fields: the header, the first columns of a row, and the index. */
public final class VcfFile {
    /** These would end a contig line or its name. Other names stay as they are, for tools to find them in the FASTA. */
    private static final String NOT_IN_CONTIG_NAMES = ",<>\"";

    private static final String NOT_FIRST_IN_CONTIG_NAMES = "#*=[";

    private final String name;
    private final Outputs outputs;
    private final VirtualOffsets offsets = new VirtualOffsets();
    private final Output output;
    private final TextBuffer out;
    private @Nullable TabixWriter index;
    private int record = -1;
    private byte[] contig = {};

    /** Opens the output. */
    public VcfFile(Outputs outputs, String name) {
        this.name = name;
        this.outputs = outputs;
        output = indexName(name) == null ? outputs.open(name) : outputs.openBgzf(name, offsets);
        out = new TextBuffer(output);
    }

    /** The name of the index that a VCF of this name gets, or null if it gets none. */
    public static @Nullable String indexName(String name) {
        return BlockCodec.isBgzfName(name) ? name + ".tbi" : null;
    }

    /** Whether the name asks for an index, and a record is too long for one. */
    public boolean lacksIndex(Records reference) {
        return indexName(name) != null && reference.longestLength() > TabixWriter.MAX_RECORD_LENGTH;
    }

    void writeHeader(Records reference, List<VCFHeaderLine> lines, List<String> samples) {
        index = indexName(name) == null || lacksIndex(reference) ? null : new TabixWriter();
        out.put("##fileformat=VCFv4.2\n");
        for (VCFHeaderLine line : lines) {
            out.put("##").put(line.toString()).newline();
        }
        for (int each = 0; each < reference.count(); each++) {
            if (reference.length(each) > 0) {
                out.put("##contig=<ID=").put(contigName(reference, each));
                out.put(",length=").number(reference.length(each)).put(">\n");
            }
        }
        out.put("#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT");
        for (String sample : samples) {
            out.tab().put(sample.isBlank() ? "sample" : sample.replaceAll("\\p{Cntrl}", "_"));
        }
        out.newline();
    }

    /** Writes CHROM, POS, ID and REF, and returns the buffer for the rest. Rows must come in the reference's order. */
    TextBuffer beginRow(Records reference, long position, String allele) {
        if (record < 0 || position > reference.end(record)) {
            record = reference.recordAt(position);
            contig = contigName(reference, record);
        }
        int start = (int) (position - reference.start(record));
        if (index != null) {
            index.add(record, contig, start, start + allele.length(), out.position());
        }
        return out.put(contig).field(start + 1L).tab().put('.').tab().ascii(allele);
    }

    /** Ends the rows, and writes the index if there is to be one. */
    public void finish() {
        out.flush();
        String indexName = indexName(name);
        if (index != null && indexName != null) {
            output.drain();
            TextBuffer indexOut = new TextBuffer(outputs.openBgzf(indexName));
            index.write(indexOut, offsets, out.position());
            indexOut.flush();
        }
    }

    private static byte[] contigName(Records records, int record) {
        return encodedName(records, record, NOT_IN_CONTIG_NAMES, NOT_FIRST_IN_CONTIG_NAMES);
    }

    /** A record's name with control characters and the given ones as a percent sign and two hexadecimal digits. */
    static byte[] encodedName(Records records, int record, String forbidden, String forbiddenFirst) {
        ByteArrayOutputStream encoded = new ByteArrayOutputStream();
        int end = records.nameEnd(record);
        for (int at = records.headerStart(record); at < end; at++) {
            byte letter = records.headerBytes()[at];
            if ((letter >= 0 && Character.isISOControl(letter))
                    || forbidden.indexOf(letter) >= 0
                    || (encoded.size() == 0 && forbiddenFirst.indexOf(letter) >= 0)) {
                encoded.write('%');
                encoded.writeBytes(
                        TextBuffer.bytesOf(HexFormat.of().withUpperCase().toHexDigits(letter)));
            } else {
                encoded.write(letter);
            }
        }
        return encoded.toByteArray();
    }
}
