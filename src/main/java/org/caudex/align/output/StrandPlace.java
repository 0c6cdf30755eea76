package org.caudex.align.output;

import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.sequence.Records;

/**
 * One side of an alignment as UCSC's formats give it. On the reverse strand, its start counts from the record's end.
 */
record StrandPlace(Records records, int record, boolean reverse, long start, int length) {
    static StrandPlace inReference(Alignment alignment, AlignedGenomes genomes) {
        return of(
                genomes.reference().records(),
                alignment.referenceStart(),
                alignment.cigar().referenceSpan(),
                false);
    }

    static StrandPlace inQuery(Alignment alignment, AlignedGenomes genomes) {
        return of(
                genomes.query().records(),
                alignment.queryStart(),
                alignment.cigar().querySpan(),
                alignment.reverse());
    }

    private static StrandPlace of(Records records, long position, int length, boolean reverse) {
        int record = records.recordAt(position);
        long start = reverse ? records.end(record) - position - length : position - records.start(record);
        return new StrandPlace(records, record, reverse, start, length);
    }

    int recordLength() {
        return records.length(record);
    }
}
