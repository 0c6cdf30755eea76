package org.caudex.sequence;

/** A sink for DNA that also takes bases which are packed already, so that other threads can do the packing. */
public interface PackedSink extends RecordSink {
    /** Adds bases to the open record, as {@link #letters} would. */
    void bases(PackedBases source, long from, long to);
}
