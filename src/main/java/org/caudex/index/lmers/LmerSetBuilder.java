package org.caudex.index.lmers;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.function.LongToIntFunction;
import org.caudex.index.MemoryPlan;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;
import org.caudex.support.Heap;
import org.caudex.support.KeySorter;
import org.caudex.support.Workers;
import org.jspecify.annotations.Nullable;

/** Makes the tables of a text, on all threads. The result depends on the text alone. */
public final class LmerSetBuilder {
    /** Trying this many places on the text takes a few microseconds, and their l-mers would take more room. */
    private static final int MAX_PLACES = 256;

    /** A search for labels tries every place, and cannot stop at the first. */
    private static final int MAX_LABELLED_PLACES = 48;

    private static final int SLICE_SIZE = 1 << 21;
    /** An entry takes 8 bytes on its way and 6.4 in the table. */
    private static final int BYTES_PER_ENTRY = 15;

    private final int lmerLength;
    private final Workers workers;
    private int maxPlaces = MAX_PLACES;
    private int lowBits = Integer.SIZE;
    private @Nullable LongToIntFunction labels;

    public LmerSetBuilder(int lmerLength, Workers workers) {
        if (lmerLength < LmerSet.MIN_LENGTH) {
            throw new IllegalArgumentException("l must be at least " + LmerSet.MIN_LENGTH);
        }
        this.lmerLength = lmerLength;
        this.workers = workers;
    }

    /** Keeps a place of each l-mer for each label that it has. A position's label must not come back after another. */
    public LmerSetBuilder labelledBy(LongToIntFunction labelOfPosition) {
        labels = labelOfPosition;
        maxPlaces = Math.min(maxPlaces, MAX_LABELLED_PLACES);
        return this;
    }

    /** Lets a small text behave as a huge one does. */
    LmerSetBuilder shrunken(int mostPlaces, int lowPositionBits) {
        maxPlaces = mostPlaces;
        lowBits = lowPositionBits;
        return this;
    }

    int lmerLength() {
        return lmerLength;
    }

    /** Long enough to occur by chance seldom, and short enough that an l-mer has several. */
    static int kmerLength(long textSize, int lmerLength) {
        int distinctive = (Long.SIZE - Long.numberOfLeadingZeros(textSize) + 1) / 2 + 3;
        return Math.min(Math.min(Bases.PER_WORD, lmerLength - 4), Math.max(distinctive, lmerLength / 2));
    }

    /** About how much heap the building takes, beside the text. */
    public static long bytesToBuild(long textSize, int lmerLength) {
        return (long) (textSize * Minimizers.density(lmerLength, kmerLength(textSize, lmerLength)) * BYTES_PER_ENTRY);
    }

    /** Refuses a text whose tables would not fit the heap. */
    public LmerSet buildIfRoom(Pieces text) {
        MemoryPlan.requireSpareHeap(bytesToBuild(text.size(), lmerLength));
        return build(text);
    }

    LmerSet build(Pieces text) {
        int kmerLength = kmerLength(text.size(), lmerLength);
        KeyedPositions crowded = new KeyedPositions(KeyedPositions.PARTITIONS);
        PositionTable minimizers = minimizerTable(text, kmerLength, crowded);
        Heap.reclaim(minimizers.tags().size() * Long.BYTES);
        workers.forEach(KeyedPositions.PARTITIONS, () -> new PartitionSorter(crowded)::sort);
        PositionTable lmers = PositionTable.of(crowded, text.size(), lowBits, workers);
        return new LmerSet(lmerLength, kmerLength, text, minimizers, lmers);
    }

    private PositionTable minimizerTable(Pieces text, int kmerLength, KeyedPositions crowded) {
        int slices = (int) ((text.size() + SLICE_SIZE - 1) / SLICE_SIZE);
        KeyedPositions entries = new KeyedPositions(slices);
        workers.progress().begin("finding minimizers", text.size());
        workers.forEach(slices, () -> new SliceScanner(text, kmerLength, entries)::scan);
        workers.progress().begin("sorting minimizers", entries.size());
        workers.forEach(KeyedPositions.PARTITIONS, () -> new CrowdRemover(text, kmerLength, entries, crowded)::thin);
        return PositionTable.of(entries, text.size(), lowBits, workers);
    }

    /** Lists both the leftmost and the rightmost minimizers, so that a query on either strand needs only one. */
    private final class SliceScanner {
        private final Pieces text;
        private final int kmerLength;
        private final Minimizers minimizers;
        private final KeyedPositions.Collector entries;
        private final int[] leftmost = new int[Minimizers.BLOCK_SIZE + 1];

        SliceScanner(Pieces text, int kmerLength, KeyedPositions all) {
            this.text = text;
            this.kmerLength = kmerLength;
            minimizers = new Minimizers(lmerLength, kmerLength);
            entries = all.new Collector();
        }

        void scan(int slice) {
            long from = (long) slice * SLICE_SIZE;
            long to = Math.min(text.size(), from + SLICE_SIZE);
            text.forLmers(from, to, lmerLength, Minimizers.BLOCK_SIZE, this::addBlock);
            entries.finishSlice(slice);
            workers.progress().advance(to - from);
        }

