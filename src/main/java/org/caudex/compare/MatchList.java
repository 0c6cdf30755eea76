package org.caudex.compare;

import java.util.Arrays;
import org.caudex.support.KeySorter;

/** Matches as three unsigned ints each: query position, reference position and length. */
final class MatchList {
    private static final int FIELDS = 3;

    private int[] fields = new int[16 * FIELDS];
    private int size;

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
            fields = Arrays.copyOf(fields, FIELDS * Math.min(size + size / 2, Integer.MAX_VALUE / FIELDS));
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

    /** Returns the matches sorted by query position. That is this list itself if they are sorted already. */
    MatchList inQueryOrder(KeySorter sorter) {
        int sorted = 1;
        while (sorted < size && query(sorted - 1) <= query(sorted)) {
            sorted++;
        }
        if (sorted >= size) {
            return this;
        }
        long[] entries = new long[size];
        Arrays.setAll(entries, match -> KeySorter.entry(query(match), match));
        sorter.sort(entries, 0, size);
        MatchList ordered = new MatchList();
        for (long entry : entries) {
            ordered.add(this, (int) entry);
        }
        return ordered;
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
