package org.caudex.suffix;

import java.util.function.Supplier;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.PackedDna;
import org.caudex.support.KeySorter;

/** Sorts only the suffixes that start at {@link Landmarks}. They are counted first, since that is quick. */
public final class LandmarkSorter {
    private static final int MIN_LOPSIDED_SIZE = 1 << 16;
    private static final double MIN_LOPSIDED_SHARE = 0.2;

    private final PackedDna text;
    private final Workers workers;
    private final SuffixBuckets buckets;

    public LandmarkSorter(PackedDna text, Workers workers) {
        this.text = text;
        this.workers = workers;
        // Landmarks crowd into a quarter of the buckets, so they need as many buckets as all suffixes do.
        buckets =
                new SuffixBuckets(text, Landmarks.in(text.bases()), text.runs().letterCount(), workers);
    }

    public long count() {
        return buckets.total();
    }

    /** Tells whether many landmarks, and a large share of all, start alike. Such a text is mostly one tandem repeat. */
    public boolean isLopsided() {
        return buckets.largest() > Math.max(MIN_LOPSIDED_SIZE, count() * MIN_LOPSIDED_SHARE);
    }

    /** A bucket holds the suffixes that start with its number, read as so many bases. */
    public int bucketPrefixLength() {
        return buckets.prefixLength();
    }

    /** Fills the array with {@link KeySorter} entries whose payloads are the suffixes. Each thread gets a sink. */
    public void sort(long[] entries, Supplier<BucketSink> sinks) {
        workers.progress().begin("sorting", count());
        buckets.sortAll(entries, new LongTies(text, workers), () -> {
            BucketSink sink = sinks.get();
            return (bucket, from, to) -> {
                sink.accept(bucket, from, to);
                workers.progress().advance(to - from);
            };
        });
    }
}
