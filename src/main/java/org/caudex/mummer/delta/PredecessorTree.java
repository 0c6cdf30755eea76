package org.caudex.mummer.delta;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Finds a link's best predecessor, exactly, by branch and bound. The leaves hold links, and each node a {@link
 * LinkSummary}. The links are in an order that makes the score bounds tight in all but O(log n) nodes, so a search
 * follows the paths to those, and beyond them only paths to chains as good as the best.
 */
final class PredecessorTree {
    private static final int LEAF_SIZE = 8;

    /** Which ends of the links can overlap a successor. */
    private enum Overlap {
        ALONG,
        OTHER,
        BOTH
    }

    private final Link[] links;
    private final Overlap overlap;
    private final int[] leafOf;

    /** Holds the indexes of the links that were added, leaf by leaf. */
    private final int[] members;

    private final byte[] memberCounts;

    /** Node 1 is the root, and the children of node n are 2n and 2n + 1. A node without links is null. */
    private final LinkSummary[] nodes;

    private final int firstLeaf;

    /** Starts empty, with room for these links. */
    private PredecessorTree(Link[] links, Overlap overlap, int[] order) {
        this.links = links;
        this.overlap = overlap;
        int leaves = (links.length + LEAF_SIZE - 1) / LEAF_SIZE;
        firstLeaf = Integer.highestOneBit(2 * leaves - 1);
        nodes = new LinkSummary[2 * firstLeaf];
        members = new int[links.length];
        memberCounts = new byte[leaves];
        leafOf = new int[links.length];
        for (int i = 0; i < order.length; i++) {
            leafOf[order[i]] = i / LEAF_SIZE;
        }
    }

    /** Makes a tree for chains along one sequence. The end in the other sequence orders links that end together. */
    static PredecessorTree byEnd(Link[] links) {
        return new PredecessorTree(
                links, Overlap.ALONG, Ordering.of(links.length, i -> links[i].end, i -> links[i].otherEnd));
    }

    /** Makes a tree for collinear links that are added only once they end before every successor's start. */
    static PredecessorTree byOtherEnd(Link[] links) {
        return new PredecessorTree(
                links, Overlap.OTHER, Ordering.of(links.length, i -> links[i].otherEnd, i -> links[i].end));
    }

    /**
     * Makes a tree for collinear links that overlap their successors. A link's diagonal tells in which sequence the
     * overlap is longer.
     */
    static PredecessorTree byDiagonal(Link[] links) {
        return new PredecessorTree(
                links, Overlap.BOTH, Ordering.of(links.length, i -> links[i].end - links[i].otherEnd));
    }

    /** Makes the link with this index a possible predecessor. */
    void add(int index) {
        Link link = links[index];
        int leaf = leafOf[index];
        if (overlap != Overlap.BOTH && isDominated(firstLeaf + leaf, link)) {
            return;
        }
        members[leaf * LEAF_SIZE + memberCounts[leaf]++] = index;
        // A point inside a node's hull is inside the hulls of all its ancestors.
        boolean onHull = overlap != Overlap.OTHER;
        boolean onOtherHull = overlap != Overlap.ALONG;
        for (int node = firstLeaf + leaf; node > 0; node /= 2) {
            if (nodes[node] == null) {
                nodes[node] = new LinkSummary();
            }
            nodes[node].add(link);
            onHull = onHull && nodes[node].along.hull.add(link.end, link.score);
            onOtherHull = onOtherHull && nodes[node].other.hull.add(link.otherEnd, link.score);
        }
    }

    /** Tells whether a link to the left has a higher score. It ends no later, so every successor would prefer it. */
    private boolean isDominated(int leafNode, Link link) {
        for (int node = leafNode; node > 1; node /= 2) {
            if (node % 2 == 1 && nodes[node - 1] != null && nodes[node - 1].highestScore > link.score) {
                return true;
            }
        }
        return false;
    }

    /** Returns the links that were added, without most of those that a link to their left now dominates. */
    List<Link> notDominated() {
        List<Link> kept = new ArrayList<>();
        long highestToTheLeft = Long.MIN_VALUE;
        for (int leaf = 0; leaf < memberCounts.length; leaf++) {
            for (int i = 0; i < memberCounts[leaf]; i++) {
                Link link = links[members[leaf * LEAF_SIZE + i]];
                if (link.score >= highestToTheLeft) {
                    kept.add(link);
                }
            }
            if (memberCounts[leaf] > 0) {
                highestToTheLeft = Math.max(highestToTheLeft, nodes[firstLeaf + leaf].highestScore);
            }
        }
        return kept;
    }

    /** Removes the links that end before the position, and passes their indexes to the consumer. */
    void removeEndedBefore(long position, IntConsumer removed) {
        removeEndedBefore(1, position, removed);
    }

    private void removeEndedBefore(int node, long position, IntConsumer removed) {
        LinkSummary summary = nodes[node];
        if (summary == null || !summary.anyEndsBefore(position)) {
            return;
        }
        summary.clear();
        if (node >= firstLeaf) {
            refillLeaf(node - firstLeaf, position, removed);
        } else {
            for (int child = 2 * node; child <= 2 * node + 1; child++) {
                removeEndedBefore(child, position, removed);
                if (nodes[child] != null) {
                    summary.addAll(nodes[child]);
                }
            }
        }
        if (summary.isEmpty()) {
            nodes[node] = null;
        }
    }

    private void refillLeaf(int leaf, long position, IntConsumer removed) {
        LinkSummary summary = nodes[firstLeaf + leaf];
        int count = memberCounts[leaf];
        memberCounts[leaf] = 0;
        for (int i = 0; i < count; i++) {
            int index = members[leaf * LEAF_SIZE + i];
            Link link = links[index];
            if (link.end < position) {
                removed.accept(index);
            } else {
                members[leaf * LEAF_SIZE + memberCounts[leaf]++] = index;
                summary.add(link);
                summary.along.hull.add(link.end, link.score);
                summary.other.hull.add(link.otherEnd, link.score);
            }
        }
    }

    void findPredecessor(Link link) {
        search(1, bound(1, link), link);
    }

    private void search(int node, long bound, Link link) {
        if (bound < link.score || !nodes[node].mayImprove(link, bound)) {
            return;
        }
        if (node >= firstLeaf) {
            int leaf = node - firstLeaf;
            for (int i = 0; i < memberCounts[leaf]; i++) {
                link.offer(links[members[leaf * LEAF_SIZE + i]]);
            }
            return;
        }
        long left = bound(2 * node, link);
        long right = bound(2 * node + 1, link);
        boolean leftFirst = left == right && left >= link.score
                ? nodes[2 * node].spreadBound(link, left) <= nodes[2 * node + 1].spreadBound(link, right)
                : left > right;
        int first = leftFirst ? 2 * node : 2 * node + 1;
        search(first, Math.max(left, right), link);
        search(first ^ 1, Math.min(left, right), link);
    }

    private long bound(int node, Link link) {
        return nodes[node] == null ? Long.MIN_VALUE : nodes[node].scoreBound(link);
    }
}
