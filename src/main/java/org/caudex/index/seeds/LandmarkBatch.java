package org.caudex.index.seeds;

import org.caudex.index.search.SeedBatch;
import org.caudex.sequence.PackedBases;
import org.caudex.suffix.Landmarks;

/**
 * Looks many landmarks of a query up in a {@link LandmarkIndex} at once. Most are in no match, and are dropped after a
 * glance at the flanks of their prefix. The others get their place among the ranks. As in {@link SeedBatch}, memory is
 * read in short loops, so that the cache misses overlap. Each thread needs its own.
 */
public final class LandmarkBatch {
    private static final int CAPACITY = SeedBatch.CAPACITY;

    /** Each of the filter's two tests compares about so many bases of the flanks, so that few pass by chance. */
    private static final int TESTED_BASES = 5;

    /** If more suffixes have a prefix, searching among them costs less than reading all their flanks. */
    private static final int MAX_FILTERED = 24;

    private final long[] flanks;
    private final int[] prefixStarts;
    private final int prefixLength;
    private final long nearMask;
    private final long farMask;
    private final int filteredReach;

    // These are by the landmark's number. The ranks from its start up to its end have its prefix.
    private final long[] queryFlanks = new long[CAPACITY];
    private final int[] starts = new int[CAPACITY];
    private final int[] ends = new int[CAPACITY];
    private final int[] lows = new int[CAPACITY];
    private final int[] highs = new int[CAPACITY];

    private final int[] kept = new int[CAPACITY];
    private int keptCount;

    /** The landmarks whose search goes on, with the flanks that each is compared to next. */
    private final int[] open = new int[CAPACITY];

    private final long[] fetched = new long[CAPACITY];

    public LandmarkBatch(LandmarkIndex index, int minLength) {
        flanks = index.flanks();
        prefixStarts = index.prefixStarts();
        prefixLength = index.prefixLength();
        // One test is for the matches that start near the landmark, and so go on far to its right.
        // The other is for those that start further back.
        int spare = minLength - prefixLength;
        int near = Math.max(Flanks.LEFT_BASES / 2, spare - TESTED_BASES);
        int farLeft = Math.min(Flanks.LEFT_BASES, near + 1);
        int far = Math.min(minLength - Landmarks.SPAN, spare - Math.max(0, TESTED_BASES - farLeft));
        filteredReach = Math.max(Landmarks.REACH, far);
        nearMask = Flanks.rightMask(spare - near);
        farMask = Flanks.leftMask(farLeft) | Flanks.rightMask(spare - filteredReach);
    }

    /** A landmark that is dropped is in no match that starts up to so many bases before it. */
    public int filteredReach() {
        return filteredReach;
    }

    /**
     * Searches for the first {@code count} landmarks, which are numbered from 0, and returns how many it keeps.
     *
     * @param minBefore for each landmark, how many bases before it a match has to include
     */
    public int search(PackedBases query, long[] landmarks, int[] minBefore, int count) {
        read(query, landmarks, count);
        findPrefixes(count);
        touchFlanks(count);
        filter(minBefore, count);
        System.arraycopy(kept, 0, open, 0, keptCount);
        for (int left = keptCount; left > 0; left = halveRanges(left)) {
            fetchMiddles(left);
        }
        return keptCount;
    }

    /** Returns the number of a landmark that may be in a match. */
    public int kept(int index) {
        return kept[index];
    }

    public long flanks(int landmark) {
        return queryFlanks[landmark];
    }

    /** Returns the first rank with the landmark's prefix. */
    public int start(int landmark) {
        return starts[landmark];
    }

    public int end(int landmark) {
        return ends[landmark];
    }

    /** For a kept landmark, returns the first rank of its prefix whose right flank is not below its own. */
    public int place(int landmark) {
        return lows[landmark];
    }

    private void read(PackedBases query, long[] landmarks, int count) {
        for (int i = 0; i < count; i++) {
            long around = Flanks.wordAround(query, landmarks[i]);
            queryFlanks[i] = Flanks.of(around, query.word(landmarks[i] + prefixLength));
            starts[i] = Flanks.prefix(around, prefixLength);
        }
    }

    private void findPrefixes(int count) {
        for (int i = 0; i < count; i++) {
            int prefix = starts[i];
            starts[i] = prefixStarts[prefix];
            ends[i] = prefixStarts[prefix + 1];
        }
    }

    /** Three reads bring all the flanks that the filter needs into the cache. */
    private void touchFlanks(int count) {
        for (int i = 0; i < count; i++) {
            fetched[i] = flanks[starts[i]] ^ flanks[(starts[i] + ends[i]) >>> 1] ^ flanks[ends[i]];
        }
    }

    private void filter(int[] minBefore, int count) {
        keptCount = 0;
        for (int i = 0; i < count; i++) {
            if (ends[i] - starts[i] > MAX_FILTERED || mayMatch(i, Flanks.leftMask(minBefore[i]))) {
                kept[keptCount++] = i;
                lows[i] = starts[i];
                highs[i] = ends[i];
            }
        }
    }

    private boolean mayMatch(int landmark, long leftMask) {
        long near = nearMask | leftMask;
        long far = farMask | leftMask;
        long own = queryFlanks[landmark];
        long[] all = flanks;
        for (int rank = starts[landmark], end = ends[landmark]; rank < end; rank++) {
            long difference = all[rank] ^ own;
            if ((difference & near) == 0 || (difference & far) == 0) {
                return true;
            }
        }
        return false;
    }

    private void fetchMiddles(int count) {
        for (int i = 0; i < count; i++) {
            fetched[i] = flanks[(lows[open[i]] + highs[open[i]]) >>> 1];
        }
    }

    /** Returns how many ranges are still open. */
    private int halveRanges(int count) {
        int stillOpen = 0;
        for (int i = 0; i < count; i++) {
            int landmark = open[i];
            int middle = (lows[landmark] + highs[landmark]) >>> 1;
            int below = (int) ((Flanks.right(fetched[i]) - Flanks.right(queryFlanks[landmark])) >> 63);
            int low = (lows[landmark] & ~below) | ((middle + 1) & below);
            int high = (highs[landmark] & below) | (middle & ~below);
            lows[landmark] = low;
            highs[landmark] = high;
            open[stillOpen] = landmark;
            stillOpen += (low - high) >>> 31;
        }
        return stillOpen;
    }
}
