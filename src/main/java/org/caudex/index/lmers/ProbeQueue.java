package org.caudex.index.lmers;

import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;
import org.caudex.support.Words;

/**
 * Looks many seeds of a query up in one table. Buckets, tags, positions and text are each fetched in a short loop of
 * their own, so that the cache misses overlap. A probe is a seed with the l-mers for which it stands.
 */
final class ProbeQueue {
    private static final int CAPACITY = 256;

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
    private int mostPlaces = Integer.MAX_VALUE;

    private final int[] runs = new int[CAPACITY];
    private final int[] offsets = new int[CAPACITY];
    private final int[] firstLmers = new int[CAPACITY];
    private final int[] endLmers = new int[CAPACITY];
    private final long[] keys = new long[CAPACITY];
    private final int[] bucketNumbers = new int[CAPACITY];
    private final long[] buckets = new long[CAPACITY];
    private int size;

    // The probes that their bucket's filter lets pass.
    private final int[] passed = new int[CAPACITY];
    private final long[] bucketEnds = new long[CAPACITY];
    private final long[] firstTags = new long[CAPACITY];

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
    void start(PackedBases bases, int mostPlacesOfSeed) {
        query = bases;
        mostPlaces = mostPlacesOfSeed;
    }

    void add(int run, int offset, int firstLmer, int endLmer) {
        runs[size] = run;
        offsets[size] = offset;
        firstLmers[size] = firstLmer;
        endLmers[size] = endLmer;
        if (++size == CAPACITY) {
            flush();
        }
    }

    void flush() {
        hashSeeds();
        fetchBuckets();
        int count = passFilters();
        fetchTags(count);
        for (int i = 0; i < count; i++) {
            listPlaces(passed[i], bucketEnds[i], firstTags[i]);
        }
        tryPlaces();
        size = 0;
    }

    private void hashSeeds() {
        for (int i = 0; i < size; i++) {
            keys[i] = Keys.of(query, offsets[i], seedLength);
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
            firstTags[i] = table.tagsFrom(PositionTable.firstEntry(buckets[passed[i]]));
            bucketEnds[i] = PositionTable.firstEntry(table.bucket(bucketNumbers[passed[i]] + 1));
        }
    }

    /** Goes through a bucket's tags eight at a time, and lists the entries whose fingerprint fits. */
    private void listPlaces(int probe, long end, long tagsAtStart) {
        int fingerprint = table.fingerprint(keys[probe]);
        int left = isWanted(probe) ? mostPlaces : 0;
        long first = PositionTable.firstEntry(buckets[probe]);
        for (long entry = first; entry < end && left > 0; entry += Long.BYTES) {
            long tags = entry == first ? tagsAtStart : table.tagsFrom(entry);
            long inBucket = -1L >>> Byte.SIZE * Math.max(0, entry + Long.BYTES - end);
            long fitting = table.flagFitting(tags, fingerprint) & inBucket;
            for (; fitting != 0 && left > 0; fitting &= fitting - 1) {
                int index = Words.firstSetByte(fitting);
                probeOfPlace[placeCount] = probe;
                tagOfPlace[placeCount] = (int) (tags >>> Byte.SIZE * index) & 0xFF;
                places[placeCount++] = entry + index;
                left--;
                if (placeCount == CAPACITY) {
                    tryPlaces();
                    left = isWanted(probe) ? left : 0;
                }
            }
        }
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
        int offset = offsets[probe];
        if (Bases.shared(word, query.word(offset)) >= length) {
            listener.seedFound(runs[probe], offset, seedLength, position, false, labelMask);
        }
        if (Bases.shared(word, Bases.reverseComplement(query.word(offset + seedLength - length), length)) >= length) {
            listener.seedFound(runs[probe], offset, seedLength, position, true, labelMask);
        }
    }
}
