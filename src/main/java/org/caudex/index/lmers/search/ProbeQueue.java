package org.caudex.index.lmers.search;

import org.caudex.index.lmers.Keys;
import org.caudex.index.lmers.Minimizers;
import org.caudex.index.lmers.Pieces;
import org.caudex.index.lmers.PositionTable;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;
import org.caudex.support.Words;

/**
 * Looks many seeds of a query up in one table. Buckets, tags, positions and text are each fetched in a short loop of
 * their own, so that the cache misses overlap. A probe is a seed with the l-mers for which it stands.
 */
final class ProbeQueue {
    private static final int CAPACITY = 256;
    private static final int MAX_PROBES = CAPACITY + Minimizers.BLOCK_SIZE;
    private static final int FIRST_PLACES = 2;

    /** Decides what is still worth looking at, and takes what is found. */
    interface Listener {
        boolean wantsLmers(int run, int first, int end);

        /** The mask is that of the place's entry, or 0 in a table without masks. */
        boolean wantsPlace(int run, long position, int labelMask);

        /** The seed at an offset of the query equals the text at a position, in its first 32 bases at least. */
        void seedFound(int run, int offset, int seedLength, long position, boolean reverse, int labelMask);

        /** The minimizer of these l-mers is crowded, so they must be looked up themselves. */
        void crowdFound(int run, int first, int end);
    }

    private final PositionTable table;
    private final Pieces text;
    private final int seedLength;
    private final Listener listener;
    private PackedBases query;
    private boolean triesAll;

    private final int[] runs = new int[MAX_PROBES];
    private final long[] offsets = new long[MAX_PROBES];
    private final int[] firstLmers = new int[MAX_PROBES];
    private final int[] endLmers = new int[MAX_PROBES];
    private final long[] keys = new long[MAX_PROBES];
    private final int[] bucketNumbers = new int[MAX_PROBES];
    private final long[] buckets = new long[MAX_PROBES];
    private int size;

    // The probes that their bucket's filter lets pass.
    private final int[] passed = new int[MAX_PROBES];
    private final long[] bucketEnds = new long[MAX_PROBES];
    private final long[] firstTags = new long[MAX_PROBES];
    private final long[] nextEntries = new long[MAX_PROBES];

    // The entries whose fingerprint fits. A place is first the entry's number, and then its position.
    private final int[] probeOfPlace = new int[CAPACITY];
    private final int[] tagOfPlace = new int[CAPACITY];
    private final long[] places = new long[CAPACITY];
    private final long[] masks = new long[CAPACITY];
    private final long[] words = new long[CAPACITY];
    private int placeCount;

    ProbeQueue(PositionTable table, Pieces text, int seedLength, Listener listener) {
        this.table = table;
        this.text = text;
        this.seedLength = seedLength;
        this.listener = listener;
        query = text.bases();
    }

    /** Starts a round, when the queue is empty. One that tries only the first few places of a seed may miss l-mers. */
    void start(PackedBases bases, boolean allPlaces) {
        query = bases;
        triesAll = allPlaces;
    }

    /** Adds the minimizers of a block of l-mers. */
    void addMinimizers(int run, int start, int lmerCount, Minimizers minimizers) {
        int end = minimizers.find(query, start, lmerCount, offsets, firstLmers, size);
        firstLmers[end] = start + lmerCount;
        for (int i = size; i < end; i++) {
            runs[i] = run;
            endLmers[i] = firstLmers[i + 1];
        }
        size = end;
        if (size >= CAPACITY) {
            flush();
        }
    }

    void addLmer(int run, int lmer) {
        runs[size] = run;
        offsets[size] = lmer;
        firstLmers[size] = lmer;
        endLmers[size] = lmer + 1;
        if (++size >= CAPACITY) {
            flush();
        }
    }

    void flush() {
        hashSeeds();
        fetchBuckets();
        int count = passFilters();
        fetchTags(count);
        int unfinished = tryFirstPlaces(count);
        for (int i = 0; i < unfinished; i++) {
            listPlaces(passed[i], nextEntries[i], bucketEnds[i], table.tagsFrom(nextEntries[i]), Integer.MAX_VALUE);
        }
        tryPlaces();
        size = 0;
    }

