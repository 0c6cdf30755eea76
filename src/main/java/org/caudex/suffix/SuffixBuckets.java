package org.caudex.suffix;

import java.util.function.Supplier;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Runs;

/**
 * Deals suffixes into buckets by their first few bases, in position order within a bucket and with their
 * {@link SuffixKey}, so that most never have to be looked up in the text again. Each thread takes one stripe of the
 * text and has its own place in every bucket.
 *
 * <p>The text is read an aligned word at a time. Its positions are chosen by a mask, as in {@link SuffixSelection}.
 * Choosing by the first two bases that way makes a pass for a few buckets cheap.
 */
final class SuffixBuckets {
    /** The buckets whose suffixes start with the same two bases form a family. */
    static final int FAMILIES = 16;

    private static final int MAX_PREFIX_LENGTH = 9;
    /** A bucket of about this many suffixes is sorted inside the second-level cache. */
    private static final int WANTED_BUCKET_SIZE = 1 << 13;

    private static final int BLOCK_SIZE = 1 << 11;
    private static final int LISTED_AT_ONCE = 6;
    private static final long REPEAT_BASE = 0x5555_5555_5555_5555L;

    private final PackedDna text;
    private final PackedBases bases;
    private final Workers workers;
    private final SuffixSelection selected;
    private final int prefixLength;
    private final int[][] countsByStripe;
    private final long[] starts;

    /** Works on a stretch of one run. */
    private interface BlockAction {
        void accept(long from, long to, long runEnd);
    }

    /** There are as many buckets as suit so many suffixes of random text. */
    SuffixBuckets(PackedDna text, SuffixSelection selected, long plannedSuffixes, Workers workers) {
        this.text = text;
        this.bases = text.bases();
        this.workers = workers;
        this.selected = selected;
        prefixLength = prefixLengthFor(plannedSuffixes);
        countsByStripe = new int[(int) Math.min(workers.threads(), 1 + text.size() / WANTED_BUCKET_SIZE)][count()];
        workers.forEach(countsByStripe.length, () -> this::countStripe);
        starts = new long[count() + 1];
        for (int bucket = 0; bucket < count(); bucket++) {
            starts[bucket + 1] = starts[bucket];
            for (int[] counts : countsByStripe) {
                starts[bucket + 1] += Integer.toUnsignedLong(counts[bucket]);
            }
        }
    }

    private static int prefixLengthFor(long suffixes) {
        int length = 2;
        while (length < MAX_PREFIX_LENGTH && suffixes >>> 2 * length > WANTED_BUCKET_SIZE) {
            length++;
        }
        return length;
    }

    int prefixLength() {
        return prefixLength;
    }

    int count() {
        return 1 << 2 * prefixLength;
    }

    /** Returns the number of suffixes in all earlier buckets. */
    long start(int bucket) {
        return starts[bucket];
    }

    long total() {
        return starts[count()];
    }

    /** Returns the size of the largest bucket. */
    long largest() {
        long largest = 0;
        for (int bucket = 0; bucket < count(); bucket++) {
            largest = Math.max(largest, starts[bucket + 1] - starts[bucket]);
        }
        return largest;
    }

    private void countStripe(int stripe) {
        int[] counts = countsByStripe[stripe];
        forBlocks(stripe, (from, to, runEnd) -> {
            for (int index = firstWord(from); index < endWord(to); index++) {
                countWord(index, selection(index, from, to), runEnd, counts);
            }
        });
    }

    private void countWord(int index, long selection, long runEnd, int[] counts) {
        long first = bases.alignedWord(index);
        long second = bases.alignedWord(index + 1);
        int letters = (int) (runEnd - (long) index * Bases.PER_WORD);
        int shift = Long.SIZE - 2 * prefixLength;
        if (selection == SuffixSelection.EVERY_BASE && letters >= 2 * Bases.PER_WORD) {
            for (int i = 0; i < Bases.PER_WORD; i++) {
                counts[(int) (first >>> shift)]++;
                first = first << 2 | second >>> (Long.SIZE - 2);
                second <<= 2;
            }
            return;
        }
        for (long left = selection; left != 0; left &= left - 1) {
            int bit = Long.SIZE - 1 - Long.numberOfTrailingZeros(left);
            long word = (first << bit | second >>> 1 >>> ~bit) & Bases.mask(Math.min(prefixLength, letters - bit / 2));
            counts[(int) (word >>> shift)]++;
        }
    }

    /** Writes the entries of the buckets from {@code first} up to {@code end} to the start of the target. */
    void deal(int first, int end, long[] target) {
        Dealer[] dealers = new Dealer[countsByStripe.length];
        for (int stripe = 0; stripe < dealers.length; stripe++) {
            dealers[stripe] = new Dealer(first, end, target);
        }
        int next = 0;
        for (int bucket = first; bucket < end; bucket++) {
            for (int stripe = 0; stripe < dealers.length; stripe++) {
                dealers[stripe].next[bucket - first] = next;
                next += countsByStripe[stripe][bucket];
            }
        }
        workers.forEach(dealers.length, () -> stripe -> forBlocks(stripe, dealers[stripe]));
    }

