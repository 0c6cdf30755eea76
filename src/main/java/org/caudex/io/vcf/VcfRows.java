package org.caudex.io.vcf;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;
import org.jspecify.annotations.Nullable;

/** Writes the columns that every VCF row starts with, and notes the rows for the index if there is one. */
public final class VcfRows {
    /** These would end a contig line or its name. Other names stay as they are, for tools to find them in the FASTA. */
    private static final String NOT_IN_CONTIG_NAMES = ",<>\"";

    private static final String NOT_FIRST_IN_CONTIG_NAMES = "#*=[";

    private final TextBuffer out;
    private final Records reference;
    private final @Nullable RowNotes index;
    private int record = -1;
    private byte[] contig = {};

    VcfRows(TextBuffer out, Records reference, @Nullable RowNotes index) {
        this.out = out;
        this.reference = reference;
        this.index = index;
    }

    /** Writes CHROM, POS, ID and REF, and returns the buffer for the rest. Rows must come in the reference's order. */
    public TextBuffer begin(long position, String allele) {
        return begin(position, position + allele.length(), ".", allele);
    }

    /** Does the same for a row that has an ID, or that stands for more bases than its allele has. */
    public TextBuffer begin(long position, long end, String id, String allele) {
        if (record < 0 || position > reference.end(record)) {
            record = reference.recordAt(position);
            contig = contigName(reference, record);
        }
        int start = (int) (position - reference.start(record));
        if (index != null) {
            index.add(record, start, start + (int) (end - position), out.position());
        }
        return out.put(contig).field(start + 1L).tab().ascii(id).tab().ascii(allele);
    }

    public static byte[] contigName(Records records, int record) {
        return encodedName(records, record, NOT_IN_CONTIG_NAMES, NOT_FIRST_IN_CONTIG_NAMES);
    }

    /** Returns a record's name, with control characters and the given ones percent-encoded. */
    public static byte[] encodedName(Records records, int record, String forbidden, String forbiddenFirst) {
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