    /**
     * Tries a few places of each run, since a match at one of them may spare many others. Moves the probes with further
     * places to the front, and returns their number.
     */
    private int tryFirstPlaces(int count) {
        int unfinished = 0;
        int servedRun = -1;
        for (int i = 0; i < count; i++) {
            int probe = passed[i];
            int before = placeCount;
            int most = triesAll && runs[probe] == servedRun ? 0 : FIRST_PLACES;
            long next = listPlaces(probe, PositionTable.firstEntry(buckets[probe]), bucketEnds[i], firstTags[i], most);
            if (next < bucketEnds[i] && triesAll) {
                passed[unfinished] = probe;
                nextEntries[unfinished] = next;
                bucketEnds[unfinished++] = bucketEnds[i];
            } else if (placeCount != before) {
                servedRun = runs[probe];
            }
        }
        tryPlaces();
        return unfinished;
    }

    private void hashSeeds() {
        Keys.ofAll(query, offsets, size, seedLength, keys);
        for (int i = 0; i < size; i++) {
            bucketNumbers[i] = table.bucketOf(keys[i]);
        }
    }

    private void fetchBuckets() {
        for (int i = 0; i < size; i++) {
            buckets[i] = table.bucket(bucketNumbers[i]);
        }
    }

    private int passFilters() {
        int count = 0;
        for (int i = 0; i < size; i++) {
            passed[count] = i;
            count += PositionTable.mayHold(buckets[i], keys[i]);
        }
        return count;
    }

    private void fetchTags(int count) {
        for (int i = 0; i < count; i++) {
            firstTags[i] = PositionTable.firstEntry(buckets[passed[i]]);
            bucketEnds[i] = PositionTable.firstEntry(table.bucket(bucketNumbers[passed[i]] + 1));
        }
        table.gatherTags(firstTags, count);
    }

    /**
     * Goes through a range of tags eight at a time, and lists at most so many entries whose fingerprint fits. Returns
     * the next such entry, or the range's end if there is none or the probe is not wanted.
     */
    private long listPlaces(int probe, long first, long end, long tagsAtFirst, int most) {
        int fingerprint = table.fingerprint(keys[probe]);
        int left = most;
        for (long entry = first; entry < end; entry += Long.BYTES) {
            long tags = entry == first ? tagsAtFirst : table.tagsFrom(entry);
            long inBucket = -1L >>> Byte.SIZE * Math.max(0, entry + Long.BYTES - end);
            for (long fitting = table.flagFitting(tags, fingerprint) & inBucket; fitting != 0; fitting &= fitting - 1) {
                int index = Words.firstSetByte(fitting);
                if (placeCount == CAPACITY) {
                    tryPlaces();
                }
                if ((left == most || placeCount == 0) && !isWanted(probe)) {
                    return end;
                }
                if (left-- == 0) {
                    return entry + index;
                }
                probeOfPlace[placeCount] = probe;
                tagOfPlace[placeCount] = (int) (tags >>> Byte.SIZE * index) & 0xFF;
                places[placeCount++] = entry + index;
            }
        }
        return end;
    }

    private boolean isWanted(int probe) {
        return listener.wantsLmers(runs[probe], firstLmers[probe], endLmers[probe]);
    }

    private void tryPlaces() {
        table.gatherLabelMasks(places, placeCount, masks);
        table.lowPositions().gather(places, placeCount);
        int count = keepWantedPlaces();
        text.bases().gather(places, count, words);
        for (int i = 0; i < count; i++) {
            int probe = probeOfPlace[i];
            if (isWanted(probe)) {
                compare(probe, places[i], words[i], (int) masks[i]);
            }
        }
        placeCount = 0;
    }

    private int keepWantedPlaces() {
        long crowdMark = text.size();
        int count = 0;
        for (int i = 0; i < placeCount; i++) {
            int probe = probeOfPlace[i];
            long position = table.position(tagOfPlace[i], places[i]);
            if (position == crowdMark) {
                listener.crowdFound(runs[probe], firstLmers[probe], endLmers[probe]);
            } else if (listener.wantsPlace(runs[probe], position, (int) masks[i])) {
                masks[count] = masks[i];
                probeOfPlace[count] = probe;
                places[count++] = position;
            }
        }
        return count;
    }

    private void compare(int probe, long position, long word, int labelMask) {
        int length = Math.min(Bases.PER_WORD, seedLength);
        int offset = (int) offsets[probe];
        if (Bases.shared(word, query.word(offset)) >= length) {
            listener.seedFound(runs[probe], offset, seedLength, position, false, labelMask);
        }
        if (Bases.shared(word, Bases.reverseComplement(query.word(offset + seedLength - length), length)) >= length) {
            listener.seedFound(runs[probe], offset, seedLength, position, true, labelMask);
        }
    }
}
