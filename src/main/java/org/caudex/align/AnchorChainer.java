package org.caudex.align;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import org.caudex.sequence.Runs;
import org.caudex.support.KeySorter;

/**
 * Chains anchors by dynamic programming. Each tries as its predecessor only those on nearby diagonals that ended last,
 * so the time is linear and the anchors of other repeat copies hide none. Each thread needs its own.
 */
final class AnchorChainer {
    private static final int NONE = -1;

    private final Runs referenceContigs;
    private final ChainRules rules;
    private final int maxShift;
    private final long maxQueryGap;
    private final int candidatesPerBand;

    /** A band has more diagonals than the greatest shift, so a predecessor lies in the same band or a neighbour. */
    private final int bandShift;

    private final KeySorter sorter = new KeySorter();
    private long[] order = new long[0];

    // Each band lists its anchors by their ends in the query, from the last to the first.
    private int[] lastInBand = new int[0];
    private int[] earlierInBand = new int[0];

    /** In a tandem repeat a band is crowded, so the last anchor of each diagonal is kept in sight too. */
    private int[] lastOnDiagonal = new int[0];

    private int slotMask;

    private int[] predecessors = new int[0];
    private int[] scores = new int[0];
    private int[] members = new int[0];
    private boolean[] taken = new boolean[0];

    AnchorChainer(Runs referenceContigs, ChainRules rules) {
        this.referenceContigs = referenceContigs;
        this.rules = rules;
        maxShift = rules.maxShift();
        maxQueryGap = rules.maxQueryGap();
        candidatesPerBand = rules.candidatesPerBand();
        bandShift = Integer.SIZE - Integer.numberOfLeadingZeros(maxShift);
    }

    /** Adds chains that share no anchor and have at least so many bases in theirs, from the best end down. */
    void chain(Anchors anchors, boolean reverse, int minBases, List<Chain> chains) {
        int count = anchors.size();
        prepare(count);
        for (int anchor = 0; anchor < count; anchor++) {
            order[anchor] = KeySorter.entry(anchors.query(anchor), anchor);
        }
        sorter.sort(order, 0, count);
        int ends = 0;
        for (int i = 0; i < count; i++) {
            int anchor = (int) order[i];
            link(anchors, anchor);
            if (predecessors[anchor] != NONE || anchors.length(anchor) >= minBases) {
                order[ends++] = KeySorter.entry(scores[anchor], anchor);
            }
        }
        sorter.sort(order, 0, ends);
        for (int i = ends - 1; i >= 0; i--) {
            if (!taken[(int) order[i]]) {
                takeChain(anchors, (int) order[i], reverse, minBases, chains);
            }
        }
    }

    private void prepare(int count) {
        if (order.length < count) {
            order = new long[count + count / 4];
            earlierInBand = new int[order.length];
            predecessors = new int[order.length];
            scores = new int[order.length];
            members = new int[order.length];
            taken = new boolean[order.length];
        }
        // Bands and diagonals share slots, which only costs a few candidates that fail.
        slotMask = 4 * Integer.highestOneBit(Math.min(count + 1, 1 << 24)) - 1;
        lastInBand = IntArrays.grow(lastInBand, slotMask + 1);
        Arrays.fill(lastInBand, 0, slotMask + 1, NONE);
        lastOnDiagonal = IntArrays.grow(lastOnDiagonal, slotMask + 1);
        Arrays.fill(lastOnDiagonal, 0, slotMask + 1, NONE);
    }

    private void link(Anchors anchors, int anchor) {
        scores[anchor] = anchors.length(anchor);
        predecessors[anchor] = NONE;
        taken[anchor] = false;
        int band = (int) (anchors.diagonal(anchor) >> bandShift);
        for (int near = band - 1; near <= band + 1; near++) {
            tryBand(anchors, lastInBand[near & slotMask], anchor);
        }
        addToBand(anchors, band & slotMask, anchor);
        int slot = (int) anchors.diagonal(anchor) & slotMask;
        int last = lastOnDiagonal[slot];
        if (last != NONE && anchors.query(anchor) - anchors.queryEnd(last) <= maxQueryGap) {
            tryPredecessor(anchors, last, anchor);
        }
        lastOnDiagonal[slot] = anchor;
    }

    private void tryBand(Anchors anchors, int last, int anchor) {
        long earliestEnd = anchors.query(anchor) - maxQueryGap;
        int tried = 0;
        for (int candidate = last;
                candidate != NONE && tried < candidatesPerBand && anchors.queryEnd(candidate) >= earliestEnd;
                candidate = earlierInBand[candidate]) {
            if (anchors.queryEnd(candidate) < anchors.queryEnd(anchor)) {
                tryPredecessor(anchors, candidate, anchor);
                tried++;
            }
        }
    }

    private void addToBand(Anchors anchors, int slot, int anchor) {
        int later = NONE;
        int earlier = lastInBand[slot];
        while (earlier != NONE && anchors.queryEnd(earlier) > anchors.queryEnd(anchor)) {
            later = earlier;
            earlier = earlierInBand[earlier];
        }
        earlierInBand[anchor] = earlier;
        if (later == NONE) {
            lastInBand[slot] = anchor;
        } else {
            earlierInBand[later] = anchor;
        }
    }

    private void tryPredecessor(Anchors anchors, int candidate, int anchor) {
        long shift = Math.abs(anchors.diagonal(anchor) - anchors.diagonal(candidate));
        if (shift > maxShift) {
            return;
        }
        int queryGap = anchors.query(anchor) - anchors.queryEnd(candidate);
        long referenceGap = anchors.reference(anchor) - anchors.referenceEnd(candidate);
        long overlap = anchors.overlap(candidate, anchor);
        long gain = anchors.length(anchor) - overlap;
        long score = scores[candidate] + gain - rules.penalty((int) shift, queryGap, referenceGap);
        if (score > scores[anchor]
                && gain > 0
                && overlap < anchors.length(candidate)
                && referenceContigs.lettersFrom(anchors.reference(candidate))
                        > anchors.reference(anchor) - anchors.reference(candidate)) {
            scores[anchor] = (int) score;
            predecessors[anchor] = candidate;
        }
    }

    /** Follows predecessors until one belongs to a better chain. */
    private void takeChain(Anchors anchors, int last, boolean reverse, int minBases, List<Chain> chains) {
        int count = 0;
        for (int anchor = last; anchor != NONE && !taken[anchor]; anchor = predecessors[anchor]) {
            taken[anchor] = true;
            members[count++] = anchor;
        }
        int first = members[count - 1];
        long bases = anchors.length(first);
        for (int i = count - 1; i > 0 && bases < minBases; i--) {
            bases += anchors.length(members[i - 1]) - anchors.overlap(members[i], members[i - 1]);
        }
        if (bases >= minBases) {
            Anchors chained = new Anchors(count);
            while (count > 0) {
                chained.add(anchors, members[--count]);
            }
            chains.add(new Chain(chained, reverse, scores[last] - scores[first] + anchors.length(first)));
        }
    }
}