    /** Deals all buckets into the entries and sorts each. Each thread hands its buckets to a sink of its own. */
    void sortAll(long[] entries, BucketSorter.Ties ties, Supplier<BucketSink> sinks) {
        deal(0, count(), entries);
        workers.forEach(count(), () -> {
            BucketSorter sorter = new BucketSorter(text, entries, ties);
            BucketSink sink = sinks.get();
            return bucket -> {
                int from = (int) starts[bucket];
                int to = (int) starts[bucket + 1];
                sorter.sort(from, to, prefixLength);
                sink.accept(bucket, from, to);
            };
        });
    }

    private void forBlocks(int stripe, BlockAction action) {
        long from = text.size() * stripe / countsByStripe.length;
        long to = text.size() * (stripe + 1) / countsByStripe.length;
        Runs runs = text.runs();
        for (int run = runs.atOrAfter(from); run < runs.count() && runs.start(run) < to; run++) {
            long end = Math.min(to, runs.end(run));
            for (long start = Math.max(from, runs.start(run)); start < end; start += BLOCK_SIZE) {
                action.accept(start, Math.min(end, start + BLOCK_SIZE), runs.end(run));
            }
        }
    }

    private static int firstWord(long from) {
        return (int) (from / Bases.PER_WORD);
    }

    private static int endWord(long to) {
        return (int) ((to + Bases.PER_WORD - 1) / Bases.PER_WORD);
    }

    /** Selects those positions of a word that lie in the block and are to be sorted. */
    private long selection(int index, long from, long to) {
        long start = (long) index * Bases.PER_WORD;
        long inside = ~Bases.mask(Math.max(0, (int) (from - start)))
                & Bases.mask(Math.min(Bases.PER_WORD, (int) (to - start)));
        return inside & selected.inWord(index);
    }

    /** Works in three short loops, the last of which only stores, so that its cache misses overlap. */
    private final class Dealer implements BlockAction {
        private final int firstBucket;
        private final int firstFamily;
        private final int lastFamily;
        private final int[] next;
        private final long[] target;
        private final int[] offsets = new int[BLOCK_SIZE + Bases.PER_WORD];
        private final long[] entries = new long[BLOCK_SIZE];
        private final int[] buckets = new int[BLOCK_SIZE];

        Dealer(int first, int end, long[] target) {
            this.firstBucket = first;
            this.firstFamily = first / (count() / FAMILIES);
            this.lastFamily = (end - 1) / (count() / FAMILIES);
            this.next = new int[end - first];
            this.target = target;
        }

        @Override
        public void accept(long from, long to, long runEnd) {
            int count = 0;
            for (int index = firstWord(from); index < endWord(to); index++) {
                long chosen = selection(index, from, to) & inFamilies(index);
                count = list(chosen, (int) ((long) index * Bases.PER_WORD - from), count);
            }
            store(makeEntries(from, (int) (runEnd - from), count));
        }

        /** Selects a word's positions in the wanted families. A run's last suffix is padded with A, as the text is. */
        private long inFamilies(int index) {
            if (lastFamily - firstFamily + 1 == FAMILIES) {
                return SuffixSelection.EVERY_BASE;
            }
            long word = bases.alignedWord(index);
            long following = word << 2 | bases.alignedWord(index + 1) >>> (Long.SIZE - 2);
            long chosen = 0;
            for (int family = firstFamily; family <= lastFamily; family++) {
                long difference = (word ^ (family >> 2) * REPEAT_BASE) | (following ^ (family & 3) * REPEAT_BASE);
                chosen |= ~(difference | difference << 1);
            }
            return chosen;
        }

        /**
         * Lists more positions than most words have, and lets the next word overwrite the excess, to spare branches.
         */
        private int list(long selection, int offset, int listed) {
            int end = listed + Long.bitCount(selection);
            long left = selection;
            for (int count = listed; count < end; count += LISTED_AT_ONCE) {
                for (int i = 0; i < LISTED_AT_ONCE; i++) {
                    int bit = Long.numberOfLeadingZeros(left);
                    offsets[count + i] = offset + (bit >> 1);
                    left &= ~(Long.MIN_VALUE >>> bit);
                }
            }
            return end;
        }

        /** Returns how many of the listed suffixes belong to the wanted buckets. */
        private int makeEntries(long from, int letters, int count) {
            int depth = prefixLength;
            int kept = 0;
            for (int i = 0; i < count; i++) {
                int reach = Math.min(depth + SuffixKey.BASES, letters - offsets[i]);
                long word = bases.word(from + offsets[i]) & Bases.mask(reach);
                int bucket = (int) (word >>> -2 * depth) - firstBucket;
                buckets[kept] = bucket;
                entries[kept] = SuffixKey.entry(word << 2 * depth, reach, from + offsets[i]);
                kept += (~bucket & (bucket - next.length)) >>> 31;
            }
            return kept;
        }

        private void store(int count) {
            for (int i = 0; i < count; i++) {
                target[next[buckets[i]]++] = entries[i];
            }
        }
    }
}
