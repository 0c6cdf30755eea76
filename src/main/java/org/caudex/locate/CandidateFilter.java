package org.caudex.locate;

import org.caudex.index.DnaIndex;
import org.caudex.sequence.PackedBases;
import org.caudex.support.IntArray;

/**
 * Sifts the places where a DNA query may start by its first 32 letters. It collects them, and fetches their suffixes
 * and then their bases in short loops, so that the cache misses overlap.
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
    private final long[] places = new long[CAPACITY];
    private final long[] words = new long[CAPACITY];
    private int size;
    /** This is the offset in the query at which the collected suffixes stand. */
    private int seedOffset;

    CandidateFilter(DnaIndex index, int maxMismatches) {
        this.suffixes = index.suffixes();
        this.bases = index.text().bases();
        this.maxMismatches = maxMismatches;
    }

    /** Adds the ranks whose suffixes may stand at an offset of the query, which must stay the same until a flush. */
    void add(DnaStrand query, int offset, long firstRank, long endRank, Survivors survivors) {
        seedOffset = offset;
        for (long rank = firstRank; rank < endRank; ) {
            int count = (int) Math.min(endRank - rank, CAPACITY - size);
            append(rank, count);
            rank += count;
            if (size == CAPACITY) {
                flush(query, survivors);
            }
        }
    }

    private void append(long firstRank, int count) {
        for (int i = 0; i < count; i++) {
            places[size + i] = firstRank + i;
        }
        size += count;
    }

    /** Passes on the starts that may be occurrences. A letter other than ACGT reads as A here, which loses none. */
    void flush(DnaStrand query, Survivors survivors) {
        if (size == 0) {
            return;
        }
        suffixes.gather(places, size);
        int count = toStarts(survivors.lastWantedStart());
        size = 0;
        bases.gather(places, count, words);
        count = keepClose(query, count);
        for (int i = 0; i < count; i++) {
            survivors.accept(places[i]);
        }
    }

    /** Turns suffixes into starts, drops those before the text or after the last wanted, and returns how many stay. */
    private int toStarts(long lastWanted) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            long start = places[i] - seedOffset;
            places[kept] = start;
            kept += (int) (~(start | (lastWanted - start)) >>> 63);
        }
        return kept;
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
