package org.caudex.tree;

import static org.caudex.SuffixTree.NONE;

import org.caudex.sequence.Text;

/**
 * McCreight's construction (1976). Suffixes go in longest first. A suffix's fork (the paper's "head") is the node at
 * which it leaves the tree. Each suffix starts at the suffix link of the previous fork, so no letter is compared twice.
 */
final class McCreight {
    private final Text text;
    private final Nodes nodes;

    McCreight(Text text, Nodes nodes) {
        this.text = text;
        this.nodes = nodes;
    }

    void addRun(int start, int end) {
        int fork = Nodes.ROOT;
        for (int suffix = start; suffix <= end; suffix++) {
            if (fork != Nodes.ROOT && nodes.link(fork) == NONE) {
                nodes.setLink(fork, rescan(fork, suffix));
            }
            fork = scan(fork == Nodes.ROOT ? fork : nodes.link(fork), suffix);
            nodes.attach(fork, Nodes.leaf(suffix));
        }
    }

    /**
     * Returns the node for a new fork's string without its first letter. That string is in the tree, so whole edges are
     * skipped.
     */
    private int rescan(int fork, int suffix) {
        int parent = nodes.parent(fork);
        int node = parent == Nodes.ROOT ? parent : nodes.link(parent);
        int depth = nodes.depth(fork) - 1;
        while (nodes.depth(node) < depth) {
            int child = nodes.child(node, text.code((long) suffix + nodes.depth(node)));
            node = Nodes.isLeaf(child) || nodes.depth(child) > depth ? nodes.split(node, child, depth) : child;
        }
        return node;
    }

    /** Compares on from a node, and returns the node at which the suffix leaves the tree. */
    private int scan(int from, int suffix) {
        int node = from;
        while (true) {
            int depth = nodes.depth(node);
            int child = nodes.child(node, nodes.letters.code(suffix + depth));
            if (child == NONE) {
                return node;
            }
            int edge = nodes.depth(child) - depth;
            int shared = text.commonPrefix((long) suffix + depth, (long) nodes.position(child) + depth, edge);
            if (shared < edge || Nodes.isLeaf(child)) {
                return nodes.split(node, child, depth + shared);
            }
            node = child;
        }
    }
}
