package org.caudex.tree;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.caudex.Occurrence;
import org.caudex.SuffixTree;
import org.jspecify.annotations.Nullable;

/** Answers the queries of a {@link SuffixTree} from its {@link Nodes}, however those were built. */
class NodeTree implements SuffixTree {
    private Nodes nodes;
    private volatile @Nullable SubtreeTables tables;

    NodeTree(Nodes nodes) {
        this.nodes = nodes;
    }

    final Nodes nodes() {
        return nodes;
    }

    /** Drops the tables that were prepared for queries. A tree that changes calls this after every change. */
    final void reset(Nodes current) {
        nodes = current;
        if (tables != null) {
            tables = null;
        }
    }

    private SubtreeTables tables() {
        SubtreeTables ready = tables;
        return ready != null ? ready : prepareTables();
    }

    private synchronized SubtreeTables prepareTables() {
        if (tables == null) {
            tables = new SubtreeTables(nodes);
        }
        return tables;
    }

    @Override
    public int root() {
        return Nodes.ROOT;
    }

    @Override
    public boolean isLeaf(int node) {
        return Nodes.isLeaf(node);
    }

    @Override
    public int firstChild(int node) {
        return nodes.firstChild(node);
    }

    @Override
    public int nextSibling(int node) {
        return nodes.nextSibling(node);
    }

    @Override
    public int child(int node, byte letter) {
        return isLeaf(node) ? NONE : nodes.child(node, nodes.letters.alphabet().code(letter));
    }

    @Override
    public int parent(int node) {
        return nodes.parent(node);
    }

    @Override
    public int depth(int node) {
        return nodes.depth(node);
    }

    @Override
    public long edgeStart(int node) {
        return node == Nodes.ROOT ? 0 : (long) nodes.position(node) + depth(parent(node));
    }

    @Override
    public long edgeEnd(int node) {
        return (long) nodes.position(node) + depth(node);
    }

    @Override
    public byte letter(long position) {
        return nodes.letters.letter(Math.toIntExact(position));
    }

    @Override
    public int suffixLink(int node) {
        return isLeaf(node) ? NONE : nodes.link(node);
    }

    @Override
    public Occurrence suffix(int leaf) {
        if (!isLeaf(leaf)) {
            throw new IllegalArgumentException("node " + leaf + " is no leaf");
        }
        return nodes.letters.occurrence(nodes.position(leaf));
    }

    @Override
    public void walkTopDown(int top, IntPredicate visitor) {
        nodes.walk(top, visitor, node -> {});
    }

    @Override
    public void walkBottomUp(int top, IntConsumer visitor) {
        nodes.walk(top, node -> true, visitor);
    }

    @Override
    public int lowestCommonAncestor(int node, int other) {
        return tables().lowestCommonAncestor(node, other);
    }

    @Override
    public int leafCount(int node) {
        return tables().leafCount(node);
    }

    @Override
    public int recordCount(int node) {
        return tables().recordCount(node);
    }

    @Override
    public int find(byte[] pattern) {
        Cursor cursor = new Cursor(pattern);
        cursor.extend(0);
        return cursor.length == pattern.length ? cursor.below : NONE;
    }

    @Override
    public int count(byte[] pattern) {
        int node = find(pattern);
        return node == NONE ? 0 : leafCount(node);
    }

    @Override
    public List<Occurrence> occurrences(byte[] pattern, int k) {
        int node = find(pattern);
        return IntStream.range(0, node == NONE ? 0 : Math.min(k, leafCount(node)))
                .mapToObj(index -> suffix(tables().leaf(node, index)))
                .toList();
    }

    @Override
    public int recordsHolding(byte[] pattern) {
        int node = find(pattern);
        return node == NONE ? 0 : recordCount(node);
    }

    @Override
    public int[] matchingStatistics(byte[] query) {
        int[] lengths = new int[query.length];
        Cursor cursor = new Cursor(query);
        for (int start = 0; start < query.length; start++) {
            cursor.extend(start);
            lengths[start] = cursor.length;
            cursor.dropFirstLetter(start + 1);
        }
        return lengths;
    }

    /**
     * The place in the tree of a stretch of a query: on the edge from {@code above} into {@code below}, or at a node.
     */
    private final class Cursor {
        private final byte[] query;
        private int above = Nodes.ROOT;
        private int below = Nodes.ROOT;
        private int length;

        Cursor(byte[] query) {
            this.query = query;
        }

        void extend(int start) {
            while (start + length < query.length) {
                int code = nodes.letters.alphabet().code(query[start + length]);
                int next = above == below ? nodes.child(above, code) : below;
                if (next == NONE || length == depth(next) || nodes.codeAt(next, length) != code) {
                    return;
                }
                below = next;
                if (++length == depth(below) && !isLeaf(below)) {
                    above = below;
                }
            }
        }

        /** Follows the suffix link, then goes down by whole edges, since the letters are known to be there. */
        void dropFirstLetter(int newStart) {
            length = Math.max(0, length - 1);
            above = above == Nodes.ROOT ? above : nodes.link(above);
            below = above;
            while (above == below && depth(above) < length) {
                below = child(above, query[newStart + depth(above)]);
                above = isLeaf(below) || depth(below) > length ? above : below;
            }
        }
    }
}
