package org.caudex.format;

import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMProgramRecord;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceDictionary;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.SAMTag;
import htsjdk.samtools.SAMTextHeaderCodec;
import htsjdk.samtools.util.BinaryCodec;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.caudex.CaudexException;
import org.caudex.io.reads.ReadBatch;
import org.caudex.locate.Answer;
import org.caudex.sequence.Iupac;
import org.caudex.sequence.Records;
import org.jspecify.annotations.Nullable;

/** The occurrences of queries as SAM, or as the content of BAM, made by htsjdk. */
public final class SamWriter implements Consumer<Answer> {
    private static final int MAX_QUERY_NAME = 254;
    /** A BAM operation has 28 bits for its length. */
    private static final int MAX_OPERATION = (1 << 28) - 1;

    private static final String NOT_IN_QUERY_NAMES = "@";
    private static final String NOT_IN_REFERENCE_NAMES = "\\,\"`'()[]{}<>";

    private final TextBuffer out;
    private final Records records;
    private final SAMFileHeader header;
    /** SAM has no place for a record without bases, so its numbers may be lower. */
    private final int[] referenceNumbers;

    private final @Nullable BAMRecordCodec binary;

    /** For BAM, the buffer must lead to a BGZF output. */
    public SamWriter(TextBuffer out, Records records, boolean bam, boolean circular, String version) {
        this.out = out;
        this.records = records;
        referenceNumbers = new int[records.count()];
        header = header(circular, version);
        StringWriter text = new StringWriter();
        new SAMTextHeaderCodec().encode(text, header);
        binary = bam ? new BAMRecordCodec(header) : null;
        if (binary == null) {
            out.put(text.toString());
        } else {
            binary.setOutputStream(out.asStream());
            writeBinaryHeader(text.toString());
        }
    }

    private SAMFileHeader header(boolean circular, String version) {
        List<SAMSequenceRecord> references = new ArrayList<>();
        for (int record = 0; record < records.count(); record++) {
            referenceNumbers[record] = references.size();
            if (records.length(record) > 0) {
                String name = legalName(
                        records.headerBytes(),
                        records.headerStart(record),
                        records.nameEnd(record),
                        NOT_IN_REFERENCE_NAMES);
                SAMSequenceRecord reference = new SAMSequenceRecord(
                        name.replaceFirst("^\\*", "%2A").replaceFirst("^=", "%3D"), records.length(record));
                reference.setAttribute("TP", circular ? "circular" : null);
                references.add(reference);
            }
        }
        SAMFileHeader made = new SAMFileHeader(new SAMSequenceDictionary(references));
        made.setSortOrder(SAMFileHeader.SortOrder.unsorted);
        made.setGroupOrder(SAMFileHeader.GroupOrder.query);
        SAMProgramRecord program = new SAMProgramRecord("caudex");
        program.setProgramName("caudex");
        program.setProgramVersion(version);
        made.addProgramRecord(program);
        return made;
    }

    private void writeBinaryHeader(String text) {
        BinaryCodec fields = new BinaryCodec(out.asStream());
        fields.writeString("BAM\1", false, false);
        fields.writeString(text, true, false);
        fields.writeInt(header.getSequenceDictionary().size());
        for (SAMSequenceRecord reference : header.getSequenceDictionary().getSequences()) {
            fields.writeString(reference.getSequenceName(), true, true);
            fields.writeInt(reference.getSequenceLength());
        }
    }

    /** Writes the bytes that SAM forbids in a name as a URL would. */
    private static String legalName(byte[] bytes, int from, int to, String forbidden) {
        StringBuilder name = new StringBuilder();
        for (int i = from; i < to; i++) {
            if (bytes[i] < '!' || bytes[i] > '~' || forbidden.indexOf(bytes[i]) >= 0) {
                name.append('%').append(HexFormat.of().withUpperCase().toHexDigits(bytes[i]));
            } else {
                name.append((char) bytes[i]);
            }
        }
        return name.isEmpty() ? "*" : name.toString();
    }

    /** The first hit with the fewest mismatches is the primary one. */
    @Override
    public void accept(Answer answer) {
        int primary = 0;
        for (int hit = 1; hit < answer.hitCount(); hit++) {
            primary = answer.mismatches(hit) < answer.mismatches(primary) ? hit : primary;
        }
        if (answer.hitCount() == 0) {
            SAMRecord read = read(answer, false);
            read.setReadUnmappedFlag(true);
            write(read);
        }
        for (int hit = 0; hit < answer.hitCount(); hit++) {
            write(alignment(answer, hit, hit != primary));
        }
    }

    private SAMRecord alignment(Answer answer, int hit, boolean secondary) {
        SAMRecord read = read(answer, answer.isReverse(hit));
        int record = records.recordAt(answer.position(hit));
        read.setReferenceIndex(referenceNumbers[record]);
        read.setAlignmentStart((int) (answer.position(hit) - records.start(record)) + 1);
        read.setMappingQuality(SAMRecord.UNKNOWN_MAPPING_QUALITY);
        int whole = (answer.length() - 1) / MAX_OPERATION;
        read.setCigarString((MAX_OPERATION + "M").repeat(whole) + (answer.length() - whole * MAX_OPERATION) + "M");
        read.setReadNegativeStrandFlag(answer.isReverse(hit));
        read.setSecondaryAlignment(secondary);
        read.setAttribute(SAMTag.NM, answer.mismatches(hit));
        read.setAttribute(SAMTag.NH, answer.hitCount());
        return read;
    }

    private SAMRecord read(Answer answer, boolean reverse) {
        ReadBatch queries = answer.queries();
        int query = answer.query();
        String name = legalName(queries.bytes(), queries.nameStart(query), queries.nameEnd(query), NOT_IN_QUERY_NAMES);
        if (name.length() > MAX_QUERY_NAME) {
            throw new CaudexException("the name of the query '" + name.substring(0, 40) + "...' is longer than the "
                    + MAX_QUERY_NAME + " letters that SAM allows; shorten it or use --format bed");
        }
        byte[] bases = new byte[queries.length(query)];
        byte[] scores = new byte[queries.hasQualities() ? bases.length : 0];
        for (int i = 0; i < bases.length; i++) {
            int offset = reverse ? bases.length - 1 - i : i;
            byte letter = Iupac.canonical(queries.bytes()[queries.lettersStart(query) + offset]);
            bases[i] = reverse ? Iupac.complement(letter) : letter;
            if (scores.length > 0) {
                scores[i] = (byte) (queries.bytes()[queries.qualitiesStart(query) + offset] - '!');
            }
        }
        SAMRecord read = new SAMRecord(header);
        read.setReadName(name);
        read.setReadBases(bases.length == 0 ? SAMRecord.NULL_SEQUENCE : bases);
        read.setBaseQualities(scores.length == 0 ? SAMRecord.NULL_QUALS : scores);
        return read;
    }

    private void write(SAMRecord read) {
        if (binary == null) {
            out.put(read.getSAMString().stripTrailing()).newline();
        } else {
            binary.encode(read);
        }
    }
}
