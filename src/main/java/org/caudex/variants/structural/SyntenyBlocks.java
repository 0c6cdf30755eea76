package org.caudex.variants.structural;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.sequence.Records;
import org.caudex.variants.Strand;
import org.caudex.variants.structural.StructuralEvent.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The events between one-to-one alignments, in O(n log n).
 *
 * <p>Alignments that are neighbours in both genomes join into a block, and what lay between them is classified. Then
 * the smallest block is taken out as inverted or moved, which may let its neighbours join, and so on until none is
 * left. So a moved piece is one event however many junctions it makes, and events inside it are found first.
 */
public final class SyntenyBlocks {
    /** Untrusted blocks come first, so that they do not stand between the others; then the smaller ones. */
    private record QueueEntry(SyntenyBlock block, int version, boolean trusted, int length, long queryStart)
            implements Comparable<QueueEntry> {
        @Override
        public int compareTo(QueueEntry other) {
            int order = Boolean.compare(trusted, other.trusted);
            order = order != 0 ? order : Integer.compare(length, other.length);
            return order != 0 ? order : Long.compare(queryStart, other.queryStart);
        }
    }

    private final AlignedGenomes genomes;
    private final Records records;
    private final GapClassifier classifier;
    private final MovedBlocks moves;
    private final List<StructuralEvent> events;
    private final PriorityQueue<QueueEntry> queue = new PriorityQueue<>();

    public SyntenyBlocks(AlignedGenomes genomes, GapClassifier classifier, List<StructuralEvent> events) {
        this.genomes = genomes;
        this.records = genomes.reference().records();
        this.classifier = classifier;
        this.events = events;
        this.moves = new MovedBlocks(genomes, events);
    }

    public void findEvents(List<Alignment> inReferenceOrder) {
        List<SyntenyBlock> blocks = link(inReferenceOrder);
        for (SyntenyBlock block : blocks) {
            joinFollowers(block);
        }
        for (SyntenyBlock block : blocks) {
            enqueue(block);
        }
        for (QueueEntry entry = queue.poll(); entry != null; entry = queue.poll()) {
            SyntenyBlock smallest = entry.block();
            if (!smallest.removed && smallest.version == entry.version()) {
                takeOut(outOfPlace(smallest));
                enqueue(smallest);
            }
        }
        moves.finish();
    }

    private List<SyntenyBlock> link(List<Alignment> inReferenceOrder) {
        List<SyntenyBlock> blocks = new ArrayList<>();
        IdentityHashMap<Alignment, SyntenyBlock> blockOf = new IdentityHashMap<>();
        for (Alignment alignment : inReferenceOrder) {
            SyntenyBlock block = new SyntenyBlock(alignment, records.recordAt(alignment.referenceStart()));
            SyntenyBlock last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
            if (last != null && last.record == block.record) {
                block.previousInReference = last;
                block.nextInReference = last.nextInReference;
                last.nextInReference.previousInReference = block;
                last.nextInReference = block;
            }
            blocks.add(block);
            blockOf.put(alignment, block);
            moves.noteAligned(block);
        }
        Records query = genomes.query().records();
        SyntenyBlock last = null;
        for (Alignment alignment : genomes.oneToOne()) {
            SyntenyBlock block = Objects.requireNonNull(blockOf.get(alignment));
            if (last != null && query.recordAt(last.queryStart) == query.recordAt(block.queryStart)) {
                last.nextInQuery = block;
                block.previousInQuery = last;
            }
            last = block;
        }
        return blocks;
    }

    private void enqueue(SyntenyBlock block) {
        if (!block.removed) {
            queue.add(new QueueEntry(block, ++block.version, block.trusted, block.queryLength(), block.queryStart));
        }
    }

    /**
     * Returns the block to take out. That is the smallest one, unless it ends its contig and is only a flank: its
     * neighbour is then out of place. If the two blocks after it have swapped places, the smaller of them has moved.
     */
    private SyntenyBlock outOfPlace(SyntenyBlock smallest) {
        boolean next = smallest.previousInQuery == null;
        SyntenyBlock neighbour = smallest.queryNeighbour(next);
        if (neighbour == null || smallest.queryNeighbour(!next) != null || !separatesFlanks(neighbour)) {
            return smallest;
        }
        SyntenyBlock third = neighbour.queryNeighbour(next);
        return third != null && third.queryLength() < neighbour.queryLength() && separatesFlanks(third)
                ? third
                : neighbour;
    }

