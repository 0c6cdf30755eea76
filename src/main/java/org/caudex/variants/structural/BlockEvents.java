package org.caudex.variants.structural;

import java.util.List;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Chain;
import org.caudex.sequence.Records;
import org.caudex.sequence.Runs;
import org.caudex.sequence.Topology;
import org.caudex.variants.structural.StructuralEvent.Kind;
import org.jspecify.annotations.Nullable;

/** Names the event, if any, by which a block does not follow its neighbours in the query. */
final class BlockEvents {
    /** An alignment that stops so near the end of a contig has reached it, but for a repeat or a ragged end. */
    private static final int CONTIG_END = 1000;

    /** Short contigs get this distance, since they often overlap their neighbours by an assembler's k-mer. */
    private static final int SHORT_CONTIG_END = 200;

    /** A shorter piece at a contig's end is too little to show that all up to its place is inverted. */
    private static final int MIN_INVERTED_END = 1000;

    /** The length of a run of N is a guess, so a scaffold may skip this much more of the reference across it. */
    private static final int SCAFFOLD_SLACK = 20_000;

    private final AlignedGenomes genomes;
    private final Records records;
    private final boolean linear;

    /** For each reference record, where its first chain starts and its last one ends. */
    private final long[] alignedStarts;

    private final long[] alignedEnds;

    BlockEvents(AlignedGenomes genomes, boolean linear) {
        this.linear = linear;
        this.genomes = genomes;
        records = genomes.reference().records();
        alignedStarts = new long[records.count()];
        alignedEnds = new long[records.count()];
        for (Chain chain : genomes.net().chains()) {
            int record = records.recordAt(chain.referenceStart());
            if (alignedEnds[record] == 0) {
                alignedStarts[record] = chain.referenceStart();
            }
            alignedEnds[record] = chain.referenceEnd();
        }
    }

    /** Returns the event that taking the block out stands for, or null if it stands for none. */
    @Nullable
    StructuralEvent explain(SyntenyBlock block) {
        SyntenyBlock before = joinedNeighbour(block, false);
        SyntenyBlock after = joinedNeighbour(block, true);
        if (before == null || after == null) {
            SyntenyBlock only = before == null ? after : before;
            return only == null || !block.trusted ? null : explainEnd(block, only, before == null);
        }
        List<Junction> junctions = List.of(block.junction(before, false), block.junction(after, true));
        int invertedSides = block.invertedSides();
        if (!block.trusted) {
            // A repeat proves nothing, unless it fills the gap that it lies in.
            long gap = after.queryStart - before.queryEnd;
            return invertedSides == 2 && 2L * block.queryLength() > gap
                    ? event(Kind.INVERSION, block, junctions)
                    : null;
        }
        if (invertedSides > 0) {
            return event(Kind.INVERSION, block, junctions);
        }
        boolean sameRecord = before.record == block.record || after.record == block.record;
        return event(sameRecord ? Kind.RELOCATION : Kind.TRANSLOCATION, block, junctions);
    }

    /** Does the same for a block with only one neighbour in the query. */
    private @Nullable StructuralEvent explainEnd(SyntenyBlock block, SyntenyBlock neighbour, boolean next) {
        Junction junction = block.junction(neighbour, next);
        if (neighbour.record != block.record) {
            return event(Kind.TRANSLOCATION, block, List.of(junction));
        }
        if (neighbour.reverse == block.reverse
                || (block.queryLength() < MIN_INVERTED_END && !block.isInvertedInPlace(next))) {
            return event(Kind.RELOCATION, block, List.of(junction));
        }
        long start = junction.lower().position();
        long end = junction.upper().position();
        boolean inside = block.referenceStart >= start && block.referenceEnd <= end;
        SyntenyBlock inverted = inside ? block : neighbour;
        return end - start < StructuralEvent.MIN_LENGTH
                ? null
                : new StructuralEvent(
                        Kind.INVERSION,
                        start,
                        end,
                        (int) (end - start),
                        inverted.queryStart,
                        inverted.queryEnd,
                        inverted.reverse,
                        List.of(junction));
    }

