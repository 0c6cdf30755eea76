package org.caudex.locate;

import java.util.List;

/**
 * How to search for a query with up to k mismatches. The windows do not overlap, and their allowances, each plus one,
 * add up to k + 1. So every occurrence keeps within the allowance of at least one window.
 *
 * @param byNeighbours whether each string within a window's allowance is looked up in the prefix table; else the
 *     windows are k + 1 exact pieces of equal length, found by binary search
 * @param cost the expected work, where checking one candidate costs 1
 */
record SearchScheme(List<Window> windows, boolean byNeighbours, double cost) {
    /** A stretch of the query, and the mismatches that it may have. */
    record Window(int from, int to, int allowance) {}
}
