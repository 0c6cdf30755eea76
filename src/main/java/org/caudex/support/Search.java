package org.caudex.support;

import java.util.function.LongPredicate;

/** Binary search by a predicate, for code that is not hot enough to mind a call for each step. */
public final class Search {
    private Search() {}

    /**
     * Returns the first value from {@code from} on that passes a test, or {@code to} if none does. Once a value
     * passes, all later ones must.
     */
    public static long firstWhere(long from, long to, LongPredicate holds) {
        long low = from;
        long high = to;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
