package org.caudex.format.delta;

import java.util.Arrays;

/**
 * Finds a link's best predecessor, exactly, by branch and bound. The leaves hold links in the order of their ends, and
 * each node a {@link LinkSummary}. Along one sequence a node's score bound is tight unless the successor's start or end
 * falls among its ends, so a search follows O(log n) paths, and beyond them only those to chains of equal score.
 */
final class PredecessorTree {
    private static final int LEAF_SIZE = 8;

    private final Link[] links;
    private final int[] leafOf;

    private final Link[] members;
    private final byte[] memberCounts;

    /** Node 1 is the root, and the children of node n are 2n and 2n + 1. A node without links is null. */
    private final LinkSummary[] nodes;

    private final int firstLeaf;

    /** Starts empty, with room for these links. */
    PredecessorTree(Link[] links) {
        this.links = links;
        int leaves = (links.length + LEAF_SIZE - 1) / LEAF_SIZE;
        firstLeaf = Integer.highestOneBit(2 * leaves - 1);
        nodes = new LinkSummary[2 * firstLeaf];
        members = new Link[links.length];
        memberCounts = new byte[leaves];
        leafOf = new int[links.length];
        int[] order = links[0].collinear ? byBothEnds(links) : byEnd(links);
        for (int i = 0; i < order.length; i++) {
            leafOf[order[i]] = i / LEAF_SIZE;
        }
    }

    /** Links with one end are ordered by their place in the other genome, which decides their ties. */
    private static int[] byEnd(Link[] links) {
        return Ordering.of(links.length, i -> links[i].end, i -> links[i].otherEnd);
    }

    /** Z-order, in which neighbours are close in both sequences. Only speed depends on it, so 31 bits of each do. */
    private static int[] byBothEnds(Link[] links) {
        long highest = Arrays.stream(links)
                .mapToLong(link -> Math.max(link.end, link.otherEnd))
                .max()
                .orElseThrow();
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(highest) - (Integer.SIZE - 1));
        return Ordering.of(
                links.length, i -> toEvenBits(links[i].end >> shift) << 1 | toEvenBits(links[i].otherEnd >> shift));
    }

    private static long toEvenBits(long value) {
        long bits = (value | value << 16) & 0x0000_FFFF_0000_FFFFL;
        bits = (bits | bits << 8) & 0x00FF_00FF_00FF_00FFL;
        bits = (bits | bits << 4) & 0x0F0F_0F0F_0F0F_0F0FL;
        bits = (bits | bits << 2) & 0x3333_3333_3333_3333L;
        return (bits | bits << 1) & 0x5555_5555_5555_5555L;
    }

    /** Makes the link with this index a possible predecessor. */
    void add(int index) {
        Link link = links[index];
        int leaf = leafOf[index];
        if (!link.collinear && isOutdone(firstLeaf + leaf, link)) {
            return;
        }
        members[leaf * LEAF_SIZE + memberCounts[leaf]++] = link;
        // A point inside a node's hull is inside the hulls of all its ancestors.
        boolean onHull = true;
        boolean onOtherHull = link.collinear;
        for (int node = firstLeaf + leaf; node > 0; node /= 2) {
            if (nodes[node] == null) {
                nodes[node] = new LinkSummary();
            }
            nodes[node].add(link);
            onHull = onHull && nodes[node].along.hull.add(link.end, link.score);
            onOtherHull = onOtherHull && nodes[node].other.hull.add(link.otherEnd, link.score);
        }
    }

    /** Whether a link to the left has a higher score. It ends no later, so every successor would prefer it. */
    private boolean isOutdone(int leafNode, Link link) {
        for (int node = leafNode; node > 1; node /= 2) {
            if (node % 2 == 1 && nodes[node - 1] != null && nodes[node - 1].highestScore > link.score) {
                return true;
            }
        }
        return false;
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
                link.offer(members[leaf * LEAF_SIZE + i]);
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
