package org.caudex.locate;

import java.util.Arrays;
import org.caudex.io.reads.ReadBatch;
import org.caudex.support.KeySorter;

/** What was found for one query. One object serves all queries of a slice, so a reporter must not keep it. */
public final class QueryHits {
    /** A hit is a sorter entry. Its key is the text position, and its payload this bit over two bits of mismatches. */
    private static final int REVERSE = 4;

    private final ReadBatch queries;
    int query;
    int length;
    long occurrences;
    long[] hits = {};
    int hitCount;
    int[] records = {};
    boolean knownToHaveOnlyBases;

    QueryHits(ReadBatch queries) {
        this.queries = queries;
    }

    QueryHits copy() {
        QueryHits copy = new QueryHits(queries);
        copy.query = query;
        copy.length = length;
        copy.occurrences = occurrences;
        copy.hits = Arrays.copyOf(hits, hitCount);
        copy.hitCount = hitCount;
        copy.records = records;
        copy.knownToHaveOnlyBases = knownToHaveOnlyBases;
        return copy;
    }

    static long hit(long position, boolean reverse, int mismatches) {
        return KeySorter.entry(position, (reverse ? REVERSE : 0) | mismatches);
    }

    public ReadBatch queries() {
        return queries;
    }

    /** Returns the query's number in its batch. */
    public int query() {
        return query;
    }

    /** Returns the length of the query, or of the prefix that was found if the question asks for one. */
    public int length() {
        return length;
    }

    /** Returns how often the query occurs. Where the question is its occurrences, only the listed ones count. */
    public long occurrences() {
        return occurrences;
    }

    /** Returns whether the search has seen that all letters of the query are A, C, G or T. It does not always look. */
    public boolean isKnownToHaveOnlyBases() {
        return knownToHaveOnlyBases;
    }

    /** Returns how many hits are listed. They come by position, the forward strand first. */
    public int hitCount() {
        return hitCount;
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

    /** Returns how many records are listed. They come in file order. */
    public int recordCount() {
        return records.length;
    }

    public int record(int index) {
        return records[index];
    }
}
