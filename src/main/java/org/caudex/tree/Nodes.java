package org.caudex.tree;

import static org.caudex.SuffixTree.NONE;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * The nodes of a suffix tree, in 4 bytes a leaf and 16 an inner node, after Kurtz (1999).
 *
 * <p>A leaf is twice its suffix's position plus 1, and an inner node twice its row. A node's children that start with a
 * letter form a sorted list, and the last one's "next" is the complement of the parent, so no node stores its parent.
 *
 * <p>A node may have as many leaves with only a terminator on their edge as there are records. Those form a ring of
 * rows of their own, so that nothing ever scans them. The "next" of such a leaf, and the "first" of a node that has
 * any, is the complement of twice a ring row plus 1. The first ring row then keeps the head of the node's list.
 */
final class Nodes {
    static final int ROOT = 0;

    private static final int RING_LEAF = 0;
    private static final int RING_PARENT = 1;
    private static final int RING_PREVIOUS = 2;
    private static final int RING_NEXT = 3;
    private static final int RING_LIST = 4;

    final Letters letters;
    private final InnerNodes inner = new InnerNodes();
    private final PagedIntTable rings = new PagedIntTable(RING_LIST + 1);
    private int[] nextOfLeaves;

    Nodes(Letters letters, int expectedSize) {
        this.letters = letters;
        nextOfLeaves = new int[expectedSize];
        addInner(0, 0);
    }

    static boolean isLeaf(int node) {
        return (node & 1) != 0;
    }

    static int leaf(int position) {
        return 2 * position + 1;
    }

    /** Returns a leaf's position, or an inner node's row. */
    static int indexOf(int node) {
        return node >> 1;
    }

    int innerCount() {
        return inner.size();
    }

    int leafCapacity() {
        return nextOfLeaves.length;
    }

    void reserveLeaves(int size) {
        nextOfLeaves = IntArrays.grow(nextOfLeaves, size);
    }

    /** Adds a node without children or parent, whose string occurs at the position. */
    int addInner(int depth, int position) {
        return addInner(depth, position, ~(2 * inner.size()));
    }

    /** Adds a node without a parent, whose list of children starts with {@code first}. */
    int addInner(int depth, int position, int first) {
        return 2 * inner.add(depth, position, first);
    }

    int depth(int node) {
        return isLeaf(node) ? letters.lettersFrom(indexOf(node)) : inner.depth(indexOf(node));
    }

    /** Returns a position at which the node's string occurs in the text. */
    int position(int node) {
        return isLeaf(node) ? indexOf(node) : inner.position(indexOf(node));
    }

    /** Returns the code of the letter at this depth in the node's string. */
    int codeAt(int node, int depth) {
        return letters.code(position(node) + depth);
    }

    int link(int node) {
        return Math.max(NONE, 2 * inner.link(indexOf(node)));
    }

    void setLink(int node, int target) {
        inner.setLink(indexOf(node), indexOf(target));
    }

    int next(int node) {
        return isLeaf(node) ? nextOfLeaves[indexOf(node)] : inner.next(indexOf(node));
    }

    void setNext(int node, int next) {
        if (isLeaf(node)) {
            nextOfLeaves[indexOf(node)] = next;
        } else {
            inner.setNext(indexOf(node), next);
        }
    }

    /** Returns the ring row that a "first" or "next" field names, or -1 if it names none. */
    private static int ringOf(int reference) {
        return reference < 0 && isLeaf(~reference) ? indexOf(~reference) : -1;
    }

    private int firstRing(int node) {
        return ringOf(inner.first(indexOf(node)));
    }

    /** Returns what follows a child in its parent's list, or the list's head if the child is {@code NONE}. */
    private int after(int parent, int child) {
        if (child != NONE) {
            return next(child);
        }
        int first = inner.first(indexOf(parent));
        return ringOf(first) < 0 ? first : rings.get(ringOf(first), RING_LIST);
    }

    private void setAfter(int parent, int child, int next) {
        if (child != NONE) {
            setNext(child, next);
        } else if (firstRing(parent) < 0) {
            inner.setFirst(indexOf(parent), next);
        } else {
            rings.set(firstRing(parent), RING_LIST, next);
        }
    }

    int firstChild(int node) {
        if (isLeaf(node)) {
            return NONE;
        }
        int ring = firstRing(node);
        return ring < 0 ? Math.max(NONE, after(node, NONE)) : rings.get(ring, RING_LEAF);
    }

