package org.caudex.locate;

import org.caudex.io.reads.ReadBatch;
import org.caudex.support.KeySorter;

/** What was found for one query of a batch. */
public final class Answer {
    /** A hit is a sorter entry of its text position over a strand bit and two bits of mismatches. */
    private static final int REVERSE = 4;

    private final ReadBatch queries;
    private final int query;
    private final int length;
    private final long occurrences;
    private final long[] hits;
    private final int[] records;

    Answer(ReadBatch queries, int query, int length, long occurrences, long[] hits, int[] records) {
        this.queries = queries;
        this.query = query;
        this.length = length;
        this.occurrences = occurrences;
        this.hits = hits;
        this.records = records;
    }

    static long hit(long position, boolean reverse, int mismatches) {
        return KeySorter.entry(position, (reverse ? REVERSE : 0) | mismatches);
    }

    public ReadBatch queries() {
        return queries;
    }

    public int query() {
        return query;
    }

    /** Of the query, or of the prefix that was found. */
    public int length() {
        return length;
    }

    /** Listed or not. */
    public long occurrences() {
        return occurrences;
    }

    /** They are listed by position, the forward strand first. */
    public int hitCount() {
        return hits.length;
    }

    public long position(int hit) {
        return KeySorter.key(hits[hit]);
    }

    public boolean isReverse(int hit) {
        return (hits[hit] & REVERSE) != 0;
    }

    public int mismatches(int hit) {
        return (int) hits[hit] & (REVERSE - 1);
    }

    /** They are listed in file order. */
    public int recordCount() {
        return records.length;
    }

    public int record(int index) {
        return records[index];
    }
}
