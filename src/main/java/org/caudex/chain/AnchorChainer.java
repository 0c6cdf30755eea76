package org.caudex.chain;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.Consumer;
import org.caudex.sequence.Runs;
import org.caudex.support.KeySorter;

/**
 * Chains anchors by dynamic programming. In the order of the query, each anchor takes the predecessor that gives it the
 * highest score. A subclass offers each anchor only a few candidates, which makes the time linear. Each thread needs
 * its own chainer.
 */
public abstract class AnchorChainer {
    protected static final int NONE = -1;

    private final Runs referenceContigs;
    private final ChainRules rules;
    private final int maxShift;
    private final KeySorter sorter = new KeySorter();

    private long[] order = new long[0];
    private int[] predecessors = new int[0];
    private int[] scores = new int[0];
    private int[] members = new int[0];
    private boolean[] taken = new boolean[0];

    /** No chain leaves its contig of the reference. */
    protected AnchorChainer(Runs referenceContigs, ChainRules rules) {
        this.referenceContigs = referenceContigs;
        this.rules = rules;
        maxShift = rules.maxShift();
    }

    /** Forgets the anchors of the last call, and makes room for the new ones. */
    protected abstract void reset(Anchors anchors);

    /** Calls {@link #tryPredecessor} for each candidate of an anchor, and then notes it as a candidate for others. */
    protected abstract void link(Anchors anchors, int anchor);

    /**
     * Returns the least length at which an anchor without a predecessor is taken as a chain's end. A shorter one could
     * never be a chain alone, so it stays free for the chains that pass through it.
     */
    protected int minLoneLength(int minBases) {
        return minBases;
    }

    /** Reports chains that share no anchor and have at least so many matched bases, from the best end down. */
    public final void chain(Anchors anchors, boolean reverse, int minBases, Consumer<AnchorChain> chains) {
        int count = anchors.size();
        makeRoom(count);
        reset(anchors);
        for (int anchor = 0; anchor < count; anchor++) {
            order[anchor] = KeySorter.entry(anchors.query(anchor), anchor);
        }
        sorter.sort(order, 0, count);
        int minLoneLength = minLoneLength(minBases);
        int ends = 0;
        for (int i = 0; i < count; i++) {
            int anchor = (int) order[i];
            scores[anchor] = anchors.length(anchor);
            predecessors[anchor] = NONE;
            taken[anchor] = false;
            link(anchors, anchor);
            if (predecessors[anchor] != NONE || anchors.length(anchor) >= minLoneLength) {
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

    private void makeRoom(int count) {
        if (order.length < count) {
            order = new long[Math.max(count, order.length + order.length / 2)];
            predecessors = new int[order.length];
            scores = new int[order.length];
            taken = new boolean[order.length];
        }
    }

    /** Returns the score of the best chain that ends with an anchor which has been linked. */
    protected final int score(int anchor) {
        return scores[anchor];
    }

    protected final int predecessor(int anchor) {
        return predecessors[anchor];
    }

    /** Makes the candidate the anchor's predecessor if the rules allow that and it raises the anchor's score. */
    protected final void tryPredecessor(Anchors anchors, int candidate, int anchor) {
        // Most candidates could not raise the score even without a penalty.
        if (scores[candidate] <= scores[anchor] - anchors.length(anchor)) {
            return;
        }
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
    private void takeChain(Anchors anchors, int last, boolean reverse, int minBases, Consumer<AnchorChain> chains) {
        int count = 0;
        for (int anchor = last; anchor != NONE && !taken[anchor]; anchor = predecessors[anchor]) {
            taken[anchor] = true;
            members = IntArrays.grow(members, count + 1);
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
            chains.accept(new AnchorChain(chained, reverse, scores[last] - scores[first] + anchors.length(first)));
        }
    }
}
