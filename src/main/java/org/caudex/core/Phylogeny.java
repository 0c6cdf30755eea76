package org.caudex.core;

import java.util.Arrays;
import java.util.List;

/**
 * An unrooted tree of genomes, as arrays over its nodes. The genomes are the first nodes, each parent comes after its
 * children, and the last node is the one that the tree hangs from.
 *
 * @param parents -1 for that last node, and for a genome that was left out
 * @param lengths of the branch from each node to its parent, in SNPs
 */
public record Phylogeny(int genomes, List<Integer> parents, List<Double> lengths) {
    /** Takes the nodes of a walk from the last node down. */
    public interface Visitor {
        void enter(int node, boolean firstChild);

        void leave(int node);
    }

    public int top() {
        return parents.size() - 1;
    }

    public boolean holds(int genome) {
        return parents.get(genome) >= 0;
    }

    /** This uses no recursion, since the tree of a serial outbreak is as deep as it is wide. */
    public void walk(Visitor visitor) {
        int[] firstChild = new int[parents.size()];
        int[] nextSibling = new int[parents.size()];
        Arrays.fill(firstChild, -1);
        for (int node = top() - 1; node >= 0; node--) {
            if (parents.get(node) >= 0) {
                nextSibling[node] = firstChild[parents.get(node)];
                firstChild[parents.get(node)] = node;
            }
        }
        int node = top();
        for (boolean first = true; ; first = false) {
            for (visitor.enter(node, first); firstChild[node] >= 0; visitor.enter(node, true)) {
                node = firstChild[node];
            }
            for (visitor.leave(node); node != top() && nextSibling[node] < 0; visitor.leave(node)) {
                node = parents.get(node);
            }
            if (node == top()) {
                return;
            }
            node = nextSibling[node];
        }
    }
}
