package org.caudex.variants.structural;

/**
 * A difference of at least {@link #MIN_LENGTH} bases. Starts and ends are positions in the two texts, on the forward
 * strand. A side that has no bases in the event starts and ends at its breakpoint.
 */
public record StructuralEvent(
        Kind kind, long referenceStart, long referenceEnd, int length, long queryStart, long queryEnd) {
    public static final int MIN_LENGTH = 50;

    public static int compareInReference(StructuralEvent first, StructuralEvent second) {
        int order = Long.compare(first.referenceStart, second.referenceStart);
        order = order != 0 ? order : Long.compare(first.referenceEnd, second.referenceEnd);
        return order != 0 ? order : Long.compare(first.queryStart, second.queryStart);
    }

    /** Outputs write these in lower case. */
    public enum Kind {
        INSERTION,
        DELETION,
        DUPLICATION,
        INVERSION,
        REPLACEMENT,
        RELOCATION,
        TRANSLOCATION
    }
}
