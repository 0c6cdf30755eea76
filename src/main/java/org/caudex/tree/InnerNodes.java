package org.caudex.tree;

/**
 * The fields of a tree's inner nodes, in four ints a row: first, next, place and link.
 *
 * <p>A position and a row need only 29 bits, so place and link each lend their low 3 to the depth. The few nodes that
 * are too deep for those 6 have them all set, and their place names a row of another table with position and depth.
 */
final class InnerNodes {
    private static final int FIRST = 0;
    private static final int NEXT = 1;
    private static final int PLACE = 2;
    private static final int LINK = 3;

    private static final int LENT_BITS = 3;
    private static final int LENT_MASK = (1 << LENT_BITS) - 1;
    private static final int TOO_DEEP = (1 << 2 * LENT_BITS) - 1;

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
        int lent = Math.min(depth, TOO_DEEP);
        int place = lent < TOO_DEEP ? position : addDeep(depth, position);
        rows.set(row, FIRST, first);
        rows.set(row, PLACE, place << LENT_BITS | lent & LENT_MASK);
        rows.set(row, LINK, lent >>> LENT_BITS);
        return row;
    }

    private int addDeep(int depth, int position) {
        int row = deep.add();
        deep.set(row, DEEP_POSITION, position);
        deep.set(row, DEEP_DEPTH, depth);
        return row;
    }

    private int lentDepth(int row) {
        return (rows.get(row, LINK) & LENT_MASK) << LENT_BITS | rows.get(row, PLACE) & LENT_MASK;
    }

    private int place(int row) {
        return rows.get(row, PLACE) >>> LENT_BITS;
    }

    int depth(int row) {
        int lent = lentDepth(row);
        return lent < TOO_DEEP ? lent : deep.get(place(row), DEEP_DEPTH);
    }

    int position(int row) {
        return lentDepth(row) < TOO_DEEP ? place(row) : deep.get(place(row), DEEP_POSITION);
    }

    /** A row, or -1. It is stored one higher. */
    int link(int row) {
        return (rows.get(row, LINK) >>> LENT_BITS) - 1;
    }

    void setLink(int row, int target) {
        rows.set(row, LINK, (target + 1) << LENT_BITS | rows.get(row, LINK) & LENT_MASK);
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
