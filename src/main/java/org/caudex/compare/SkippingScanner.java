package org.caudex.compare;

import org.caudex.compare.Lanes.Lane;
import org.caudex.index.DnaIndex;
import org.caudex.index.search.SeedBatch;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Runs;
import org.jspecify.annotations.Nullable;

/**
 * Finds the maximal matches that are unique in the reference, probing few query positions.
 *
 * <p>Such a match is the longest one at its start, and the end of the longest match never moves right as the start
 * moves left. So the scan goes leftwards. Where the longest match is too short, it jumps to l bases before that match's
 * end; otherwise it extends the match to the left and goes on from there. No copies of a repeat are ever listed. A
 * slice is cut into {@link Lanes} whose probes are looked up together.
 *
 * <p>Periodic text makes it compare long matches again and again, so it counts that work and gives up past an
 * allowance.
 */
final class SkippingScanner {
    private static final int WINDOW_GROWTH = 8;

    /** A match that lacks at most so many bases is mostly the end of a long one. Extending it spares a search. */
    private static final int MAX_LACKING = 4;

    private final DnaIndex index;
    private final PackedBases bases;
    private final Runs runs;
    private final int minLength;
    private final SeedBatch seeds;
    private long wordsLeft;

    // These describe the longest match at the last probe, which is followed for at most a window of bases.
    private long bestRank;
    private int bestLength;
    private int window;

    SkippingScanner(DnaIndex index, PackedDna query, int minLength) {
        this.index = index;
        this.bases = query.bases();
        this.runs = query.runs();
        this.minLength = minLength;
        seeds = new SeedBatch(index);
    }

    /** Returns the slice's matches by query position, or null if they take more than so many word comparisons. */
    @Nullable
    MatchList scan(Lanes lanes, long allowance) {
        wordsLeft = allowance;
        for (int count = lanes.settleProbes(); count > 0; count = lanes.settleProbes()) {
            fillBatch(lanes, count);
            seeds.search();
            seeds.measureBelow();
            if (!advance(lanes)) {
                return null;
            }
        }
        return lanes.matches();
    }

    private void fillBatch(Lanes lanes, int count) {
        seeds.clear();
        for (int i = 0; i < count; i++) {
            Lane lane = lanes.active(i);
            seeds.add(bases.word(lane.probe), Math.min(Bases.PER_WORD, lane.available));
        }
    }

    private boolean advance(Lanes lanes) {
        for (int i = 0; i < seeds.size() && wordsLeft >= 0; i++) {
            Lane lane = lanes.active(i);
            findLongest(lane, i);
            long nextPossible = lane.probe - (bestLength < window ? Math.max(0, minLength - bestLength) : 0);
            if (bestLength >= Math.min(Math.max(1, minLength - MAX_LACKING), window)) {
                extend(lane);
            }
            lane.probe = Math.min(lane.probe, nextPossible);
        }
        return wordsLeft >= 0;
    }

    /** Widens the window until the longest match ends inside it, or is unique. */
    private void findLongest(Lane lane, int seed) {
        window = Math.min(Bases.PER_WORD, lane.available);
        choose(seeds.firstRank(seed), seeds.sharedAt(seed), seeds.sharedBelow(seed));
        while (bestLength == window && window < lane.available && shared(bestRank + 1, lane, window) == window) {
            widenWindow(lane);
        }
    }

    private void widenWindow(Lane lane) {
        window = (int) Math.min(lane.available, (long) window * WINDOW_GROWTH);
        long rank = index.firstRankFrom(bestRank, bases, lane.probe, window);
        // A search compares about a window's worth of words for every doubling of the ranks that it passes.
        wordsLeft -= (long) (window / Bases.PER_WORD) * (Long.SIZE - Long.numberOfLeadingZeros(rank - bestRank + 1));
        choose(rank, shared(rank, lane, window), shared(rank - 1, lane, window));
    }

    private void choose(long rank, int sharedAt, int sharedBelow) {
        bestRank = rank + ((sharedAt - sharedBelow - 1) >> 31);
        bestLength = Math.max(sharedAt, sharedBelow);
    }

    private int shared(long rank, Lane lane, int limit) {
        return index.shared(rank, bases, lane.probe, limit);
    }

    private void extend(Lane lane) {
        long probe = lane.probe;
        long suffix = index.suffixes().get(bestRank);
        int room = (int) Math.min(runs.lettersBefore(probe), probe - lane.from + 1);
        int left = index.text().commonSuffix(suffix, bases, probe, room);
        long start = probe - left;
        if (start < lane.from) {
            lane.probe = start;
        } else if (isUnique(lane)) {
            int length = left + (bestLength < window ? bestLength : shared(bestRank, lane, lane.available));
            wordsLeft -= length / Bases.PER_WORD;
            if (length >= minLength) {
                lane.found.add(start, suffix - left, length);
            }
            lane.probe = start - Math.max(1, minLength - length);
        } else {
            // With the bases on its left it may be unique after all.
            lane.probe = left > 0 ? start : start - 1;
        }
    }

    private boolean isUnique(Lane lane) {
        return shared(bestRank + 1, lane, bestLength) < bestLength
                && shared(bestRank - 1, lane, bestLength) < bestLength;
    }
}
