package org.caudex.index.lmers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.LongToIntFunction;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;
import org.caudex.support.KeySorter;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the minimizers of a partition, and replaces each crowded one by its distinct l-mers. Each thread needs its own.
 */
final class CrowdRemover {
    private static final int GATHERED_PLACES = 256;
    private static final int ABSENT = -1;

    private final Pieces text;
    private final int lmerLength;
    private final int maxPlaces;
    private final LongToIntFunction labelOf;
    private final Minimizers minimizers;
    private final CrowdedLmers.Collector target;
    private final KeySorter sorter = new KeySorter();
    private long[] entries = new long[0];
    private final long[] positions = new long[GATHERED_PLACES];
    private final long[] words = new long[GATHERED_PLACES];

    // These hold the l-mers that are kept of the minimizer at hand. The map gives the latest one for each hash.
    private final LongArrayList keptHashes = new LongArrayList();
    private final LongArrayList keptPositions = new LongArrayList();
    private final IntArrayList keptMasks = new IntArrayList();
    private final Long2IntOpenHashMap keptByHash = new Long2IntOpenHashMap();

    CrowdRemover(
            Pieces text,
            int lmerLength,
            int kmerLength,
            int maxPlaces,
            @Nullable LongToIntFunction labels,
            CrowdedLmers crowded) {
        this.text = text;
        this.lmerLength = lmerLength;
        this.maxPlaces = maxPlaces;
        labelOf = labels == null ? position -> 0 : labels;
        minimizers = new Minimizers(lmerLength, kmerLength);
        target = crowded.new Collector();
        keptByHash.defaultReturnValue(ABSENT);
    }

    /** Returns how many entries the partition had. */
    int sortAndThin(KeyedPositions all, int partition) {
        int size = all.size(partition);
        entries = all.load(partition, entries);
        sorter.sort(entries, 0, size);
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
        target.finishSlice(partition);
        return size;
    }

    /** Returns the first entry with another key. */
    private int addLmersOfKey(int first, int size) {
        int end = first;
        while (end < size && KeyedPositions.shareKey(entries[first], entries[end])) {
            end++;
        }
        keptByHash.clear();
        keptByHash.trim(end - first);
        for (int from = first; from < end; from += positions.length) {
            int count = Math.min(positions.length, end - from);
            for (int i = 0; i < count; i++) {
                positions[i] = KeyedPositions.position(entries[from + i]);
            }
            // This only brings the text into the cache, with the misses overlapping.
            text.bases().gather(positions, count, words);
            for (int i = 0; i < count; i++) {
                keepLmersAround(positions[i]);
            }
        }
        handOverKept();
        return end;
    }

    private void handOverKept() {
        for (int i = 0; i < keptHashes.size(); i++) {
            target.add(Keys.ofHash(keptHashes.getLong(i)), keptPositions.getLong(i), keptMasks.getInt(i));
        }
        keptHashes.clear();
        keptPositions.clear();
        keptMasks.clear();
    }

    /** Keeps the l-mers whose leftmost or rightmost minimizer stands here. They follow each other. */
    private void keepLmersAround(long position) {
        int piece = text.pieceAt(position);
        long start = Math.max(text.start(piece), position - minimizers.lastOffset());
        long last = Math.min(text.start(piece + 1) - lmerLength, position - minimizers.firstOffset());
        int offset = (int) (position - start);
        long asLeftmost = lmersOf(offset, minimizers.findLeftmost(text.bases(), start, (int) (last - start + 1)));
        long asRightmost = lmersOf(offset, minimizers.findRightmost());
        int label = labelOf.applyAsInt(position);
        keepLmers(start, asLeftmost, label);
        if (asRightmost != asLeftmost) {
            keepLmers(start, asRightmost, label);
        }
    }

    /** Returns the range of l-mers whose minimizer has this offset, with its start in the high half of the word. */
    private long lmersOf(int offset, int count) {
        for (int i = 0; i < count; i++) {
            if (minimizers.offset(i) == offset) {
                return (long) minimizers.firstLmer(i) << Integer.SIZE | minimizers.firstLmer(i + 1);
            }
        }
        return 0;
    }

    private void keepLmers(long start, long range, int label) {
        for (long position = start + (range >>> Integer.SIZE); position < start + (int) range; position++) {
            long hash = Keys.hash(text.bases(), position, lmerLength);
            int earlier = keptByHash.get(hash);
            if (earlier != ABSENT && canStandFor(keptPositions.getLong(earlier), position, label)) {
                keptMasks.set(earlier, keptMasks.getInt(earlier) | CrowdedLmers.maskOf(label));
            } else {
                keptByHash.put(hash, keptHashes.size());
                keptHashes.add(hash);
                keptPositions.add(position);
                keptMasks.add(CrowdedLmers.maskOf(label));
            }
        }
    }

    private boolean canStandFor(long kept, long position, int label) {
        return CrowdedLmers.firstOfGroup(labelOf.applyAsInt(kept)) == CrowdedLmers.firstOfGroup(label)
                && !differ(kept, position);
    }

    /** Compares two l-mers with one hash, on both strands. Only long ones can share a hash by chance. */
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
