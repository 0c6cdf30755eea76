package org.caudex.format.delta;

import java.util.Arrays;
import java.util.List;

/**
 * Finds a link's best predecessor by branch and bound. The leaves are links in the order of their ends. A node knows
 * the highest score and the lowest ends below it, which bound what any link there can offer.
 */
final class PredecessorTree {
    /** A search stops after so many nodes, which keeps the deepest piles of repeats from taking quadratic time. */
    private static final int MAX_VISITS = 1024;

    private static final long NOTHING = Long.MIN_VALUE;

    /** Offers one link to another as its predecessor, if the rules of the chain allow that. */
    interface Rule {
        void offer(Link earlier, Link link);
    }

    private final Link[] leaves;
    private final int firstLeaf;
    private final long[] highestScore;
    private final long[] lowestAlongEnd;
    private final long[] lowestAcrossEnd;
    private final Rule rule;
    private final boolean allowsContained;
    private int visitsLeft;

    /** Starts empty, with room for these links. */
    PredecessorTree(List<Link> links, boolean allowsContained, Rule rule) {
        this.rule = rule;
        this.allowsContained = allowsContained;
        leaves = links.toArray(new Link[0]);
        Arrays.sort(leaves, PredecessorTree::compareEnds);
        for (int i = 0; i < leaves.length; i++) {
            leaves[i].leaf = i;
        }
        firstLeaf = Integer.highestOneBit(Math.max(1, 2 * leaves.length - 1));
        highestScore = filled(NOTHING);
        lowestAlongEnd = filled(Long.MAX_VALUE);
        lowestAcrossEnd = filled(Long.MAX_VALUE);
    }

    private long[] filled(long value) {
        long[] values = new long[2 * firstLeaf];
        Arrays.fill(values, value);
        return values;
    }

    /** Z-order: the end with the highest differing bit decides, so neighbours are close in both sequences. */
    private static int compareEnds(Link first, Link second) {
        int alongAlike = Long.numberOfLeadingZeros(first.along.high() ^ second.along.high());
        int acrossAlike = Long.numberOfLeadingZeros(first.across.high() ^ second.across.high());
        return alongAlike <= acrossAlike
                ? Long.compare(first.along.high(), second.along.high())
                : Long.compare(first.across.high(), second.across.high());
    }

    void add(Link link) {
        for (int node = firstLeaf + link.leaf; node > 0; node /= 2) {
            highestScore[node] = Math.max(highestScore[node], link.score);
            lowestAlongEnd[node] = Math.min(lowestAlongEnd[node], link.along.high());
            lowestAcrossEnd[node] = Math.min(lowestAcrossEnd[node], link.across.high());
        }
    }

    void findPredecessor(Link link) {
        visitsLeft = MAX_VISITS;
        visit(1, bound(1, link), link);
    }

    private void visit(int node, long bound, Link link) {
        if (bound < link.score || visitsLeft == 0) {
            return;
        }
        visitsLeft--;
        if (node >= firstLeaf) {
            rule.offer(leaves[node - firstLeaf], link);
            return;
        }
        long left = bound(2 * node, link);
        long right = bound(2 * node + 1, link);
        int better = left >= right ? 2 * node : 2 * node + 1;
        visit(better, Math.max(left, right), link);
        visit(better ^ 1, Math.min(left, right), link);
    }

    private long bound(int node, Link link) {
        if (highestScore[node] == NOTHING || (!allowsContained && lowestAlongEnd[node] > link.along.high())) {
            return NOTHING;
        }
        return highestScore[node] + link.gainAfter(lowestAlongEnd[node], lowestAcrossEnd[node]);
    }
}
