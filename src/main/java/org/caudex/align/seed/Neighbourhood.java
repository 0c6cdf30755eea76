package org.caudex.align.seed;

/** The stretch of the reference in which a stretch of the query would continue a chain beside it, on that strand. */
public record Neighbourhood(long from, long to, boolean reverse) {
    public boolean holds(long position, boolean reverseStrand) {
        return reverse == reverseStrand && from <= position && position < to;
    }
}
