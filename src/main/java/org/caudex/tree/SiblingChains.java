package org.caudex.tree;

import org.caudex.support.KeySorter;

/**
 * Sets the "next" fields of {@link Nodes} in batches, so that the cache misses overlap. Leaves and inner nodes have a
 * batch each, which spares an unpredictable branch. If a node is given two values, the later one holds.
 */
final class SiblingChains {
    private static final int CAPACITY = 1 << 9;

    private final Nodes nodes;
    // An entry has the value of "next" in its high 32 bits, and the node in its low 32.
    private final long[] ofLeaves = new long[CAPACITY];
    private final long[] ofInner = new long[CAPACITY];
    private int leafCount;
    private int innerCount;

    SiblingChains(Nodes nodes) {
        this.nodes = nodes;
    }

    void connect(int node, int next) {
        long entry = KeySorter.entry(next, node);
        ofLeaves[leafCount] = entry;
        ofInner[innerCount] = entry;
        leafCount += node & 1;
        innerCount += ~node & 1;
        if (leafCount + innerCount == CAPACITY) {
            flush();
        }
    }

    void flush() {
        write(ofLeaves, leafCount);
        write(ofInner, innerCount);
        leafCount = 0;
        innerCount = 0;
    }

    private void write(long[] entries, int count) {
        for (int i = 0; i < count; i++) {
            nodes.setNext((int) entries[i], (int) KeySorter.key(entries[i]));
        }
    }
}
