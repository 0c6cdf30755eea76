package org.caudex.locate;

import org.caudex.index.DnaIndex;
import org.caudex.sequence.PackedBases;
import org.caudex.support.IntArray;

/**
 * Sifts the places where a DNA query may start by its first 32 letters. It collects them, and fetches their bases in
 * a short loop, so that the cache misses overlap.
 */
final class CandidateFilter {
    /** Receives the starts that pass the filter. */
    interface Survivors {
        void accept(long start);

        /** Returns a position after which no start is wanted. */
        long lastWantedStart();
    }

    private static final int CAPACITY = 256;

    private final IntArray suffixes;
    private final PackedBases bases;
    private final int maxMismatches;
    private final int[] copiedSuffixes = new int[CAPACITY];
    private final long[] places = new long[2 * CAPACITY];
    private final long[] words = new long[places.length];
    private int size;

    CandidateFilter(DnaIndex index, int maxMismatches) {
        this.suffixes = index.suffixes();
        this.bases = index.text().bases();
        this.maxMismatches = maxMismatches;
    }

    /** Adds the ranks whose suffixes may stand at an offset of the query, which must stay the same until a flush. */
    void add(DnaStrand query, int offset, long firstRank, long endRank, Survivors survivors) {
        for (long rank = firstRank; rank < endRank; rank += CAPACITY) {
            int count = (int) Math.min(endRank - rank, CAPACITY);
            suffixes.copyTo(rank, copiedSuffixes, count);
            appendStarts(count, offset, survivors.lastWantedStart());
            if (size >= CAPACITY) {
                flush(query, survivors);
            }
        }
    }

    /** Turns the copied suffixes into starts of the query, and drops those before the text or after the last wanted. */
    private void appendStarts(int count, int offset, long lastWanted) {
        int kept = size;
        for (int i = 0; i < count; i++) {
            long start = (copiedSuffixes[i] & 0xFFFF_FFFFL) - offset;
            places[kept] = start;
            kept += (int) (~(start | (lastWanted - start)) >>> 63);
        }
        size = kept;
    }

    /** Passes on the starts that may be occurrences. A letter other than ACGT reads as A here, which loses none. */
    void flush(DnaStrand query, Survivors survivors) {
        if (size == 0) {
            return;
        }
        bases.gather(places, size, words);
        int count = keepClose(query, size);
        size = 0;
        for (int i = 0; i < count; i++) {
            survivors.accept(places[i]);
        }
    }

    private int keepClose(DnaStrand query, int count) {
        long[] rejected = query.rejectedBases();
        int kept = 0;
        for (int i = 0; i < count; i++) {
            places[kept] = places[i];
            kept += (Long.bitCount(DnaStrand.mismatchBits(words[i], rejected, 0)) - maxMismatches - 1) >>> 31;
        }
        return kept;
    }
}
