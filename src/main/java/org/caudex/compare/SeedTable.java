package org.caudex.compare;

import org.caudex.concurrent.Workers;
import org.caudex.index.MemoryPlan;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Runs;

/**
 * A hash table of the seeds at every stride-th position of a text, in six bytes each. An entry costs about what a
 * suffix of a suffix array does, but there are fewer, and lookups are faster. It serves one {@link SeedPlan}.
 *
 * <p>The entries of a bucket lie together. An entry's low bits are its position over the stride. Its high bits are a
 * tag, more of the hash, so that other seeds in the bucket seldom cost a look at the text.
 */
final class SeedTable {
    private static final int MAX_SEEDS = 2_000_000_000;
    private static final int SEEDS_PER_BUCKET = 4;
    private static final int SUMMARIZED_BITS = 5;
    private static final int BLOCK_SIZE = SeedSearch.CAPACITY;
    private static final long MULTIPLIER = 0x9E37_79B9_7F4A_7C15L;
    /** A thread builds from one stripe of the text, and its counters take a byte for every seed of the table. */
    private static final int MAX_STRIPES = 4;

    private final PackedDna text;
    private final SeedPlan plan;
    private final int tagMask;
    /** This holds the first entry of each bucket, and last the number of entries. */
    private final int[] starts;

    private final int[] entries;
    /** A bucket's summary has a bit set for the top bits of each of its tags, which rules most absent seeds out. */
    private final int[] summaries;

    /** Works on consecutive sampled seeds, which are hashed already. The counters are the stripe's, one a bucket. */
    private interface BlockAction {
        void accept(Block block, int[] counters, int firstSample, int count);
    }

    /** Tells whether a table pays. Without sampling, a suffix array is built as quickly and on more threads. */
    static boolean suits(PackedDna text, SeedPlan plan) {
        return plan.stride() > 1 && text.size() / plan.stride() < MAX_SEEDS;
    }

    SeedTable(PackedDna text, SeedPlan plan, Workers workers) {
        this.text = text;
        this.plan = plan;
        int samples = (int) (text.size() / plan.stride()) + 1;
        int buckets = samples / SEEDS_PER_BUCKET + 1;
        int stripes = Math.min(MAX_STRIPES, workers.threads());
        MemoryPlan.requireSpareHeap(Integer.BYTES * (samples + (stripes + 1L) * buckets));
        tagMask = ~(-1 >>> Integer.numberOfLeadingZeros(samples));
        int[][] counters = new int[stripes][buckets + 1];
        // Once the entries have been dealt from the back, the first stripe's counters are at the buckets' starts.
        starts = counters[0];
        workers.progress().begin("indexing seeds", 2 * text.size());
        forBlocks(counters, workers, (block, own, firstSample, count) -> block.count(own, count));
        entries = new int[countsToEnds(counters) + 1];
        forBlocks(counters, workers, Block::deal);
        summaries = new int[buckets];
        workers.forSlices(buckets, (from, to) -> {
            for (int bucket = (int) from; bucket < to; bucket++) {
                summarize(bucket);
            }
        });
    }

    /** Turns each count into the end of its stripe's part of the bucket, and returns the total. */
    private static int countsToEnds(int[][] counters) {
        int end = 0;
        for (int bucket = 0; bucket < counters[0].length; bucket++) {
            end = accumulate(counters, bucket, end);
        }
        return end;
    }

    private static int accumulate(int[][] counters, int bucket, int start) {
        int end = start;
        for (int[] own : counters) {
            end += own[bucket];
            own[bucket] = end;
        }
        return end;
    }

    private void summarize(int bucket) {
        int summary = 0;
        for (int slot = starts[bucket]; slot < starts[bucket + 1]; slot++) {
            summary |= summaryOf(entries[slot]);
        }
        summaries[bucket] = summary;
    }

    private int summaryOf(int entry) {
        return 1 << ((entry & tagMask) >>> (Integer.SIZE - SUMMARIZED_BITS));
    }

