package org.caudex.index.lmers;

import java.util.Arrays;
import org.caudex.concurrent.Workers;
import org.caudex.support.IntArray;
import org.caudex.support.KeySorter;

/**
 * The distinct l-mers of crowded minimizers, on the way into their table.
 *
 * <p>In a labelled set, labels form groups of 32. An l-mer has one entry for each group in which it occurs. The entry's
 * position tells the group, and a mask tells the labels in it. So one lookup finds all chromosomes that share a repeat.
 */
public final class CrowdedLmers {
    /** A slice has the l-mers that come from this many partitions of the minimizers. */
    static final int PARTITIONS_PER_SLICE = 8;

    static final int SLICES = KeyedPositions.PARTITIONS / PARTITIONS_PER_SLICE;

    private final boolean labelled;
    private final KeyedPositions places = new KeyedPositions(SLICES);

    /** This has the same keys in the same order as the places, with a mask in each position's stead. */
    private final KeyedPositions masks = new KeyedPositions(SLICES);

    CrowdedLmers(boolean labelled) {
        this.labelled = labelled;
    }

    public static int firstOfGroup(int label) {
        return label & -Integer.SIZE;
    }

    public static int maskOf(int label) {
        return 1 << (label - firstOfGroup(label));
    }

    /** Takes the l-mers of one slice after another. Each thread needs its own. */
    final class Collector {
        private final KeyedPositions.Collector ofPlaces = places.new Collector(0);
        private final KeyedPositions.Collector ofMasks = masks.new Collector(0);

        void add(long key, long position, int mask) {
            ofPlaces.add(key, position);
            if (labelled) {
                ofMasks.add(key, Integer.toUnsignedLong(mask));
            }
        }

        void finishSlice(int slice) {
            ofPlaces.finishSlice(slice);
            ofMasks.finishSlice(slice);
        }
    }

    long size() {
        return places.size();
    }

    PositionTable toTable(long textSize, int lowBits, Workers workers) {
        IntArray maskOfEntry = IntArray.allocate(masks.size());
        long[] firstEntries = places.firstEntries();
        workers.forEach(KeyedPositions.PARTITIONS, () -> {
            KeySorter sorter = new KeySorter();
            return partition -> {
                long[] entries = places.load(partition, new long[0]);
                int size = places.size(partition);
                if (labelled) {
                    entries = sortWithMasks(entries, partition, sorter, maskOfEntry, firstEntries[partition]);
                } else {
                    sorter.sort(entries, 0, size);
                }
                places.store(partition, entries, size);
            };
        });
        PositionTable table = PositionTable.of(places, textSize, lowBits, workers);
        return labelled ? table.withLabelMasks(maskOfEntry) : table;
    }

    /** Returns a partition's entries in the order of their keys, and puts their masks into the target in that order. */
    private long[] sortWithMasks(long[] entries, int partition, KeySorter sorter, IntArray target, long firstEntry) {
        long[] sorted = new long[places.size(partition)];
        Arrays.setAll(sorted, i -> KeyedPositions.withPosition(entries[i], i));
        sorter.sort(sorted, 0, sorted.length);
        long[] unsortedMasks = masks.load(partition, new long[0]);
        for (int i = 0; i < sorted.length; i++) {
            int source = (int) KeyedPositions.position(sorted[i]);
            sorted[i] = entries[source];
            target.set(firstEntry + i, KeyedPositions.position(unsortedMasks[source]));
        }
        return sorted;
    }
}
