package org.caudex.screen.search;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Runs;
import org.caudex.support.Heap;
import org.jspecify.annotations.Nullable;

/**
 * A Bloom filter of all the seeds of a text, in which one word answers for both strands. The sum of a seed and its
 * reverse complement is the same for both. Its hash picks the word and three bits in it, which turn most seeds away.
 * Two more bits, picked by the seed itself, tell the strand.
 */
final class SeedFilter {
    /** At this size, about one absent seed in two hundred passes the filter. */
    private static final int BYTES_PER_SEED = 2;

    private static final long MULTIPLIER = 0x9E37_79B9_7F4A_7C15L;
    private static final long OTHER_MULTIPLIER = 0xD6E8_FEB8_6659_FD93L;
    private static final VarHandle WORDS = MethodHandles.arrayElementVarHandle(long[].class);

    private final long[] words;
    private final int seedLength;

    private SeedFilter(PackedDna text, int seedLength, long bytes, Workers workers) {
        this.seedLength = seedLength;
        words = new long[(int) Math.max(1, bytes / Long.BYTES)];
        workers.forSlices(text.size(), (from, to) -> addAll(text, from, to));
    }

    /** Returns null if the heap has less than a byte for each seed, as such a filter would pass most reads. */
    static @Nullable SeedFilter ifRoom(PackedDna text, int seedLength, Workers workers) {
        long bytes = Math.min(Heap.available() / 2, text.size() * BYTES_PER_SEED);
        return bytes < text.size() ? null : new SeedFilter(text, seedLength, bytes, workers);
    }

    private void addAll(PackedDna text, long from, long to) {
        Runs runs = text.runs();
        Probes probes = new Probes();
        long[] seeds = new long[SeedTest.BLOCK_SIZE];
        for (int run = runs.atOrAfter(from); run < runs.count() && runs.start(run) < to; run++) {
            long end = Math.min(to, runs.end(run) - seedLength + 1);
            for (long start = Math.max(from, runs.start(run)); start < end; start += seeds.length) {
                int count = (int) Math.min(seeds.length, end - start);
                text.bases().seeds(start, 1, seedLength, seeds, 0, count);
                probes.add(seeds, count);
            }
        }
    }

    /** Returns a test that asks this filter. Each thread needs its own. */
    SeedTest newTest() {
        return new Probes();
    }

    private static long mix(long value, long multiplier) {
        return (value ^ value >>> Integer.SIZE) * multiplier;
    }

    /** Shifts count modulo 64, so each bit is picked by six bits of the hash. Its top 32 bits pick the word. */
    private static long bitsOfBothStrands(long hash) {
        return 1L << (hash >>> 14) | 1L << (hash >>> 20) | 1L << (hash >>> 26);
    }

    private static long bitsOfStrand(long seed) {
        long hash = mix(seed, OTHER_MULTIPLIER);
        return 1L << (hash >>> 58) | 1L << (hash >>> 52);
    }

    private static boolean holds(long word, long bits) {
        return (~word & bits) == 0;
    }

    private final class Probes implements SeedTest {
        private final long[] hashes = new long[BLOCK_SIZE];
        private final long[] fetched = new long[BLOCK_SIZE];

        private void hash(long[] seeds, int count) {
            int unused = Long.SIZE - 2 * seedLength;
            for (int i = 0; i < count; i++) {
                long sum = seeds[i] + Bases.reverseComplement(seeds[i], seedLength);
                hashes[i] = mix(sum >>> unused, MULTIPLIER);
            }
        }

        private int slotOf(long hash) {
            return (int) ((hash >>> Integer.SIZE) * words.length >>> Integer.SIZE);
        }

        private void fetch(int count) {
            for (int i = 0; i < count; i++) {
                fetched[i] = words[slotOf(hashes[i])];
            }
        }

        void add(long[] seeds, int count) {
            hash(seeds, count);
            // Atomic updates wait for each cache miss in turn, so the words are fetched first.
            fetch(count);
            for (int i = 0; i < count; i++) {
                long bits = bitsOfBothStrands(hashes[i]) | bitsOfStrand(seeds[i]);
                int slot = slotOf(hashes[i]);
                long word = fetched[i];
                while (!holds(word, bits) && !WORDS.compareAndSet(words, slot, word, word | bits)) {
                    word = (long) WORDS.getVolatile(words, slot);
                }
            }
        }

        @Override
        public void test(long[] seeds, int count, byte[] flags, int from) {
            hash(seeds, count);
            fetch(count);
            for (int i = 0; i < count; i++) {
                flags[from + i] = holds(fetched[i], bitsOfBothStrands(hashes[i])) ? strands(seeds[i], fetched[i]) : 0;
            }
        }

        private byte strands(long seed, long word) {
            boolean forward = holds(word, bitsOfStrand(seed));
            boolean reverse = holds(word, bitsOfStrand(Bases.reverseComplement(seed, seedLength)));
            return (byte) ((forward ? FORWARD : 0) | (reverse ? REVERSE : 0));
        }
    }
}
