package org.caudex.variants.structural;

import static org.caudex.variants.structural.StructuralEvent.MIN_LENGTH;

import java.util.ArrayList;
import java.util.List;
import org.caudex.align.AlignedGenomes;
import org.caudex.sequence.Records;
import org.caudex.variants.structural.StructuralEvent.Kind;
import org.jspecify.annotations.Nullable;

/** Names the event, if any, by which a block does not follow its neighbours in the query. */
final class MovedBlocks {
    /** An alignment that stops so near the end of a contig has reached it, but for a repeat or a ragged end. */
    private static final int CONTIG_END = 1000;

    /** Short contigs get this distance, since they often overlap their neighbours by an assembler's k-mer. */
    private static final int SHORT_CONTIG_END = 200;

    /** A shorter piece at a contig's end is too little to show that all up to its place is inverted. */
    private static final int MIN_INVERTED_END = 1000;

    private final AlignedGenomes genomes;
    private final Records records;
    private final List<StructuralEvent> events;
    /** Inversions are kept apart, since each of the two breakpoints may report one, as when they lie in two contigs. */
    private final List<StructuralEvent> inversions = new ArrayList<>();

    /** For each reference record, where its first alignment starts and its last one ends. */
    private final long[] alignedStarts;

    private final long[] alignedEnds;

    MovedBlocks(AlignedGenomes genomes, List<StructuralEvent> events) {
        this.genomes = genomes;
        this.records = genomes.reference().records();
        this.events = events;
        alignedStarts = new long[records.count()];
        alignedEnds = new long[records.count()];
    }

    /** Must be called for the block of each alignment, in the order of the reference. */
    void noteAligned(SyntenyBlock block) {
        if (alignedEnds[block.record] == 0) {
            alignedStarts[block.record] = block.referenceStart;
        }
        alignedEnds[block.record] = block.referenceEnd;
    }

    /** Reports the block as an event if it is one, and returns whether it is. */
    boolean explain(SyntenyBlock block) {
        SyntenyBlock before = joinedNeighbour(block, false);
        SyntenyBlock after = joinedNeighbour(block, true);
        if (before == null || after == null) {
            SyntenyBlock only = before == null ? after : before;
            return only != null && explainEnd(block, only, before == null);
        }
        boolean invertedBefore = isInvertedInPlace(block, before, false);
        boolean invertedAfter = isInvertedInPlace(block, after, true);
        if ((invertedBefore && invertedAfter) || (block.trusted && (invertedBefore || invertedAfter))) {
            return add(Kind.INVERSION, block);
        }
        boolean sameRecord = before.record == block.record || after.record == block.record;
        return block.trusted && add(sameRecord ? Kind.RELOCATION : Kind.TRANSLOCATION, block);
    }

    /** Does the same for a block with only one neighbour in the query. */
    private boolean explainEnd(SyntenyBlock block, SyntenyBlock neighbour, boolean next) {
        if (!block.trusted) {
            return false;
        }
        if (neighbour.record != block.record) {
            return add(Kind.TRANSLOCATION, block);
        }
        if (neighbour.reverse == block.reverse
                || (block.queryLength() < MIN_INVERTED_END && !isInvertedInPlace(block, neighbour, next))) {
            return add(Kind.RELOCATION, block);
        }
        long start = Math.min(block.breakpoint(next), neighbour.breakpoint(!next));
        long end = Math.max(block.breakpoint(next), neighbour.breakpoint(!next));
        boolean inside = block.referenceStart >= start && block.referenceEnd <= end;
        SyntenyBlock inverted = inside ? block : neighbour;
        return end - start >= MIN_LENGTH
                && inversions.add(new StructuralEvent(
                        Kind.INVERSION, start, end, (int) (end - start), inverted.queryStart, inverted.queryEnd));
    }

    /** Returns the neighbour in the query, or null if a run of N or two ends of reference contigs explain the join. */
    private @Nullable SyntenyBlock joinedNeighbour(SyntenyBlock block, boolean next) {
        SyntenyBlock neighbour = block.queryNeighbour(next);
        if (neighbour == null) {
            return null;
        }
        long from = next ? block.queryEnd : neighbour.queryEnd;
        long to = next ? neighbour.queryStart : block.queryStart;
        boolean excused = AssemblyGaps.lettersIn(genomes.query(), from, to) > 0
                || (reachesContigEnd(block, next) && reachesContigEnd(neighbour, !next));
        return excused ? null : neighbour;
    }

    /** The unaligned rest of a contig may be longer if nothing else aligns there, and it is small beside the block. */
    private boolean reachesContigEnd(SyntenyBlock block, boolean next) {
        boolean atEnd = block.facesWithEnd(next);
        long breakpoint = block.breakpoint(next);
        boolean outermost = breakpoint == (atEnd ? alignedEnds : alignedStarts)[block.record];
        int distance = outermost ? block.queryLength() / 4 : 0;
        int near = Math.min(CONTIG_END, Math.max(SHORT_CONTIG_END, records.length(block.record) / 10));
        return AssemblyGaps.isNear(genomes.reference(), breakpoint, atEnd, Math.max(near, distance));
    }

    /** Returns whether the block would join this neighbour in the query if it were turned around. */
    private static boolean isInvertedInPlace(SyntenyBlock block, SyntenyBlock neighbour, boolean next) {
        return neighbour.reverse != block.reverse
                && neighbour.referenceNeighbour(neighbour.facesWithEnd(!next)).equals(block);
    }

    private boolean add(Kind kind, SyntenyBlock block) {
        boolean passesOrigin = block.referenceEnd <= block.referenceStart;
        long end = passesOrigin ? records.end(block.record) : block.referenceEnd;
        long length = block.referenceEnd - block.referenceStart + (passesOrigin ? records.length(block.record) : 0);
        return length >= MIN_LENGTH
                && (kind == Kind.INVERSION ? inversions : events)
                        .add(new StructuralEvent(
                                kind, block.referenceStart, end, (int) length, block.queryStart, block.queryEnd));
    }

    /** Adds the inversions. One that was seen from both of its breakpoints is added once. */
    void finish() {
        inversions.sort(StructuralEvent::compareInReference);
        StructuralEvent unpaired = null;
        for (StructuralEvent inversion : inversions) {
            if (unpaired != null && areAlike(unpaired, inversion)) {
                unpaired = null;
            } else {
                events.add(inversion);
                unpaired = inversion;
            }
        }
    }

    /** Returns whether two inversions are one. Repeats at the breakpoints make its two reports differ somewhat. */
    private static boolean areAlike(StructuralEvent first, StructuralEvent second) {
        long shared = Math.min(first.referenceEnd(), second.referenceEnd()) - second.referenceStart();
        return 4 * shared >= 3L * Math.max(first.length(), second.length());
    }
}
