package org.caudex.variants.structural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Chain;
import org.caudex.align.Gap;
import org.caudex.align.Scoring;
import org.caudex.sequence.Records;
import org.caudex.variants.Strand;
import org.caudex.variants.structural.StructuralEvent.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The events between the one-to-one alignments, in O(n log n). Each chain starts as a block, and its gaps are
 * classified. Then blocks are taken out, the simplest explanation first, and the neighbours that this lets meet are
 * joined:
 *
 * <ol>
 *   <li>repeats, whose place proves nothing;
 *   <li>inversions that lie in their place;
 *   <li>pieces whose flanks meet without them, or that would meet one flank if they were turned round;
 *   <li>the rest.
 * </ol>
 *
 * <p>Within each step the smallest block goes first. So the query {@code a -b c -d e} has two inversions however short
 * c is, and {@code a c b d} has one moved piece however many junctions that makes.
 */
public final class SyntenyBlocks {
    private enum Step {
        REPEAT,
        INVERSION,
        ENCLOSED,
        REST
    }

    private record QueueEntry(SyntenyBlock block, int version, Step step, int length, long referenceStart)
            implements Comparable<QueueEntry> {
        @Override
        public int compareTo(QueueEntry other) {
            int order = step.compareTo(other.step);
            order = order != 0 ? order : Integer.compare(length, other.length);
            return order != 0 ? order : Long.compare(referenceStart, other.referenceStart);
        }
    }

    private final AlignedGenomes genomes;
    private final Records records;
    private final List<StructuralEvent> events = new ArrayList<>();
    private final GapClassifier classifier;
    private final BlockEvents namer;
    private final PriorityQueue<QueueEntry> queue = new PriorityQueue<>();

    // These blocks were taken out as events, with two junctions and with one.
    private final List<SyntenyBlock> enclosed = new ArrayList<>();
    private final List<SyntenyBlock> atContigEnds = new ArrayList<>();

    private SyntenyBlocks(AlignedGenomes genomes, boolean linear) {
        this.genomes = genomes;
        records = genomes.reference().records();
        classifier = new GapClassifier(genomes.reference(), events);
        namer = new BlockEvents(genomes, linear);
    }

    /**
     * Returns the events in no fixed order. With {@code linear}, the reference's records are whole linear chromosomes.
     */
    public static List<StructuralEvent> eventsOf(AlignedGenomes genomes, boolean linear) {
        return new SyntenyBlocks(genomes, linear).findEvents();
    }

    private List<StructuralEvent> findEvents() {
        genomes.net().chains().forEach(this::classifyGaps);
        List<SyntenyBlock> blocks = SyntenyBlock.linked(genomes);
        blocks.forEach(this::joinFollowers);
        blocks.forEach(this::enqueue);
        for (QueueEntry entry = queue.poll(); entry != null; entry = queue.poll()) {
            SyntenyBlock block = entry.block();
            if (!block.removed && block.version == entry.version()) {
                if (stepOf(block) == entry.step()) {
                    takeOut(block);
                }
                enqueue(block);
            }
        }
        events.addAll(eventsOf(enclosed));
        events.addAll(HalfEvents.paired(eventsOf(atContigEnds), records));
        return events;
    }

    private static List<StructuralEvent> eventsOf(List<SyntenyBlock> blocks) {
        List<StructuralEvent> found = new ArrayList<>();
        blocks.forEach(block -> found.add(Objects.requireNonNull(block.event)));
        return found;
    }

    private void classifyGaps(Chain chain) {
        for (Gap gap : chain.first().isRepeat() ? List.<Gap>of() : chain.gaps()) {
            classifier.classify(new GapClassifier.Unaligned(
                    new Strand(genomes.reference(), gap.referenceStart(), false),
                    (int) gap.referenceLength(),
                    Strand.ofQuery(genomes.query(), gap),
                    (int) gap.queryLength()));
        }
    }

    private void enqueue(@Nullable SyntenyBlock block) {
        if (block != null && !block.removed) {
            queue.add(new QueueEntry(block, ++block.version, stepOf(block), block.queryLength(), block.referenceStart));
        }
    }

    private Step stepOf(SyntenyBlock block) {
        SyntenyBlock before = block.previousInQuery;
        SyntenyBlock after = block.nextInQuery;
        // On a circle, a block that passes the origin is only the other side of what was turned round or moved.
        if (!block.trusted || before == null || after == null || block.referenceEnd <= block.referenceStart) {
            return block.trusted ? Step.REST : Step.REPEAT;
        }
        if (block.invertedSides() == 2) {
            return Step.INVERSION;
        }
        // Most of a chromosome has not moved just because two small pieces meet around it.
        int limit = Math.max(Scoring.MAX_CHAIN_GAP, Math.min(before.queryLength(), after.queryLength()));
        boolean simple = block.invertedSides() == 1 || meetWithout(block, before, after);
        return simple && block.queryLength() <= limit ? Step.ENCLOSED : Step.REST;
    }

