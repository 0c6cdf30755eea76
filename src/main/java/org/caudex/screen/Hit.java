package org.caudex.screen;

import java.util.List;

/**
 * A stretch of a read, and one place in the contaminants where it stands.
 *
 * @param record as {@link Contaminants} numbers them
 * @param reverse whether it is the stretch's reverse complement that stands there
 */
public record Hit(int start, int end, int record, int recordStart, boolean reverse) {
    /** A hit has this record start if its place is not known, as in a screening index. */
    public static final int NO_PLACE = -1;

    public int length() {
        return end - start;
    }

    /** Sorts the hits by start, and drops those that lie inside another. Of equal ones the first stays. */
    static void keepMaximal(List<Hit> hits) {
        hits.sort((a, b) -> a.start != b.start ? Integer.compare(a.start, b.start) : Integer.compare(b.end, a.end));
        int kept = 0;
        for (int i = 0; i < hits.size(); i++) {
            if (kept == 0 || hits.get(i).end > hits.get(kept - 1).end) {
                hits.set(kept++, hits.get(i));
            }
        }
        hits.subList(kept, hits.size()).clear();
    }

    /** Returns how many positions lie in these hits, which must have passed {@link #keepMaximal}. */
    static int covered(List<Hit> hits) {
        int covered = 0;
        int reached = 0;
        for (Hit hit : hits) {
            covered += hit.end - Math.max(reached, hit.start);
            reached = hit.end;
        }
        return covered;
    }
}
