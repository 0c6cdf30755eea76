package org.caudex.variants.output;

import org.caudex.io.vcf.VcfRows;
import org.caudex.sequence.Records;

/** Names the positions of a query in the INFO of a VCF. It remembers the last record, as rows mostly stay in one. */
final class QueryPlaces {
    private static final String NOT_IN_INFO_VALUES = ";=,%";

    private final Records query;
    private int record = -1;
    private byte[] name = {};

    QueryPlaces(Records query) {
        this.query = query;
    }

    byte[] nameAt(long position) {
        seek(position);
        return name;
    }

    /** Returns the position within its record, counted from 1. */
    long numberOf(long position) {
        seek(position);
        return position - query.start(record) + 1;
    }

    private void seek(long position) {
        if (record < 0 || position < query.start(record) || position > query.end(record)) {
            record = query.recordAt(position);
            name = VcfRows.encodedName(query, record, NOT_IN_INFO_VALUES, "");
        }
    }
}
