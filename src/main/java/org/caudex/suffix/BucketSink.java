package org.caudex.suffix;

/** Takes over the entries of a sorted bucket, and may overwrite them. Buckets come in any order, even if empty. */
public interface BucketSink {
    void accept(int bucket, int from, int to);
}
