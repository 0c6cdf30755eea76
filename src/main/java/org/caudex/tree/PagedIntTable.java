package org.caudex.tree;

import java.util.Arrays;

/** Rows of a few ints that lie together in memory. It grows by pages, so it never holds much more than it needs. */
final class PagedIntTable {
    private static final int PAGE_SHIFT = 12;
    private static final int PAGE_MASK = (1 << PAGE_SHIFT) - 1;

    private final int width;
    private int[][] pages = new int[1][];
    private int size;

    PagedIntTable(int width) {
        this.width = width;
    }

    int size() {
        return size;
    }

    /** Returns the number of a new row of zeros. */
    int add() {
        if ((size & PAGE_MASK) == 0) {
            int page = size >>> PAGE_SHIFT;
            pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
            pages[page] = new int[width << PAGE_SHIFT];
        }
        return size++;
    }

    int get(int row, int column) {
        return pages[row >>> PAGE_SHIFT][(row & PAGE_MASK) * width + column];
    }

    void set(int row, int column, int value) {
        pages[row >>> PAGE_SHIFT][(row & PAGE_MASK) * width + column] = value;
    }
}
