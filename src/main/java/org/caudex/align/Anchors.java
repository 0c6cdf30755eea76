package org.caudex.align;

import java.util.Arrays;

/** The exact matches of one strand of a query stretch. Query positions are offsets along that strand. */
final class Anchors {
    private long[] references;
    private int[] queries;
    private int[] lengths;
    private int size;

    Anchors(int capacity) {
        references = new long[capacity];
        queries = new int[capacity];
        lengths = new int[capacity];
    }

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    void add(long reference, int query, int length) {
        if (size == lengths.length) {
            references = Arrays.copyOf(references, 2 * size);
            queries = Arrays.copyOf(queries, 2 * size);
            lengths = Arrays.copyOf(lengths, 2 * size);
        }
        references[size] = reference;
        queries[size] = query;
        lengths[size++] = length;
    }

    void add(Anchors source, int anchor) {
        add(source.reference(anchor), source.query(anchor), source.length(anchor));
    }

    long reference(int anchor) {
        return references[anchor];
    }

    int query(int anchor) {
        return queries[anchor];
    }

    int length(int anchor) {
        return lengths[anchor];
    }

    long referenceEnd(int anchor) {
        return references[anchor] + lengths[anchor];
    }

    int queryEnd(int anchor) {
        return queries[anchor] + lengths[anchor];
    }

    /** How many of the second anchor's first bases do not lie past the first anchor in both genomes. */
    long overlap(int first, int second) {
        return Math.max(0, Math.max(queryEnd(first) - query(second), referenceEnd(first) - reference(second)));
    }

    long diagonal(int anchor) {
        return references[anchor] - queries[anchor];
    }
}
