package org.caudex.chain;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.caudex.sequence.Runs;
import org.caudex.support.KeySorter;

/**
 * Chains across long gaps, in O(n log n). The anchors must be in the order of the reference. An anchor is offered:
 *
 * <ol>
 *   <li>the last anchor on its own diagonal,
 *   <li>the few anchors just before it in the reference,
 *   <li>the end of the best chain within the longest gap, which a tree of range maxima finds.
 * </ol>
 *
 * <p>None of these depends on where the query starts, so a shifted query gives the same chains.
 */
public final class RangeChainer extends AnchorChainer {
    private static final int DIAGONAL_SLOTS = 1 << 10;

    private final Runs referenceRecords;
    private final long maxGap;
    private final int neighbours;

    /** Diagonals share slots by their low bits, which only costs a candidate that fails. */
    private final int[] lastOnDiagonal = new int[DIAGONAL_SLOTS];

    /** For each anchor, the first one that ends within the longest gap before it in its record of the reference. */
    private int[] firstInReach = new int[0];

    /** Node i holds the greater of nodes 2i and 2i + 1. A leaf is a score over its anchor, or 0 if it is not linked. */
    private long[] maxima = new long[0];

    private int leaves;

    /** No chain leaves its record of the reference. */
    public RangeChainer(Runs referenceRecords, ChainRules rules) {
        super(referenceRecords, rules);
        this.referenceRecords = referenceRecords;
        maxGap = rules.maxQueryGap();
        neighbours = rules.candidatesPerList();
    }

    @Override
    protected void reset(Anchors anchors) {
        leaves = anchors.size();
        maxima = LongArrays.grow(maxima, 2 * leaves, 0);
        Arrays.fill(maxima, 0, 2 * leaves, 0);
        firstInReach = IntArrays.grow(firstInReach, leaves, 0);
        for (int anchor = 0, first = 0; anchor < leaves; anchor++) {
            long start = anchors.reference(anchor);
            while (anchors.referenceEnd(first) < start - maxGap
                    || anchors.reference(first) + referenceRecords.lettersFrom(anchors.reference(first)) <= start) {
                first++;
            }
            firstInReach[anchor] = first;
            lastOnDiagonal[slot(anchors, anchor)] = NONE;
        }
    }

    private static int slot(Anchors anchors, int anchor) {
        return (int) anchors.diagonal(anchor) & (DIAGONAL_SLOTS - 1);
    }

    @Override
    protected void link(Anchors anchors, int anchor) {
        int last = lastOnDiagonal[slot(anchors, anchor)];
        if (last != NONE) {
            tryPredecessor(anchors, last, anchor);
        }
        lastOnDiagonal[slot(anchors, anchor)] = anchor;
        for (int near = anchor - 1; near >= Math.max(firstInReach[anchor], anchor - neighbours); near--) {
            if (maxima[leaves + near] != 0) {
                tryPredecessor(anchors, near, anchor);
            }
        }
        tryBestInReach(anchors, anchor);
        add(anchor);
    }

    /** The best end may reach far into the anchor, so the one before it in its chain is tried too. */
    private void tryBestInReach(Anchors anchors, int anchor) {
        int best = bestIn(firstInReach[anchor], anchor);
        while (best != NONE && anchors.queryEnd(best) < anchors.query(anchor) - maxGap) {
            remove(best);
            best = bestIn(firstInReach[anchor], anchor);
        }
        if (best != NONE) {
            tryPredecessor(anchors, best, anchor);
            if (predecessor(best) != NONE && anchors.overlap(best, anchor) > 0) {
                tryPredecessor(anchors, predecessor(best), anchor);
            }
        }
    }

    private int bestIn(int from, int to) {
        long best = 0;
        for (int low = leaves + from, high = leaves + to; low < high; low = (low + 1) >> 1, high >>= 1) {
            best = Math.max(best, Math.max(maxima[low] & -(low & 1), maxima[high - 1] & -(high & 1)));
        }
        return best == 0 ? NONE : (int) best;
    }

    private void add(int anchor) {
        long entry = KeySorter.entry(score(anchor), anchor);
        for (int node = leaves + anchor; node > 0 && maxima[node] < entry; node >>= 1) {
            maxima[node] = entry;
        }
    }

    private void remove(int anchor) {
        maxima[leaves + anchor] = 0;
        for (int node = (leaves + anchor) >> 1; node > 0; node >>= 1) {
            maxima[node] = Math.max(maxima[2 * node], maxima[2 * node + 1]);
        }
    }
}
