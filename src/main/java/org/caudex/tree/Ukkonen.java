package org.caudex.tree;

import static org.caudex.SuffixTree.NONE;

/**
 * Ukkonen's online construction (1995). Leaves grow by themselves, since their depth comes from the text. A new letter
 * gives a leaf to each pending suffix, longest first, until one is found to go on with that letter already.
 */
final class Ukkonen {
    private final Nodes nodes;
    /** The start of the longest suffix without a leaf. */
    private int pending;
    /** A node on that suffix's path. */
    private int active = Nodes.ROOT;

    Ukkonen(Nodes nodes) {
        this.nodes = nodes;
    }

    int pending() {
        return pending;
    }

    void startRun(int position) {
        pending = position;
    }

    /** Takes in the letter or terminator at the next position. */
    void extend(int position) {
        int code = nodes.letters.code(position);
        int unlinked = NONE;
        for (; pending <= position; pending++) {
            int length = position - pending;
            int below = descend(length);
            boolean present = code != Letters.END
                    && (below == active ? nodes.child(active, code) != NONE : nodes.codeAt(below, length) == code);
            int fork = present || below == active ? active : nodes.split(active, below, length);
            if (unlinked != NONE) {
                nodes.setLink(unlinked, fork);
            }
            if (present) {
                return;
            }
            nodes.attach(fork, Nodes.leaf(pending));
            unlinked = fork == active ? NONE : fork;
            active = active == Nodes.ROOT ? active : nodes.link(active);
        }
    }

    /**
     * Moves the active node down the pending suffix's path, as far as it stays within {@code length} letters. Returns
     * the first node at or past that depth.
     */
    int descend(int length) {
        while (nodes.depth(active) < length) {
            int child = nodes.child(active, nodes.letters.code(pending + nodes.depth(active)));
            if (Nodes.isLeaf(child) || nodes.depth(child) > length) {
                return child;
            }
            active = child;
        }
        return active;
    }
}
