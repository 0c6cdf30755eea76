package org.caudex.chain;

import it.unimi.dsi.fastutil.ints.IntArrays;

/** The exact matches of one strand of a query stretch. Query positions are offsets along that strand. */
public final class Anchors {
    // Reference positions are unsigned.
    private int[] references;
    private int[] queries;
    private int[] lengths;
    private int size;

    public Anchors(int capacity) {
        references = new int[capacity];
        queries = new int[capacity];
        lengths = new int[capacity];
    }

    public void clear() {
        size = 0;
    }

    public int size() {
        return size;
    }

    public void add(long reference, int query, int length) {
        if (size == lengths.length) {
            references = IntArrays.grow(references, size + 1);
            queries = IntArrays.grow(queries, size + 1);
            lengths = IntArrays.grow(lengths, size + 1);
        }
        references[size] = (int) reference;
        queries[size] = query;
        lengths[size++] = length;
    }

    public void add(Anchors source, int anchor) {
        add(source.reference(anchor), source.query(anchor), source.length(anchor));
    }

    public long reference(int anchor) {
        return Integer.toUnsignedLong(references[anchor]);
    }

    public int query(int anchor) {
        return queries[anchor];
    }

    public int length(int anchor) {
        return lengths[anchor];
    }

    public long referenceEnd(int anchor) {
        return reference(anchor) + lengths[anchor];
    }

    public int queryEnd(int anchor) {
        return queries[anchor] + lengths[anchor];
    }

    /** Returns how many of the second anchor's first bases do not lie past the first anchor in both genomes. */
    public long overlap(int first, int second) {
        return Math.max(0, Math.max(queryEnd(first) - query(second), referenceEnd(first) - reference(second)));
    }

    public long diagonal(int anchor) {
        return reference(anchor) - queries[anchor];
    }
}