    int nextSibling(int node) {
        int next = node == ROOT ? NONE : next(node);
        int ring = ringOf(next);
        if (ring < 0) {
            return Math.max(NONE, next);
        }
        int parent = rings.get(ring, RING_PARENT);
        int following = rings.get(ring, RING_NEXT);
        return following == firstRing(parent) ? Math.max(NONE, after(parent, NONE)) : rings.get(following, RING_LEAF);
    }

    int parent(int node) {
        if (node == ROOT) {
            return NONE;
        }
        int next = next(node);
        while (next >= 0) {
            next = next(next);
        }
        return ringOf(next) < 0 ? ~next : rings.get(ringOf(next), RING_PARENT);
    }

    /** Returns the child of an inner node whose edge starts with this code, or {@code NONE}. */
    int child(int node, int code) {
        int depth = depth(node);
        for (int child = after(node, NONE); child >= 0; child = next(child)) {
            int first = codeAt(child, depth);
            if (first >= code) {
                return first == code ? child : NONE;
            }
        }
        return NONE;
    }

    /** Puts a child in its place among its siblings. One with only a terminator goes after the others of its kind. */
    void attach(int parent, int child) {
        int depth = depth(parent);
        int code = codeAt(child, depth);
        if (code == Letters.END) {
            attachEnd(parent, child);
            return;
        }
        int previous = NONE;
        for (int next = after(parent, NONE); next >= 0 && codeAt(next, depth) < code; next = next(next)) {
            previous = next;
        }
        setNext(child, after(parent, previous));
        setAfter(parent, previous, child);
    }

    /** Gives a node all its children, which are chained in order from the head on, terminator leaves among them. */
    void setChain(int parent, int head) {
        int child = head;
        while (child >= 0 && isLeaf(child) && depth(child) == depth(parent)) {
            int next = next(child);
            attachEnd(parent, child);
            child = next;
        }
        setAfter(parent, NONE, child);
    }

    void attachEnd(int parent, int leaf) {
        int row = rings.add();
        int first = firstRing(parent);
        rings.set(row, RING_LEAF, leaf);
        rings.set(row, RING_PARENT, parent);
        if (first < 0) {
            makeFirstRing(parent, row);
            connect(row, row);
        } else {
            connect(rings.get(first, RING_PREVIOUS), row);
            connect(row, first);
        }
        setNext(leaf, ~leaf(row));
    }

    private void makeFirstRing(int parent, int row) {
        rings.set(row, RING_LIST, after(parent, NONE));
        inner.setFirst(indexOf(parent), ~leaf(row));
    }

    private void connect(int row, int next) {
        rings.set(row, RING_NEXT, next);
        rings.set(next, RING_PREVIOUS, row);
    }

    /** Puts a new inner node of this depth on the edge into a child, and returns it. */
    int split(int parent, int child, int depth) {
        int middle = addInner(depth, position(child));
        replace(parent, child, middle);
        attach(middle, child);
        return middle;
    }

    private void replace(int parent, int child, int replacement) {
        setAfter(parent, before(parent, child), replacement);
        setNext(replacement, next(child));
    }

    private int before(int parent, int child) {
        int previous = NONE;
        while (after(parent, previous) != child) {
            previous = after(parent, previous);
        }
        return previous;
    }

    /** Takes a leaf out, and its parent too if that is left with one child. Their rows are not used again. */
    void removeLeaf(int leaf) {
        int parent = parent(leaf);
        int ring = ringOf(next(leaf));
        if (ring < 0) {
            setAfter(parent, before(parent, leaf), next(leaf));
        } else {
            removeRing(parent, ring);
        }
        if (parent != ROOT && nextSibling(firstChild(parent)) == NONE) {
            replace(parent(parent), parent, firstChild(parent));
        }
    }

    private void removeRing(int parent, int ring) {
        int following = rings.get(ring, RING_NEXT);
        connect(rings.get(ring, RING_PREVIOUS), following);
        if (following == ring) {
            inner.setFirst(indexOf(parent), rings.get(ring, RING_LIST));
        } else if (firstRing(parent) == ring) {
            makeFirstRing(parent, following);
        }
    }

    /**
     * Walks a subtree without a stack. It calls {@code enter} on each node, visits the children if that returns true,
     * and then calls {@code leave}.
     */
    void walk(int top, IntPredicate enter, IntConsumer leave) {
        int node = top;
        while (true) {
            int child = enter.test(node) ? firstChild(node) : NONE;
            while (child == NONE) {
                leave.accept(node);
                if (node == top) {
                    return;
                }
                child = nextSibling(node);
                node = child == NONE ? parent(node) : node;
            }
            node = child;
        }
    }
}
