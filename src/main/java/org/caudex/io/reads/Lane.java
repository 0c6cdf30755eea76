package org.caudex.io.reads;

import org.caudex.io.fastx.SequenceReader;

/** The pairs and single reads of one file, or of two files of mates. */
interface Lane {
    /** A batch of this size and what is made of it stay in the second-level cache. */
    int BATCH_BYTES = 1 << 18;

    /** Adds reads to an empty batch, which stays empty only at the lane's end. */
    void fill(ReadBatch batch);

    /**
     * Returns the work that makes whole pairs of the batch that was just filled. It must be run once, and may run on
     * another thread while the next batches are filled.
     */
    default Runnable completion() {
        return () -> {};
    }

    /** Returns a lane in which every read is single. */
    static Lane ofSingleReads(SequenceReader reader) {
        return batch -> {
            boolean more = true;
            while (more && batch.sizeInBytes() < BATCH_BYTES) {
                more = reader.readSome(batch, Integer.MAX_VALUE, BATCH_BYTES - batch.sizeInBytes()) > 0;
            }
        };
    }
}
