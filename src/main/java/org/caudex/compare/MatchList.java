package org.caudex.compare;

import java.util.Arrays;
import org.caudex.support.KeySorter;

/** Matches as three unsigned ints each: query position, reference position and length. */
final class MatchList {
    private static final int FIELDS = 3;

    private int[] fields;
    private int size;

    MatchList() {
        this(16);
    }

    MatchList(int capacity) {
        fields = new int[FIELDS * capacity];
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    long query(int match) {
        return Integer.toUnsignedLong(fields[FIELDS * match]);
    }

    long reference(int match) {
        return Integer.toUnsignedLong(fields[FIELDS * match + 1]);
    }

    int length(int match) {
        return fields[FIELDS * match + 2];
    }

    void add(long query, long reference, int length) {
        int at = FIELDS * size++;
        if (at == fields.length) {
            fields = Arrays.copyOf(fields, FIELDS * (int) Math.min(2L * size, Integer.MAX_VALUE / FIELDS));
        }
        fields[at] = (int) query;
        fields[at + 1] = (int) reference;
        fields[at + 2] = length;
    }

    void add(MatchList source, int match) {
        add(source.query(match), source.reference(match), source.length(match));
    }

    void addReversed(MatchList source) {
        for (int match = source.size() - 1; match >= 0; match--) {
            add(source, match);
        }
    }

    /** Returns a {@link KeySorter} entry for each match, of its reference position and number, in ascending order. */
    long[] byReference(KeySorter sorter) {
        long[] entries = new long[size];
        for (int match = 0; match < size; match++) {
            entries[match] = KeySorter.entry(reference(match), match);
        }
        sorter.sort(entries, 0, size);
        return entries;
    }
}
