package org.caudex.variants.structural;

/**
 * A place at which the query passes from one stretch of the reference to another that does not follow it.
 *
 * @param lower the side that comes first in the reference
 * @param queryPosition a position of the query's record that has the junction
 */
public record Junction(Breakend lower, Breakend upper, long queryPosition) {
    /**
     * One side of a junction.
     *
     * @param position the border between two bases of the reference's text
     * @param endsThere whether the aligned stretch lies before that border, and not after it
     */
    public record Breakend(long position, boolean endsThere) {
        /** Returns the position of the aligned base beside the border. */
        public long base() {
            return endsThere ? position - 1 : position;
        }
    }

    static Junction of(Breakend one, Breakend other, long queryPosition) {
        return one.base() <= other.base()
                ? new Junction(one, other, queryPosition)
                : new Junction(other, one, queryPosition);
    }
}