    /** Returns whether a block's neighbours in the query would join if it were taken out. */
    private boolean separatesFlanks(SyntenyBlock block) {
        SyntenyBlock before = block.previousInQuery;
        SyntenyBlock after = block.nextInQuery;
        if (before == null || after == null || before.reverse != after.reverse) {
            return false;
        }
        SyntenyBlock left = before.reverse ? after : before;
        SyntenyBlock right = before.reverse ? before : after;
        SyntenyBlock follower = left.nextInReference.equals(block) ? block.nextInReference : left.nextInReference;
        return follower.equals(right) && canJoin(left, right);
    }

    private void takeOut(SyntenyBlock block) {
        boolean explained = moves.explain(block);
        boolean alone = block.previousInQuery == null && block.nextInQuery == null;
        SyntenyBlock left = block.previousInReference;
        long length = distance(block.referenceStart, block.referenceEnd, block.record);
        left.explainedInReference += block.explainedInReference + (explained ? length : 0);
        left.heldByOtherContigs += block.heldByOtherContigs + (!explained && alone && block.trusted ? length : 0);
        SyntenyBlock longest = left.longestExplained;
        if (explained && (longest == null || block.queryLength() > longest.queryLength())) {
            left.longestExplained = block;
        }
        SyntenyBlock before = block.previousInQuery;
        if (before != null) {
            before.explainedInQuery += block.explainedInQuery + (explained ? block.queryLength() : 0);
        }
        block.unlink();
        rejoin(left);
        rejoin(before);
        rejoin(block.nextInQuery);
    }

    private void rejoin(@Nullable SyntenyBlock block) {
        if (block != null && joinFollowers(block)) {
            enqueue(block);
        }
    }

    /** Lets a block absorb those that follow it in both genomes, and returns whether it has grown. */
    private boolean joinFollowers(SyntenyBlock left) {
        boolean grown = false;
        while (!left.removed) {
            SyntenyBlock right = left.nextInReference;
            if (!right.equals(left.queryNeighbour(!left.reverse))
                    || right.reverse != left.reverse
                    || !canJoin(left, right)) {
                break;
            }
            classifyJunction(left, right);
            left.absorb(right);
            grown = true;
        }
        return grown;
    }

    /** Past the origin of a circle, blocks join only if that way is the shorter one. */
    private boolean canJoin(SyntenyBlock left, SyntenyBlock right) {
        return right.referenceStart >= left.referenceEnd
                || 2 * distance(left.referenceEnd, right.referenceStart, left.record) < records.length(left.record);
    }

    /** Returns the distance forwards along a record, which is taken to be a circle. */
    private long distance(long from, long to, int record) {
        return to - from + (to < from ? records.length(record) : 0);
    }

    private void classifyJunction(SyntenyBlock left, SyntenyBlock right) {
        SyntenyBlock first = left.reverse ? right : left;
        int queryLength = (int) ((left.reverse ? left : right).queryStart - first.queryEnd);
        Strand query = new Strand(genomes.query(), left.reverse ? left.queryStart : left.queryEnd, left.reverse);
        long start = left.referenceEnd;
        long end = right.referenceStart;
        int lost = (int) (distance(start, end, left.record) - left.explainedInReference);
        if (end < start) {
            // An event lies in one stretch of its record, so it gets the longer side of the origin.
            boolean beforeOrigin = records.end(left.record) - start >= end - records.start(left.record);
            start = beforeOrigin ? start : records.start(left.record);
            end = beforeOrigin ? records.end(left.record) : end;
        }
        GapClassifier.Gap gap = new GapClassifier.Gap(
                new Strand(genomes.reference(), start, false), (int) (end - start), query, queryLength);
        if (lost < StructuralEvent.MIN_LENGTH || 2 * left.heldByOtherContigs <= lost) {
            int gained = (int) (queryLength - first.explainedInQuery);
            SyntenyBlock inner = left.longestExplained;
            classifier.classify(inner == null ? gap : gap.beside(inner, gained > lost), lost, gained);
        } else if (gap.unknownInQuery() == 0) {
            events.add(gap.event(Kind.RELOCATION, lost));
        }
    }
}
