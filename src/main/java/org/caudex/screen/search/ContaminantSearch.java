package org.caudex.screen.search;

import java.util.BitSet;
import java.util.List;
import org.caudex.io.reads.ReadBatch;
import org.caudex.screen.Hit;

/** One thread's search of one group of contaminants, for the runs of a batch of reads. */
public interface ContaminantSearch {
    /** Marks the reads of a new batch that may match. Only reads that some search has marked get runs. */
    default void markSuspects(ReadBatch reads, BitSet suspects) {
        suspects.set(0, reads.count());
    }

    /** Does the lookups for all runs of a new batch together, so that their cache misses overlap. */
    void startBatch();

    /** Returns how many of the batch's bases were found to match at next to no cost. */
    default long cheaplyMatchedBases() {
        return 0;
    }

    /** Returns false only if none of these runs matches. */
    boolean mayMatch(int firstRun, int endRun);

    /** Adds matches in the detail that the settings need. */
    void findHits(int run, List<Hit> found);

    /** Notes every counted record that shares an l-mer with a stretch, which is given by its offsets in a run. */
    void findRecords(int run, int from, int to);
}
