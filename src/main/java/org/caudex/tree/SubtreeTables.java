package org.caudex.tree;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.caudex.SuffixTree;
import org.caudex.support.RangeMinimum;

/**
 * Tables for constant-time queries on subtrees: the leaves in order, and each node's range of them. The lowest common
 * ancestor is the shallowest of the nodes at which neighbouring leaves branch apart. Records are counted as Hui (1992)
 * does: all leaves, less one at the ancestor of every two successive leaves of one record.
 */
final class SubtreeTables {
    private final IntArrayList leaves = new IntArrayList();
    /** Holds for each leaf its lowest common ancestor with the leaf before it. */
    private final IntArrayList forks = new IntArrayList();

    private final int[] rankOfLeaves;
    private final int[] starts;
    private final int[] ends;
    private final int[] repeatedRecords;
    private final Nodes nodes;
    private final RangeMinimum shallowest;
    private int fork = Nodes.ROOT;
    private boolean climbing;

    SubtreeTables(Nodes nodes) {
        this.nodes = nodes;
        rankOfLeaves = new int[nodes.leafCapacity()];
        starts = new int[nodes.innerCount()];
        ends = new int[starts.length];
        repeatedRecords = new int[starts.length];
        nodes.walk(Nodes.ROOT, this::enter, this::leave);
        shallowest = new RangeMinimum(leaves.size(), rank -> nodes.depth(forks.getInt(rank)));
        countRepeatedRecords();
    }

    private boolean enter(int node) {
        if (climbing) {
            fork = nodes.parent(node);
            climbing = false;
        }
        if (Nodes.isLeaf(node)) {
            rankOfLeaves[Nodes.indexOf(node)] = leaves.size();
            leaves.add(node);
            forks.add(fork);
        } else {
            starts[Nodes.indexOf(node)] = leaves.size();
        }
        return true;
    }

    private void leave(int node) {
        climbing = true;
        if (!Nodes.isLeaf(node)) {
            ends[Nodes.indexOf(node)] = leaves.size();
        }
    }

    private void countRepeatedRecords() {
        Int2IntOpenHashMap lastLeafOfRecord = new Int2IntOpenHashMap();
        lastLeafOfRecord.defaultReturnValue(SuffixTree.NONE);
        for (int rank = 0; rank < leaves.size(); rank++) {
            int leaf = leaves.getInt(rank);
            int previous = lastLeafOfRecord.put(
                    nodes.letters.occurrence(Nodes.indexOf(leaf)).record(), leaf);
            if (previous != SuffixTree.NONE) {
                repeatedRecords[Nodes.indexOf(lowestCommonAncestor(previous, leaf))]++;
            }
        }
        nodes.walk(Nodes.ROOT, node -> true, node -> {
            if (node != Nodes.ROOT && !Nodes.isLeaf(node)) {
                repeatedRecords[Nodes.indexOf(nodes.parent(node))] += repeatedRecords[Nodes.indexOf(node)];
            }
        });
    }

    private int start(int node) {
        return (Nodes.isLeaf(node) ? rankOfLeaves : starts)[Nodes.indexOf(node)];
    }

    int leafCount(int node) {
        return Nodes.isLeaf(node) ? 1 : ends[Nodes.indexOf(node)] - start(node);
    }

    int leaf(int node, int index) {
        return leaves.getInt(start(node) + index);
    }

    int recordCount(int node) {
        return Nodes.isLeaf(node) ? 1 : leafCount(node) - repeatedRecords[Nodes.indexOf(node)];
    }

    int lowestCommonAncestor(int node, int other) {
        if (node == other || node == Nodes.ROOT || other == Nodes.ROOT) {
            return node == other ? node : Nodes.ROOT;
        }
        int start = Math.min(start(node), start(other));
        int end = Math.max(start(node) + leafCount(node), start(other) + leafCount(other));
        return forks.getInt(shallowest.placeOfMinimum(start + 1, end));
    }
}
