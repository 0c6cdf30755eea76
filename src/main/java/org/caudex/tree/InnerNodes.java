package org.caudex.tree;

/**
 * The fields of a tree's inner nodes, in a row of four ints each: the first child, the next sibling, the place of the
 * node's string in the text, and the suffix link.
 *
 * <p>A position and a row need only 29 bits, so the low 3 bits of place and of link together hold the depth. A node
 * that is too deep for those 6 bits has them all set, and its place names a row of another table with position and
 * depth.
 */
final class InnerNodes {
    private static final int FIRST = 0;
    private static final int NEXT = 1;
    private static final int PLACE = 2;
    private static final int LINK = 3;

    private static final int DEPTH_BITS = 3;
    private static final int DEPTH_MASK = (1 << DEPTH_BITS) - 1;
    private static final int TOO_DEEP = (1 << 2 * DEPTH_BITS) - 1;

    private static final int DEEP_POSITION = 0;
    private static final int DEEP_DEPTH = 1;

    private final PagedIntTable rows = new PagedIntTable(LINK + 1);
    private final PagedIntTable deep = new PagedIntTable(DEEP_DEPTH + 1);

    int size() {
        return rows.size();
    }

    /** Returns the row of a new node without a link. */
    int add(int depth, int position, int first) {
        int row = rows.add();
        int shortDepth = Math.min(depth, TOO_DEEP);
        int place = shortDepth < TOO_DEEP ? position : addDeep(depth, position);
        rows.set(row, FIRST, first);
        rows.set(row, PLACE, place << DEPTH_BITS | shortDepth & DEPTH_MASK);
        rows.set(row, LINK, shortDepth >>> DEPTH_BITS);
        return row;
    }

    private int addDeep(int depth, int position) {
        int row = deep.add();
        deep.set(row, DEEP_POSITION, position);
        deep.set(row, DEEP_DEPTH, depth);
        return row;
    }

    private int shortDepth(int row) {
        return (rows.get(row, LINK) & DEPTH_MASK) << DEPTH_BITS | rows.get(row, PLACE) & DEPTH_MASK;
    }

    private int place(int row) {
        return rows.get(row, PLACE) >>> DEPTH_BITS;
    }

    int depth(int row) {
        int shortDepth = shortDepth(row);
        return shortDepth < TOO_DEEP ? shortDepth : deep.get(place(row), DEEP_DEPTH);
    }

    int position(int row) {
        return shortDepth(row) < TOO_DEEP ? place(row) : deep.get(place(row), DEEP_POSITION);
    }

    /** Returns the row of the link's target, or -1. It is stored plus 1, so that a new row of zeros has no link. */
    int link(int row) {
        return (rows.get(row, LINK) >>> DEPTH_BITS) - 1;
    }

    void setLink(int row, int target) {
        rows.set(row, LINK, (target + 1) << DEPTH_BITS | rows.get(row, LINK) & DEPTH_MASK);
    }

    int first(int row) {
        return rows.get(row, FIRST);
    }

    void setFirst(int row, int first) {
        rows.set(row, FIRST, first);
    }

    int next(int row) {
        return rows.get(row, NEXT);
    }

    void setNext(int row, int next) {
        rows.set(row, NEXT, next);
    }
}
