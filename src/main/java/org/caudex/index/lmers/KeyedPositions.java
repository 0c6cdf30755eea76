package org.caudex.index.lmers;

import java.util.Arrays;

/**
 * Text positions with their keys, on the way into a table. They arrive in slices, and are then read by partition, which
 * is a key's highest 10 bits. A partition is small enough to be sorted in cache.
 *
 * <p>An entry is a long with the other 30 bits of the key above 34 bits of position.
 */
final class KeyedPositions {
    static final int PARTITIONS = 1 << 10;

    private static final int POSITION_BITS = 34;
    private static final int REST_BITS = Long.SIZE - POSITION_BITS;

    /**
     * Slices share arrays of up to this size. Arrays so large bypass the young generation, from which the collector
     * would copy them while all threads wait.
     */
    private static final int CHUNK_SIZE = 1 << 20;

    /** This has the chunk in which each slice lies. */
    private final long[][] slices;
    /** This says for each slice where each partition starts in the chunk, and then where the slice ends. */
    private final int[][] starts;

    private final int[] sizes = new int[PARTITIONS];

    private long[] chunk = new long[0];
    private int usedOfChunk;
    private int reserved;

    KeyedPositions(int sliceCount) {
        slices = new long[sliceCount][];
        starts = new int[sliceCount][];
    }

    static long position(long entry) {
        return entry & ((1L << POSITION_BITS) - 1);
    }

    static long withPosition(long entry, long position) {
        return entry - position(entry) + position;
    }

    static boolean shareKey(long entry, long other) {
        return (entry ^ other) >>> POSITION_BITS == 0;
    }

    static long key(int partition, long entry) {
        return (long) partition << REST_BITS | entry >>> POSITION_BITS;
    }

    /** Gathers the entries of one slice after another. Each thread needs its own. */
    final class Collector {
        private long[] entries;
        private short[] partitions;
        private int size;

        Collector(int expectedSize) {
            entries = new long[Math.max(1 << 8, expectedSize)];
            partitions = new short[entries.length];
        }

        void add(long key, long position) {
            if (size == entries.length) {
                entries = Arrays.copyOf(entries, size + size / 2);
                partitions = Arrays.copyOf(partitions, entries.length);
            }
            entries[size] = key << POSITION_BITS | position;
            partitions[size++] = (short) (key >>> REST_BITS);
        }

        void finishSlice(int slice) {
            if (size == 0) {
                return;
            }
            int[] next = new int[PARTITIONS + 2];
            for (int i = 0; i < size; i++) {
                next[partitions[i] + 2]++;
            }
            long[] grouped = reserve(slice, size, next);
            for (int i = 0; i < size; i++) {
                grouped[next[partitions[i] + 1]++] = entries[i];
            }
            size = 0;
        }
    }

    /**
     * Finds room for a slice, and returns its chunk. Each partition's size comes in the counts two places on, and its
     * start is left there one place on. Moving that past each of its entries turns it into the start of the next.
     */
    private synchronized long[] reserve(int slice, int size, int[] counts) {
        if (size > chunk.length - usedOfChunk) {
            // A chunk has room for some slices of this size, but for no more than may come.
            int room = Math.min(slices.length - reserved, CHUNK_SIZE / size + 1);
            chunk = new long[size * room + (room - 1) * (size / 32)];
            usedOfChunk = 0;
        }
        reserved++;
        counts[0] = usedOfChunk;
        counts[1] = usedOfChunk;
        usedOfChunk += size;
        for (int partition = 0; partition < PARTITIONS; partition++) {
            sizes[partition] = Math.addExact(sizes[partition], counts[partition + 2]);
            counts[partition + 2] += counts[partition + 1];
        }
        slices[slice] = chunk;
        starts[slice] = counts;
        return chunk;
    }

    int size(int partition) {
        return sizes[partition];
    }

    long size() {
        return Arrays.stream(sizes).asLongStream().sum();
    }

    /** Returns for each partition how many entries come before it. */
    long[] firstEntries() {
        long[] firsts = new long[PARTITIONS];
        for (int partition = 1; partition < PARTITIONS; partition++) {
            firsts[partition] = firsts[partition - 1] + sizes[partition - 1];
        }
        return firsts;
    }

    /** Copies a partition to the start of the buffer, or of a larger one that it returns, in the slices' order. */
    long[] load(int partition, long[] buffer) {
        int size = sizes[partition];
        long[] entries = size <= buffer.length ? buffer : new long[size + size / 8];
        copy(partition, entries, false);
        return entries;
    }

    /** Replaces a partition by at most as many entries, in the room that it had. */
    void store(int partition, long[] entries, int size) {
        sizes[partition] = size;
        copy(partition, entries, true);
    }

    private void copy(int partition, long[] entries, boolean intoSlices) {
        for (int slice = 0, done = 0; done < sizes[partition]; slice++) {
            if (slices[slice] != null) {
                int from = starts[slice][partition];
                int count = Math.min(sizes[partition] - done, starts[slice][partition + 1] - from);
                if (intoSlices) {
                    System.arraycopy(entries, done, slices[slice], from, count);
                } else {
                    System.arraycopy(slices[slice], from, entries, done, count);
                }
                done += count;
            }
        }
    }
}
