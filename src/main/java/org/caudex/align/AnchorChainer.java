package org.caudex.align;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import org.caudex.sequence.Runs;
import org.caudex.support.KeySorter;

/**
 * Chains anchors by dynamic programming. Each tries as its predecessor only the latest few on nearby diagonals, so the
 * time is linear and the anchors of other repeat copies hide none. Each thread needs its own.
 */
final class AnchorChainer {
    /** The diagonals of a band are 256, which is more than the longest gap. */
    private static final int BAND_SHIFT = 8;

    private static final int CANDIDATES_PER_BAND = 6;
    private static final int MAX_DISTANCE = 8000;
    private static final int DISTANCE_PER_PENALTY = 256;
    private static final int SHIFT_PER_PENALTY = 2;

    // A short excursion to another diagonal and back is mostly a neighbouring copy in a tandem repeat.
    private static final int MIN_DETOUR_SHIFT = 6;
    private static final int MAX_DETOUR_LENGTH = 400;

    private static final int NONE = -1;

    private final Runs referenceContigs;
    private final KeySorter sorter = new KeySorter();
    private long[] order = new long[0];
    private int[] latestInBand = new int[0];
    private int[] earlierInBand = new int[0];
    private int[] predecessors = new int[0];
    private int[] scores = new int[0];
    private int[] members = new int[0];
    private boolean[] taken = new boolean[0];
    private int bandMask;

    AnchorChainer(Runs referenceContigs) {
        this.referenceContigs = referenceContigs;
    }

    /** Adds chains that share no anchor. */
    void chain(Anchors anchors, boolean reverse, List<Chain> chains) {
        int count = anchors.size();
        prepare(count);
        for (int anchor = 0; anchor < count; anchor++) {
            order[anchor] = KeySorter.entry(anchors.query(anchor), anchor);
        }
        sorter.sort(order, 0, count);
        for (int i = 0; i < count; i++) {
            int anchor = (int) order[i];
            link(anchors, anchor);
            order[i] = KeySorter.entry(scores[anchor], anchor);
        }
        sorter.sort(order, 0, count);
        for (int i = count - 1; i >= 0; i--) {
            if (!taken[(int) order[i]]) {
                chains.add(takeChain(anchors, (int) order[i], reverse));
            }
        }
    }

    private void prepare(int count) {
        if (order.length < count) {
            order = new long[2 * count];
            earlierInBand = new int[order.length];
            predecessors = new int[order.length];
            scores = new int[order.length];
            members = new int[order.length];
            taken = new boolean[order.length];
        }
        // Bands share slots, which only costs a few candidates that fail.
        bandMask = 4 * Integer.highestOneBit(count + 1) - 1;
        latestInBand = IntArrays.grow(latestInBand, bandMask + 1);
        Arrays.fill(latestInBand, 0, bandMask + 1, NONE);
    }

    private void link(Anchors anchors, int anchor) {
        scores[anchor] = anchors.length(anchor);
        predecessors[anchor] = NONE;
        taken[anchor] = false;
        int band = (int) (anchors.diagonal(anchor) >> BAND_SHIFT);
        for (int near = band - 1; near <= band + 1; near++) {
            int candidate = latestInBand[near & bandMask];
            for (int tried = 0; tried < CANDIDATES_PER_BAND && candidate != NONE; tried++) {
                tryPredecessor(anchors, candidate, anchor);
                candidate = earlierInBand[candidate];
            }
        }
        earlierInBand[anchor] = latestInBand[band & bandMask];
        latestInBand[band & bandMask] = anchor;
    }

    private void tryPredecessor(Anchors anchors, int candidate, int anchor) {
        long shift = Math.abs(anchors.diagonal(anchor) - anchors.diagonal(candidate));
        if (shift > Scoring.MAX_GAP) {
            return;
        }
        int distance = (int) Math.min(
                anchors.query(anchor) - anchors.queryEnd(candidate),
                anchors.reference(anchor) - anchors.referenceEnd(candidate));
        int gain = anchors.length(anchor) + Math.min(0, distance);
        int score = scores[candidate]
                + gain
                - (int) shift / SHIFT_PER_PENALTY
                - Math.max(0, distance) / DISTANCE_PER_PENALTY;
        if (score > scores[anchor]
                && gain > 0
                && distance <= MAX_DISTANCE
                && -distance < anchors.length(candidate)
                && referenceContigs.lettersFrom(anchors.reference(candidate))
                        > anchors.reference(anchor) - anchors.reference(candidate)) {
            scores[anchor] = score;
            predecessors[anchor] = candidate;
        }
    }

    /** Follows predecessors until one belongs to a better chain. */
    private Chain takeChain(Anchors anchors, int last, boolean reverse) {
        int count = 0;
        for (int anchor = last; anchor != NONE && !taken[anchor]; anchor = predecessors[anchor]) {
            taken[anchor] = true;
            members[count++] = anchor;
        }
        int first = members[count - 1];
        return new Chain(withoutDetours(anchors, count), reverse, scores[last] - scores[first] + anchors.length(first));
    }

    /** Copies the members, which stand last first, a group on one diagonal at a time. */
    private Anchors withoutDetours(Anchors anchors, int count) {
        Anchors kept = new Anchors(count);
        for (int from = count - 1; from >= 0; ) {
            int to = from;
            while (to > 0 && anchors.diagonal(members[to - 1]) == anchors.diagonal(members[from])) {
                to--;
            }
            if (kept.size() == 0 || to == 0 || !isDetour(anchors, kept.diagonal(kept.size() - 1), from, to)) {
                for (int i = from; i >= to; i--) {
                    kept.add(anchors.reference(members[i]), anchors.query(members[i]), anchors.length(members[i]));
                }
            }
            from = to - 1;
        }
        return kept;
    }

    private boolean isDetour(Anchors anchors, long diagonalBefore, int from, int to) {
        long away = anchors.diagonal(members[from]) - diagonalBefore;
        long back = anchors.diagonal(members[to - 1]) - anchors.diagonal(members[from]);
        return away * back < 0
                && Math.min(Math.abs(away), Math.abs(back)) >= MIN_DETOUR_SHIFT
                && anchors.queryEnd(members[to]) - anchors.query(members[from]) <= MAX_DETOUR_LENGTH;
    }
}
