package org.caudex.suffix;

import org.caudex.CaudexException;
import org.caudex.concurrent.OrderedPipeline;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.PackedDna;
import org.caudex.support.KeySorter;

/**
 * The parallel suffix sorter for DNA, after the difference-cover method of Kärkkäinen, Sanders and Burkhardt (2006).
 * Suffixes are dealt into buckets by their first bases; each bucket is sorted in cache by packed keys; and ties that
 * outlast the cover's period are settled by {@link LongTies}, which bounds the work on repeats.
 *
 * <p>It deals and sorts a part of the buckets at a time and streams the result, so it needs only 8 bytes for each
 * suffix of a part, as much a thread for each of the largest bucket, and about a byte a base for the cover.
 */
final class PackedSorter {
    /** Every part costs a pass over the text. With eight, a part takes a byte a base and the passes cost little. */
    private static final int WANTED_PARTS = 8;

    private static final int MIN_PART_SIZE = 1 << 18;
    /** A task has at least so many suffixes, to be worth handing to a thread. */
    private static final int MIN_TASK_SIZE = 1 << 15;

    private final PackedDna text;
    private final Workers workers;
    private final SuffixTables tables;
    private final SuffixSink sink;
    private final BucketSorter.Ties ties;
    private final SuffixBuckets buckets;
    private final int partSize;
    private final long[] entries;

    /** This is the rank that the part's first entry has in the whole array. */
    private long partStart;

    private final SuffixBlock border = new SuffixBlock();
    private long lastDelivered;

    /** A task's buckets, from {@code first} up to {@code end}. */
    private record Span(int first, int end) {}

    PackedSorter(PackedDna text, int maxPartSize, Workers workers, SuffixTables tables, SuffixSink sink) {
        this.text = text;
        this.workers = workers;
        this.tables = tables;
        this.sink = sink;
        workers.progress().begin("sorting", text.runs().letterCount());
        ties = new LongTies(text, workers);
        buckets = new SuffixBuckets(text, SuffixSelection.ALL, text.size(), workers);
        partSize = (int) Math.min(maxPartSize, wantedPartSize());
        entries = new long[largestPart()];
        lastDelivered = tables.emptySuffix();
    }

    void sort() {
        for (int first = 0; first < buckets.count(); first = endOfPart(first)) {
            int end = endOfPart(first);
            partStart = buckets.start(first);
            buckets.deal(first, end, entries);
            OrderedPipeline.run(workers.threads(), tasks(first, end), this::newWorker, this::deliver);
        }
    }

    /** Repetitive text has a few huge buckets, and a part should still have one for each thread. */
    private long wantedPartSize() {
        long share = buckets.total() / WANTED_PARTS;
        return Math.max(Math.max(MIN_PART_SIZE, share), 2 * buckets.largest() * workers.threads());
    }

    /** A part ends where the first two bases change if it can, since dealing selects suffixes by those. */
    private int endOfPart(int first) {
        int end = first + 1;
        while (end < buckets.count() && buckets.start(end + 1) - buckets.start(first) <= partSize) {
            end++;
        }
        int familyEnd = end - end % (buckets.count() / SuffixBuckets.FAMILIES);
        return familyEnd > first ? familyEnd : end;
    }

    private int largestPart() {
        long largest = 0;
        for (int first = 0; first < buckets.count(); first = endOfPart(first)) {
            largest = Math.max(largest, buckets.start(endOfPart(first)) - buckets.start(first));
        }
        if (largest > SortAlgorithm.MAX_SYMBOLS) {
            throw new CaudexException("more than two billion suffixes start with the same bases; split the input");
        }
        return (int) largest;
    }

    private int indexOf(int bucket) {
        return (int) (buckets.start(bucket) - partStart);
    }

    private OrderedPipeline.Source<Span> tasks(int firstBucket, int endBucket) {
        int[] next = {firstBucket};
        return () -> {
            int first = next[0];
            while (next[0] < endBucket && indexOf(next[0]) - indexOf(first) < MIN_TASK_SIZE) {
                next[0]++;
            }
            return next[0] > first ? new Span(first, next[0]) : null;
        };
    }

    private OrderedPipeline.Worker<Span, Span> newWorker() {
        BucketSorter sorter = new BucketSorter(text, entries, ties);
        SuffixBlock block = new SuffixBlock();
        return (task, early) -> {
            for (int bucket = task.first(); bucket < task.end(); bucket++) {
                if (indexOf(bucket + 1) - indexOf(bucket) > 1) {
                    sorter.sort(indexOf(bucket), indexOf(bucket + 1), buckets.prefixLength());
                    fillTables(bucket, block);
                }
            }
            return task;
        };
    }

    /** Adds all of a bucket's suffixes but the first to the tables, while their text is still in cache. */
    private void fillTables(int bucket, SuffixBlock block) {
        int end = indexOf(bucket + 1);
        long previous = entries[indexOf(bucket)];
        for (int from = indexOf(bucket) + 1; from < end; from += block.size) {
            int count = Math.min(SuffixBlock.CAPACITY, end - from);
            block.unpack(bucket, buckets.prefixLength(), previous, entries, from, count);
            block.firstRank = partStart + from;
            previous = entries[from + count - 1];
            tables.add(block, entries, from);
        }
    }

    /** Adds each bucket's first suffix to the tables, now that the one before it is known, and feeds the sink. */
    private void deliver(Span task) {
        for (int bucket = task.first(); bucket < task.end(); bucket++) {
            int from = indexOf(bucket);
            if (from < indexOf(bucket + 1)) {
                border.gather(text, lastDelivered, entries, from, 1);
                border.firstRank = partStart + from;
                tables.add(border, entries, from);
                lastDelivered = KeySorter.payload(entries[indexOf(bucket + 1) - 1]);
            }
        }
        sink.accept(buckets.start(task.first()), entries, indexOf(task.first()), indexOf(task.end()));
        workers.progress().advance(indexOf(task.end()) - indexOf(task.first()));
    }
}
