package org.caudex.locate;

import java.util.function.LongConsumer;
import org.caudex.index.DnaIndex;
import org.caudex.sequence.PackedBases;
import org.caudex.support.IntArray;

/**
 * Sifts the places where a DNA query may start by its first 32 letters. It collects them, and fetches their suffixes
 * and then their bases in short loops, so that the cache misses overlap.
 */
final class Candidates {
    private static final int CAPACITY = 256;

    private final IntArray suffixes;
    private final PackedBases bases;
    private final int maxMismatches;
    private final long[] places = new long[CAPACITY];
    private final long[] words = new long[CAPACITY];
    private int size;
    /** Where in the query the collected suffixes stand. */
    private int seedOffset;

    Candidates(DnaIndex index, int maxMismatches) {
        this.suffixes = index.suffixes();
        this.bases = index.text().bases();
        this.maxMismatches = maxMismatches;
    }

    /** Adds the ranks whose suffixes may stand at an offset of the query, which must stay the same until a flush. */
    void add(DnaStrand query, int offset, long firstRank, long endRank, LongConsumer survivors) {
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
    void flush(DnaStrand query, LongConsumer survivors) {
        if (size == 0) {
            return;
        }
        suffixes.gather(places, size);
        int count = toStarts();
        size = 0;
        bases.gather(places, count, words);
        count = keepClose(query, count);
        for (int i = 0; i < count; i++) {
            survivors.accept(places[i]);
        }
    }

    /** Drops the starts that would lie before the text. */
    private int toStarts() {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            long start = places[i] - seedOffset;
            places[kept] = start;
            kept += (int) (~start >>> 63);
        }
        return kept;
    }

    private int keepClose(DnaStrand query, int count) {
        long[] rejected = query.rejectedBases();
        int kept = 0;
        for (int i = 0; i < count; i++) {
            places[kept] = places[i];
            kept += (Long.bitCount(DnaStrand.misfits(words[i], rejected, 0)) - maxMismatches - 1) >>> 31;
        }
        return kept;
    }
}
