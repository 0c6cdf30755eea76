package org.caudex.io.reads;

/** The pairs and single reads of one file, or of two files of mates. */
interface Lane {
    /** A batch and what is made of it stay in the second-level cache. */
    int BATCH_BYTES = 1 << 18;

    /** Adds whole pairs and single reads to an empty batch. It stays empty only at the lane's end. */
    void fill(ReadBatch batch);

    /** Every read is single. */
    static Lane ofSingleReads(SequenceReader reader) {
        return batch -> {
            boolean more = true;
            while (more && batch.sizeInBytes() < BATCH_BYTES) {
                more = reader.next(batch);
            }
        };
    }
}
