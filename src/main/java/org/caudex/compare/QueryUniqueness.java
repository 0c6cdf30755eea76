package org.caudex.compare;

/**
 * Tells which of all the reference-unique matches of some query text are unique in that text too. A second copy of a
 * match's string would extend to another such match, whose reference interval holds the first one's.
 */
final class QueryUniqueness {
    private QueryUniqueness() {}

    /** Returns whether each match is unique. The second argument comes from {@link MatchList#byReference}. */
    static boolean[] of(MatchList matches, long[] byReference) {
        boolean[] unique = new boolean[matches.size()];
        long reached = 0;
        int farthest = -1;
        for (long entry : byReference) {
            int match = (int) entry;
            long end = matches.reference(match) + matches.length(match);
            if (farthest >= 0 && end >= reached && matches.reference(farthest) == matches.reference(match)) {
                unique[farthest] = false;
            }
            if (end > reached) {
                unique[match] = true;
                farthest = match;
                reached = end;
            }
        }
        return unique;
    }
}
