package org.caudex.screen.search;

import org.caudex.index.DnaIndex;
import org.caudex.index.search.SeedBatch;
import org.caudex.sequence.Bases;

/** Says of many seeds on which strands they may occur in a contaminant. It may say yes wrongly, but never no. */
interface SeedTest {
    int BLOCK_SIZE = 128;

    int FORWARD = 1;
    int REVERSE = 2;

    /** Each seed stands at the start of its word, with zeros after it. Writes the sum of its strands to the flags. */
    void test(long[] seeds, int count, byte[] flags, int from);

    /** Returns a test that asks the index itself. It is exact and slower than a filter, but ready at once. */
    static SeedTest direct(DnaIndex index, int seedLength) {
        SeedBatch batch = new SeedBatch(index);
        return (seeds, count, flags, from) -> {
            batch.clear();
            for (int i = 0; i < count; i++) {
                batch.add(seeds[i], seedLength);
                batch.add(Bases.reverseComplement(seeds[i], seedLength), seedLength);
            }
            batch.search();
            for (int i = 0; i < count; i++) {
                flags[from + i] =
                        (byte) ((batch.occurs(2 * i) ? FORWARD : 0) | (batch.occurs(2 * i + 1) ? REVERSE : 0));
            }
        };
    }
}