    /** Returns the neighbour in the query, or null if the gaps of either assembly explain the join. */
    private @Nullable SyntenyBlock joinedNeighbour(SyntenyBlock block, boolean next) {
        SyntenyBlock neighbour = block.queryNeighbour(next);
        if (neighbour == null) {
            return null;
        }
        boolean excused = (next != block.reverse ? isScaffolded(block, neighbour) : isScaffolded(neighbour, block))
                || bridgesRecords(block, neighbour, next)
                || bridgesRecords(neighbour, block, !next);
        return excused ? null : neighbour;
    }

    /**
     * Returns whether a run of N parts two neighbours in the query, and stands for what lies between them in the
     * reference.
     */
    boolean isScaffolded(SyntenyBlock left, SyntenyBlock right) {
        int unknown = AssemblyGaps.lettersIn(
                genomes.query(), Math.min(left.queryEnd, right.queryEnd), Math.max(left.queryStart, right.queryStart));
        long skipped = right.referenceStart - left.referenceEnd;
        return unknown > 0
                && left.record == right.record
                && left.reverse == right.reverse
                && skipped >= 0
                && skipped <= 2L * unknown + SCAFFOLD_SLACK;
    }

    /** The reference does not say what follows the end of a record: another record's end, or a gap in a scaffold. */
    private boolean bridgesRecords(SyntenyBlock block, SyntenyBlock neighbour, boolean next) {
        Junction.Breakend other = neighbour.breakend(!next);
        long from = other.position() - (other.endsThere() ? 0 : reach(neighbour, other));
        long to = Math.min(records.end(neighbour.record), from + reach(neighbour, other));
        return reachesRecordEnd(block, next)
                && ((reachesRecordEnd(neighbour, !next) && mayMeetEndToEnd(block.record, neighbour.record))
                        || AssemblyGaps.lettersIn(
                                        genomes.reference(), Math.max(records.start(neighbour.record), from), to)
                                > 0);
    }

    /**
     * Nothing follows the end of a linear chromosome, and a record is a circle only if its header does not deny that.
     */
    boolean mayMeetEndToEnd(int record, int other) {
        return !Topology.isLinearChromosome(records, record, linear)
                && !(record == other
                        ? Topology.isSaidToBeLinear(records, record)
                        : Topology.isLinearChromosome(records, other, linear));
    }

    private boolean reachesRecordEnd(SyntenyBlock block, boolean next) {
        Junction.Breakend side = block.breakend(next);
        Runs runs = genomes.reference().runs();
        long rest = side.endsThere()
                ? runs.end(runs.atOrAfter(records.end(block.record)) - 1) - side.position()
                : side.position() - runs.start(runs.atOrAfter(records.start(block.record)));
        return rest <= reach(block, side);
    }

    /** The unaligned rest of a contig may be longer if nothing else aligns there, and it is small beside the block. */
    private int reach(SyntenyBlock block, Junction.Breakend side) {
        boolean outermost = side.position() == (side.endsThere() ? alignedEnds : alignedStarts)[block.record];
        int near = Math.min(CONTIG_END, Math.max(SHORT_CONTIG_END, records.length(block.record) / 10));
        return Math.max(near, outermost ? block.queryLength() / 4 : 0);
    }

    private @Nullable StructuralEvent event(Kind kind, SyntenyBlock block, List<Junction> junctions) {
        boolean passesOrigin = block.referenceEnd <= block.referenceStart;
        long end = passesOrigin ? records.end(block.record) : block.referenceEnd;
        long length = block.referenceEnd - block.referenceStart + (passesOrigin ? records.length(block.record) : 0);
        return length < StructuralEvent.MIN_LENGTH
                ? null
                : new StructuralEvent(
                        kind,
                        block.referenceStart,
                        end,
                        (int) length,
                        block.queryStart,
                        block.queryEnd,
                        block.reverse,
                        junctions);
    }
}