        private void addBlock(long start, int lmers) {
            int count = minimizers.findLeftmost(text.bases(), start, lmers);
            for (int i = 0; i < count; i++) {
                leftmost[i] = minimizers.offset(i);
                add(start + leftmost[i]);
            }
            leftmost[count] = Integer.MAX_VALUE;
            for (int i = 0, left = 0, end = minimizers.findRightmost(); i < end; i++) {
                while (leftmost[left] < minimizers.offset(i)) {
                    left++;
                }
                if (leftmost[left] != minimizers.offset(i)) {
                    add(start + minimizers.offset(i));
                }
            }
        }

        private void add(long position) {
            entries.add(Keys.of(text.bases(), position, kmerLength), position);
        }
    }

    private static class PartitionSorter {
        private final KeySorter sorter = new KeySorter();
        final KeyedPositions all;
        long[] entries = new long[0];

        PartitionSorter(KeyedPositions all) {
            this.all = all;
        }

        final int loadSorted(int partition) {
            entries = all.load(partition, entries);
            sorter.sort(entries, 0, all.size(partition));
            return all.size(partition);
        }

        final void sort(int partition) {
            int size = loadSorted(partition);
            all.store(partition, entries, size);
        }
    }

    /** Sorts the minimizers of a partition, and puts the distinct l-mers of the crowded ones in their place. */
    private final class CrowdRemover extends PartitionSorter {
        private final Pieces text;
        private final Minimizers minimizers;
        private final KeyedPositions.Collector lmers;
        /** By their hashes, the places that were last kept of one minimizer's l-mers. */
        private final Long2LongOpenHashMap kept = new Long2LongOpenHashMap();

        private final long[] positions = new long[MAX_PLACES];
        private final long[] words = new long[MAX_PLACES];

        CrowdRemover(Pieces text, int kmerLength, KeyedPositions all, KeyedPositions crowded) {
            super(all);
            this.text = text;
            minimizers = new Minimizers(lmerLength, kmerLength);
            lmers = crowded.new Collector();
            kept.defaultReturnValue(-1);
        }

        void thin(int partition) {
            int size = loadSorted(partition);
            int remaining = 0;
            for (int i = 0; i < size; ) {
                if (size - i > maxPlaces && KeyedPositions.shareKey(entries[i], entries[i + maxPlaces])) {
                    long mark = KeyedPositions.withPosition(entries[i], text.size());
                    i = addLmersOfKey(i, size);
                    entries[remaining++] = mark;
                } else {
                    entries[remaining++] = entries[i++];
                }
            }
            all.store(partition, entries, remaining);
            lmers.finishSlice(partition);
            workers.progress().advance(size);
        }

        /** Returns the first entry with another key. */
        private int addLmersOfKey(int first, int size) {
            int end = first;
            while (end < size && KeyedPositions.shareKey(entries[first], entries[end])) {
                end++;
            }
            kept.clear();
            kept.trim(end - first);
            for (int from = first; from < end; from += positions.length) {
                int count = Math.min(positions.length, end - from);
                for (int i = 0; i < count; i++) {
                    positions[i] = KeyedPositions.position(entries[from + i]);
                }
                // This only brings the text into the cache, with the misses overlapping.
                text.bases().gather(positions, count, words);
                for (int i = 0; i < count; i++) {
                    addLmersAround(positions[i]);
                }
            }
            return end;
        }

        /** Adds the l-mers whose leftmost or rightmost minimizer stands here. They follow each other. */
        private void addLmersAround(long position) {
            int piece = text.pieceAt(position);
            long start = Math.max(text.start(piece), position - minimizers.lastOffset());
            long last = Math.min(text.start(piece + 1) - lmerLength, position - minimizers.firstOffset());
            int offset = (int) (position - start);
            long asLeftmost = lmersOf(offset, minimizers.findLeftmost(text.bases(), start, (int) (last - start + 1)));
            long asRightmost = lmersOf(offset, minimizers.findRightmost());
            addLmers(start, asLeftmost, position);
            if (asRightmost != asLeftmost) {
                addLmers(start, asRightmost, position);
            }
        }

        /** The first l-mer in the high half, and their end in the low half. */
        private long lmersOf(int offset, int count) {
            for (int i = 0; i < count; i++) {
                if (minimizers.offset(i) == offset) {
                    return (long) minimizers.firstLmer(i) << Integer.SIZE | minimizers.firstLmer(i + 1);
                }
            }
            return 0;
        }

        private void addLmers(long start, long range, long minimizer) {
            int label = labels == null ? 0 : labels.applyAsInt(minimizer);
            for (long position = start + (range >>> Integer.SIZE); position < start + (int) range; position++) {
                long hash = Keys.hash(text.bases(), position, lmerLength);
                long earlier = kept.get(hash);
                if (earlier < 0
                        || (labels != null && labels.applyAsInt(earlier) != label)
                        || differ(earlier, position)) {
                    kept.put(hash, position);
                    lmers.add(Keys.ofHash(hash), position);
                }
            }
        }

        /** For two l-mers with one hash, which only long ones can share by chance. */
        private boolean differ(long position, long other) {
            PackedBases bases = text.bases();
            if (lmerLength <= Bases.PER_WORD || bases.commonPrefix(position, bases, other, lmerLength) == lmerLength) {
                return false;
            }
            for (int done = 0; done < lmerLength; done += Bases.PER_WORD) {
                int count = Math.min(Bases.PER_WORD, lmerLength - done);
                long turned = Bases.reverseComplement(bases.word(other + lmerLength - done - count), count);
                if (Bases.shared(bases.word(position + done), turned) < count) {
                    return true;
                }
            }
            return false;
        }
    }
}