    private void forBlocks(int[][] counters, Workers workers, BlockAction action) {
        Runs runs = text.runs();
        workers.forEach(counters.length, () -> stripe -> {
            long from = text.size() * stripe / counters.length;
            long to = text.size() * (stripe + 1) / counters.length;
            Block block = new Block();
            for (int run = runs.atOrAfter(from); run < runs.count() && runs.start(run) < to; run++) {
                int end = samplesBefore(Math.min(to, runs.end(run) - plan.seedLength() + 1));
                for (int first = samplesBefore(Math.max(from, runs.start(run))); first < end; first += BLOCK_SIZE) {
                    int count = Math.min(BLOCK_SIZE, end - first);
                    block.hashSamples(first, count);
                    action.accept(block, counters[stripe], first, count);
                    workers.progress().advance((long) count * plan.stride());
                }
            }
        });
    }

    private int samplesBefore(long position) {
        return (int) ((position + plan.stride() - 1) / plan.stride());
    }

    SeedSearch newSearch() {
        return new Search();
    }

    /** Seeds that go through each step together, in loops so short that their cache misses overlap. */
    private class Block {
        final int[] buckets = new int[BLOCK_SIZE];
        final int[] tags = new int[BLOCK_SIZE];
        final int[] slots = new int[BLOCK_SIZE];
        final long[] words = new long[BLOCK_SIZE];

        void hashSamples(int first, int count) {
            text.bases().seeds((long) first * plan.stride(), plan.stride(), plan.seedLength(), words, 0, count);
            hash(words, count);
        }

        void hash(long[] seeds, int count) {
            for (int i = 0; i < count; i++) {
                long hash = (seeds[i] ^ seeds[i] >>> Integer.SIZE) * MULTIPLIER;
                buckets[i] = (int) ((hash >>> Integer.SIZE) * (starts.length - 1) >>> Integer.SIZE);
                tags[i] = (int) hash & tagMask;
            }
        }

        void fetch(int[] byBucket, int count) {
            for (int i = 0; i < count; i++) {
                slots[i] = byBucket[buckets[i]];
            }
        }

        void count(int[] counters, int count) {
            for (int i = 0; i < count; i++) {
                counters[buckets[i]]++;
            }
        }

        void deal(int[] counters, int firstSample, int count) {
            for (int i = 0; i < count; i++) {
                slots[i] = --counters[buckets[i]];
            }
            for (int i = 0; i < count; i++) {
                entries[slots[i]] = tags[i] | firstSample + i;
            }
        }
    }

    private final class Search extends Block implements SeedSearch {
        /** The seeds that their bucket's summary lets through. The other arrays are packed in this order too. */
        private final int[] passed = new int[BLOCK_SIZE];

        private final int[] ends = new int[BLOCK_SIZE];
        private final int[] foundSeeds = new int[BLOCK_SIZE];
        private final long[] foundPositions = new long[BLOCK_SIZE];
        private int found;

        @Override
        public void find(long[] seeds, int count, CopySink sink) {
            hash(seeds, count);
            fetch(summaries, count);
            int kept = keepPassing(count);
            fetch(starts, kept);
            fetchEntries(kept);
            for (int i = 0; i < kept; i++) {
                scanBucket(i, sink);
            }
            deliver(sink);
        }

        private int keepPassing(int count) {
            int kept = 0;
            for (int seed = 0; seed < count; seed++) {
                passed[kept] = seed;
                buckets[kept] = buckets[seed];
                tags[kept] = tags[seed];
                kept += (Integer.bitCount(summaryOf(tags[seed]) & ~slots[seed]) - 1) >>> 31;
            }
            return kept;
        }

        /** Brings both ends of each bucket into the cache. A spare entry at the table's end serves the last. */
        private void fetchEntries(int count) {
            for (int i = 0; i < count; i++) {
                ends[i] = starts[buckets[i] + 1];
                words[i] = entries[slots[i]] ^ entries[ends[i]];
            }
        }

        private void scanBucket(int index, CopySink sink) {
            for (int slot = slots[index]; slot < ends[index]; slot++) {
                if ((entries[slot] & tagMask) == tags[index]) {
                    foundSeeds[found] = passed[index];
                    foundPositions[found++] = (long) (entries[slot] & ~tagMask) * plan.stride();
                    if (found == BLOCK_SIZE) {
                        deliver(sink);
                    }
                }
            }
        }

        private void deliver(CopySink sink) {
            // This brings the text that the sink will compare into the cache.
            text.bases().gather(foundPositions, found, words);
            for (int i = 0; i < found; i++) {
                sink.copy(foundSeeds[i], foundPositions[i]);
            }
            found = 0;
        }
    }
}