    private boolean meetWithout(SyntenyBlock block, SyntenyBlock before, SyntenyBlock after) {
        SyntenyBlock left = before.reverse ? after : before;
        SyntenyBlock right = before.reverse ? before : after;
        SyntenyBlock follower = left.nextInReference.equals(block) ? block.nextInReference : left.nextInReference;
        return follower.equals(right) && canJoin(left, right);
    }

    private void takeOut(SyntenyBlock block) {
        block.event = namer.explain(block);
        if (block.event != null) {
            (block.event.isPartial() ? atContigEnds : enclosed).add(block);
        }
        List<@Nullable SyntenyBlock> neighbours = Arrays.asList(
                block.previousInReference, block.nextInReference, block.previousInQuery, block.nextInQuery);
        block.takeOut((int) distance(block.referenceStart, block.referenceEnd, block.record));
        neighbours.forEach(this::joinFollowers);
        for (SyntenyBlock neighbour : neighbours) {
            if (neighbour != null && !neighbour.removed) {
                enqueue(neighbour);
                enqueue(neighbour.previousInQuery);
                enqueue(neighbour.nextInQuery);
            }
        }
    }

    /** Lets a block absorb those that follow it in both genomes. */
    private void joinFollowers(@Nullable SyntenyBlock left) {
        while (left != null
                && !left.removed
                && left.nextInReference.equals(left.queryNeighbour(!left.reverse))
                && canJoin(left, left.nextInReference)) {
            classifyJunction(left, left.nextInReference);
            left.absorb(left.nextInReference);
        }
    }

    /** Past the origin of a circle, blocks join only if that way is the shorter one. A repeat joins nothing. */
    private boolean canJoin(SyntenyBlock left, SyntenyBlock right) {
        return left.trusted
                && right.trusted
                && left.reverse == right.reverse
                && (right.referenceStart >= left.referenceEnd
                        || (2 * distance(left.referenceEnd, right.referenceStart, left.record)
                                        < records.length(left.record)
                                && namer.mayMeetEndToEnd(left.record, left.record)));
    }

    /** Returns the distance forwards along a record, which is taken to be a circle. */
    private long distance(long from, long to, int record) {
        return to - from + (to < from ? records.length(record) : 0);
    }

    private void classifyJunction(SyntenyBlock left, SyntenyBlock right) {
        GapClassifier.Unaligned gap = between(left, right);
        int lost = (int) (distance(left.referenceEnd, right.referenceStart, left.record) - left.explainedInReference);
        int gained = (int) (gap.queryLength() - (left.reverse ? right : left).explainedInQuery);
        Junction junction = left.junction(right, !left.reverse);
        SyntenyBlock inner = left.longestExplained;
        if (lost >= StructuralEvent.MIN_LENGTH && 2 * left.heldByOtherContigs > lost) {
            if (!namer.isScaffolded(left, right)) {
                events.add(gap.event(Kind.RELOCATION, lost).withJunctions(List.of(junction)));
            }
        } else if (inner == null) {
            classifier.classify(gap, lost, gained);
        } else {
            StructuralEvent event = Objects.requireNonNull(inner.event);
            if (event.kind() != Kind.INVERSION) {
                List<Junction> junctions = new ArrayList<>(event.junctions());
                junctions.add(junction);
                inner.event = event.withJunctions(junctions);
            }
            if (event.kind() != Kind.INVERSION || !GapClassifier.areAboutEqual(lost, gained)) {
                classifier.classify(gap.beside(inner, gained > lost), lost, gained);
            }
        }
    }

    private GapClassifier.Unaligned between(SyntenyBlock left, SyntenyBlock right) {
        int queryLength = (int) (left.reverse ? left.queryStart - right.queryEnd : right.queryStart - left.queryEnd);
        Strand query = new Strand(genomes.query(), left.reverse ? left.queryStart : left.queryEnd, left.reverse);
        long start = left.referenceEnd;
        long end = right.referenceStart;
        if (end < start) {
            // An event lies in one stretch of its record, so it gets the longer side of the origin.
            boolean beforeOrigin = records.end(left.record) - start >= end - records.start(left.record);
            start = beforeOrigin ? start : records.start(left.record);
            end = beforeOrigin ? records.end(left.record) : end;
        }
        return new GapClassifier.Unaligned(
                new Strand(genomes.reference(), start, false), (int) (end - start), query, queryLength);
    }
}
