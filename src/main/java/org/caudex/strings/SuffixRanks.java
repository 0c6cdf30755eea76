package org.caudex.strings;

import org.caudex.concurrent.Workers;
import org.caudex.index.MemoryPlan;
import org.caudex.index.TextIndex;
import org.caudex.support.IntArray;

/** The inverse of a suffix array. */
final class SuffixRanks {
    private SuffixRanks() {}

    /** Returns the rank of the suffix at each text position, and 0 outside runs. */
    static IntArray of(TextIndex index, Workers workers) {
        MemoryPlan.requireSpareHeap(Integer.BYTES * index.text().size());
        IntArray ranks = IntArray.allocate(index.text().size());
        workers.forSlices(index.size(), (from, to) -> {
            for (long rank = from; rank < to; rank++) {
                ranks.set(index.suffixes().get(rank), rank);
            }
        });
        return ranks;
    }
}
