package org.caudex.variants.structural;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.caudex.align.Scoring;
import org.caudex.sequence.Records;
import org.caudex.variants.structural.Junction.Breakend;
import org.caudex.variants.structural.StructuralEvent.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the events of blocks that end their contig, and so have one junction. The two junctions of an inversion, of a
 * reciprocal translocation or around a moved piece may lie in two contigs, and are still one event.
 */
final class HalfEvents {
    /** The two sides of a break lie at most this far apart in the reference, as a repeat there may part them. */
    private static final int MAX_BREAK_WIDTH = 10_000;

    /** One side of a half event's junction, with the other. */
    private record Side(int half, Breakend near, Breakend far) {}

    private HalfEvents() {}

    /** Returns the events, with each pair made one. */
    static List<StructuralEvent> paired(List<StructuralEvent> halves, Records reference) {
        halves.sort(StructuralEvent::compareInReference);
        List<Side> sides = new ArrayList<>();
        for (int half = 0; half < halves.size(); half++) {
            Junction junction = halves.get(half).junctions().get(0);
            sides.add(new Side(half, junction.lower(), junction.upper()));
            sides.add(new Side(half, junction.upper(), junction.lower()));
        }
        sides.sort(Comparator.comparingLong(side -> side.near().base()));
        List<StructuralEvent> events = new ArrayList<>();
        BitSet used = new BitSet();
        for (int i = 1; i < sides.size(); i++) {
            Side one = sides.get(i - 1);
            Side other = sides.get(i);
            boolean free = one.half() != other.half() && !used.get(one.half()) && !used.get(other.half());
            if (free && areOneBreak(one.near(), other.near(), reference)) {
                StructuralEvent whole = whole(one, other, halves, reference);
                if (whole != null) {
                    events.add(whole);
                    used.set(one.half());
                    used.set(other.half());
                }
            }
        }
        for (int half = used.nextClearBit(0); half < halves.size(); half = used.nextClearBit(half + 1)) {
            events.add(halves.get(half));
        }
        return events;
    }

    private static boolean areOneBreak(Breakend one, Breakend other, Records reference) {
        long width = (other.position() - one.position()) * (one.endsThere() ? 1 : -1);
        return faceEachOther(one, other, reference) && width >= 0 && width <= MAX_BREAK_WIDTH;
    }

    private static boolean faceEachOther(Breakend one, Breakend other, Records reference) {
        return one.endsThere() != other.endsThere()
                && reference.recordAt(one.base()) == reference.recordAt(other.base());
    }

    /** Returns the event of two halves whose near sides are one break, or null if their far sides are unrelated. */
    private static @Nullable StructuralEvent whole(
            Side one, Side other, List<StructuralEvent> halves, Records reference) {
        StructuralEvent first = halves.get(Math.min(one.half(), other.half()));
        StructuralEvent second = halves.get(Math.max(one.half(), other.half()));
        List<Junction> junctions = new ArrayList<>(first.junctions());
        junctions.addAll(second.junctions());
        long start = (one.far().endsThere() ? other : one).far().position();
        long end = (one.far().endsThere() ? one : other).far().position();
        boolean enclosePiece = faceEachOther(one.far(), other.far(), reference)
                && start < end
                && end - start <= Scoring.MAX_CHAIN_GAP
                && (one.near().position() < start || one.near().position() > end);
        if (enclosePiece) {
            Kind kind = first.kind() == Kind.TRANSLOCATION ? Kind.TRANSLOCATION : Kind.RELOCATION;
            return new StructuralEvent(
                    kind,
                    start,
                    end,
                    (int) (end - start),
                    first.queryStart(),
                    first.queryEnd(),
                    first.reverse(),
                    junctions);
        }
        return areOneBreak(one.far(), other.far(), reference) ? first.withJunctions(junctions) : null;
    }
}
