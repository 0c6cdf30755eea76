package org.caudex.compare;

import org.caudex.index.DnaIndex;
import org.caudex.index.search.SeedBatch;
import org.caudex.index.search.SeedCopies;

/** Lists the copies of many seeds in the reference. Each thread needs its own. */
interface SeedSearch {
    int CAPACITY = SeedBatch.CAPACITY;

    /**
     * Gets the copies seed by seed, in the seeds' order. Hash collisions may be among them, so it must compare the
     * text.
     */
    interface CopySink {
        void copy(int seed, long position);
    }

    /** Each seed stands at the start of its word, with zeros after it. */
    void find(long[] seeds, int count, CopySink sink);

    /** Returns a search that looks the seeds up in a suffix array. */
    static SeedSearch in(DnaIndex index, int seedLength) {
        SeedBatch batch = new SeedBatch(index);
        SeedCopies copies = new SeedCopies(index);
        return (seeds, count, sink) -> {
            batch.clear();
            for (int seed = 0; seed < count; seed++) {
                batch.add(seeds[seed], seedLength);
            }
            batch.search();
            for (int seed = 0; seed < count; seed++) {
                if (batch.occurs(seed)) {
                    copies.start(batch.firstRank(seed), seeds[seed], seedLength);
                    listAll(copies, seed, sink);
                }
            }
        };
    }

    private static void listAll(SeedCopies copies, int seed, CopySink sink) {
        for (int count = copies.next(); count > 0; count = copies.next()) {
            for (int i = 0; i < count; i++) {
                sink.copy(seed, copies.position(i));
            }
        }
    }
}
