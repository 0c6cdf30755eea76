package org.caudex.locate.output;

import static org.caudex.io.sam.SamFile.MAX_OPERATION;

import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMTag;
import java.util.function.Consumer;
import org.caudex.io.reads.ReadBatch;
import org.caudex.io.sam.SamFile;
import org.caudex.io.text.TextBuffer;
import org.caudex.locate.QueryHits;
import org.caudex.sequence.Iupac;
import org.caudex.sequence.Records;

/** Writes the occurrences of queries as SAM, or as the content of BAM, by means of htsjdk. */
public final class SamWriter implements Consumer<QueryHits> {
    private final SamFile file;

    /** Writes the header. For BAM, the buffer must lead to a BGZF output. */
    public SamWriter(TextBuffer out, Records records, boolean bam, boolean circular, String version) {
        file = new SamFile(out, records, bam, circular, version, null);
    }

    private SamWriter(SamFile file) {
        this.file = file;
    }

    /** Returns a writer of records for the same file, which another thread can use with its own buffer. */
    public SamWriter writingTo(TextBuffer out) {
        return new SamWriter(new SamFile(file, out));
    }

    /** The first hit with the fewest mismatches is the primary one. */
    @Override
    public void accept(QueryHits hits) {
        int primary = 0;
        for (int hit = 1; hit < hits.hitCount(); hit++) {
            primary = hits.mismatches(hit) < hits.mismatches(primary) ? hit : primary;
        }
        if (hits.hitCount() == 0) {
            SAMRecord read = read(hits, false);
            read.setReadUnmappedFlag(true);
            file.write(read);
        }
        for (int hit = 0; hit < hits.hitCount(); hit++) {
            file.write(alignment(hits, hit, hit != primary));
        }
    }

    private SAMRecord alignment(QueryHits hits, int hit, boolean secondary) {
        SAMRecord read = read(hits, hits.isReverse(hit));
        file.place(read, hits.position(hit), hits.isReverse(hit));
        read.setMappingQuality(SAMRecord.UNKNOWN_MAPPING_QUALITY);
        int whole = (hits.length() - 1) / MAX_OPERATION;
        read.setCigarString((MAX_OPERATION + "M").repeat(whole) + (hits.length() - whole * MAX_OPERATION) + "M");
        read.setSecondaryAlignment(secondary);
        read.setAttribute(SAMTag.NM, hits.mismatches(hit));
        read.setAttribute(SAMTag.NH, hits.hitCount());
        return read;
    }

    private SAMRecord read(QueryHits hits, boolean reverse) {
        ReadBatch queries = hits.queries();
        int query = hits.query();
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
