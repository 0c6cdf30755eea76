package org.caudex.variants.structural;

import java.util.List;

/**
 * A difference of at least {@link #MIN_LENGTH} bases. Starts and ends are positions in the two texts, on the forward
 * strand. A side that has no bases in the event starts and ends at its breakpoint.
 *
 * @param reverse whether the query's stretch is read along its reverse strand
 * @param junctions those that were seen of an inverted or moved piece; an event within a chain lists none
 */
public record StructuralEvent(
        Kind kind,
        long referenceStart,
        long referenceEnd,
        int length,
        long queryStart,
        long queryEnd,
        boolean reverse,
        List<Junction> junctions) {
    public static final int MIN_LENGTH = 50;

    /** Returns whether only one of its junctions was seen, so that its kind and its other end are a guess. */
    public boolean isPartial() {
        return junctions.size() == 1;
    }

    StructuralEvent withJunctions(List<Junction> seen) {
        return new StructuralEvent(kind, referenceStart, referenceEnd, length, queryStart, queryEnd, reverse, seen);
    }

    public static int compareInReference(StructuralEvent first, StructuralEvent second) {
        int order = Long.compare(first.referenceStart, second.referenceStart);
        order = order != 0 ? order : Long.compare(first.referenceEnd, second.referenceEnd);
        order = order != 0 ? order : first.kind.compareTo(second.kind);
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
