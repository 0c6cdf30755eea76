package org.caudex.locate;

import org.caudex.io.reads.ReadBatch;
import org.caudex.sequence.BasePacker;
import org.caudex.sequence.PackedBases;

/** A group of DNA queries as one string of packed bases: all of them end to end, and then its reverse complement. */
final class PackedQueries {
    private final BasePacker packer = new BasePacker(0);
    private final long[] starts;
    private final int[] lengths;

    PackedQueries(int capacity) {
        starts = new long[capacity];
        lengths = new int[capacity];
    }

    /** Takes {@code count} queries of a batch, and numbers them from 0. */
    void load(ReadBatch batch, int first, int count) {
        packer.clear();
        for (int query = 0; query < count; query++) {
            int from = batch.lettersStart(first + query);
            int to = batch.lettersEnd(first + query);
            starts[query] = packer.size();
            lengths[query] = packer.appendBases(batch.bytes(), from, to) == to ? to - from : 0;
        }
        packer.appendReverseComplement(packer.bases(), 0, packer.size());
    }

    PackedBases bases() {
        return packer.bases();
    }

    /** Returns where a strand of a query starts in {@link #bases}. */
    long start(int query, boolean reverse) {
        return reverse ? packer.size() - starts[query] - lengths[query] : starts[query];
    }

    /** Returns the query's length, or 0 if it has a letter other than A, C, G and T. */
    int length(int query) {
        return lengths[query];
    }
}
