package org.caudex.compare;

import java.util.Arrays;
import org.caudex.index.DnaIndex;
import org.caudex.index.SeedBatch;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Runs;
import org.caudex.suffix.KmerBitmap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the maximal matches that are unique in the reference, probing few query positions.
 *
 * <p>Such a match is the longest one at its start, and the end of the longest match never moves right as the start
 * moves left. So the scan goes leftwards. Where the longest match is too short, it jumps to l bases before that match's
 * end; otherwise it extends the match to the left and goes on from there. No copies of a repeat are ever listed. A
 * slice is cut into lanes whose probes are looked up together.
 *
 * <p>A {@link KmerBitmap} spares most lookups: if a k-mer does not occur, no match starts from l - k bases before it up
 * to it.
 *
 * <p>Periodic text makes it compare long matches again and again, so it counts that work and gives up past an
 * allowance.
 */
final class SkippingScanner {
    private static final int LANES = SeedBatch.CAPACITY;
    private static final int WINDOW_GROWTH = 8;

    /** A match that lacks at most so many bases is mostly the end of a long one. Extending it spares a search. */
    private static final int MAX_LACKING = 4;

    private final DnaIndex index;
    private final PackedBases bases;
    private final Runs runs;
    private final int minLength;
    private final SeedBatch seeds;
    private final Lane[] lanes = new Lane[LANES];
    private final @Nullable KmerBitmap kmers;
    private final long[] kmerPositions = new long[LANES];

    /** The lanes whose probes are in the batch of seeds, by the seed's number. */
    private final Lane[] searching = new Lane[LANES];

    private long wordsLeft;

    // These describe the longest match at the last probe, which is followed for at most a window of bases.
    private long bestRank;
    private int bestLength;
    private int window;

    /** A lane finds the matches that start from {@code from} up to {@code probe}. */
    private static final class Lane {
        private final MatchList found = new MatchList();
        private long from;
        private long probe;

        /** The bases from the probe to the end of its run. */
        private int available;

        /** How far after the probe the next k-mer to be tested starts. */
        private int kmerOffset;
    }

    SkippingScanner(DnaIndex index, PackedDna query, int minLength) {
        // An index may serve a later comparison with shorter matches than its bitmap was made for.
        kmers = KmerBitmap.pays(index.size(), minLength) ? index.kmers() : null;
        this.index = index;
        this.bases = query.bases();
        this.runs = query.runs();
        this.minLength = minLength;
        seeds = new SeedBatch(index);
        Arrays.setAll(lanes, lane -> new Lane());
    }

    /** Returns the slice's matches by query position, or null if they take more than so many word comparisons. */
    @Nullable
    MatchList scan(long from, long to, long allowance) {
        wordsLeft = allowance;
        for (int i = 0; i < LANES; i++) {
            lanes[i].found.clear();
            lanes[i].from = from + (to - from) * i / LANES;
            lanes[i].probe = from + (to - from) * (i + 1) / LANES - 1;
            lanes[i].kmerOffset = 0;
        }
        Lane[] active = lanes.clone();
        for (int count = dropFinished(active, LANES); count > 0; count = dropFinished(active, count)) {
            fillBatch(active, count);
            seeds.search();
            seeds.measureBelow();
            if (!advance()) {
                return null;
            }
        }
        MatchList found = new MatchList();
        for (Lane lane : lanes) {
            found.addReversed(lane.found);
        }
        return found;
    }

    /** Returns how many lanes are left. */
    private int dropFinished(Lane[] active, int count) {
        int left = 0;
        for (int i = 0; i < count; i++) {
            Lane lane = active[i];
            if (findRoom(lane)) {
                kmerPositions[left] = lane.probe + lane.kmerOffset;
                if (left < i) {
                    active[left] = lane;
                }
                left++;
            }
        }
        return left;
    }

    private void fillBatch(Lane[] active, int count) {
        seeds.clear();
        if (kmers != null) {
            kmers.test(bases, kmerPositions, count);
        }
        for (int i = 0; i < count; i++) {
            Lane lane = active[i];
            if (kmers == null || needsSearch(lane, (int) kmerPositions[i], minLength - kmers.length())) {
                searching[seeds.size()] = lane;
                seeds.add(bases.word(lane.probe), Math.min(Bases.PER_WORD, lane.available));
            }
        }
    }

    /**
     * Moves a probe past the starts that its k-mer rules out. It is searched only when a second k-mer, half the slack
     * further on, occurs too. Whether one occurs (1) or not (0) cannot be predicted, so this has no branch.
     */
    private static boolean needsSearch(Lane lane, int occurs, int slack) {
        int isSecond = -lane.kmerOffset >>> 31;
        lane.probe -= (slack + 1 - lane.kmerOffset) & (occurs - 1);
        lane.kmerOffset = (slack / 2) & -(occurs & ~isSecond);
        return (occurs & isSecond) != 0;
    }

    /** Moves the probe left until its run has room for a match. Returns false if the lane ends first. */
    private boolean findRoom(Lane lane) {
        while (lane.probe >= lane.from) {
            lane.available = runs.lettersFrom(lane.probe);
            if (lane.available >= minLength) {
                return true;
            }
            lane.probe -= minLength - lane.available;
        }
        return false;
    }

    private boolean advance() {
        for (int i = 0; i < seeds.size() && wordsLeft >= 0; i++) {
            Lane lane = searching[i];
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
