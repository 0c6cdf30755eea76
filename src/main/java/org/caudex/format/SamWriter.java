package org.caudex.format;

import static org.caudex.format.SamFile.MAX_OPERATION;

import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMTag;
import java.util.function.Consumer;
import org.caudex.io.reads.ReadBatch;
import org.caudex.locate.Answer;
import org.caudex.sequence.Iupac;
import org.caudex.sequence.Records;

/** The occurrences of queries as SAM, or as the content of BAM, made by htsjdk. */
public final class SamWriter implements Consumer<Answer> {
    private final SamFile file;

    /** For BAM, the buffer must lead to a BGZF output. */
    public SamWriter(TextBuffer out, Records records, boolean bam, boolean circular, String version) {
        file = new SamFile(out, records, bam, circular, version, null);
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
            file.write(read);
        }
        for (int hit = 0; hit < answer.hitCount(); hit++) {
            file.write(alignment(answer, hit, hit != primary));
        }
    }

    private SAMRecord alignment(Answer answer, int hit, boolean secondary) {
        SAMRecord read = read(answer, answer.isReverse(hit));
        file.place(read, answer.position(hit), answer.isReverse(hit));
        read.setMappingQuality(SAMRecord.UNKNOWN_MAPPING_QUALITY);
        int whole = (answer.length() - 1) / MAX_OPERATION;
        read.setCigarString((MAX_OPERATION + "M").repeat(whole) + (answer.length() - whole * MAX_OPERATION) + "M");
        read.setSecondaryAlignment(secondary);
        read.setAttribute(SAMTag.NM, answer.mismatches(hit));
        read.setAttribute(SAMTag.NH, answer.hitCount());
        return read;
    }

    private SAMRecord read(Answer answer, boolean reverse) {
        ReadBatch queries = answer.queries();
        int query = answer.query();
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
        SAMRecord read = file.newRecord(queries.bytes(), queries.nameStart(query), queries.nameEnd(query));
        read.setReadBases(bases.length == 0 ? SAMRecord.NULL_SEQUENCE : bases);
        read.setBaseQualities(scores.length == 0 ? SAMRecord.NULL_QUALS : scores);
        return read;
    }
}
