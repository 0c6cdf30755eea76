package org.caudex.variants.structural;

import java.util.ArrayList;
import java.util.List;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Chain;
import org.caudex.sequence.Records;
import org.jspecify.annotations.Nullable;

/**
 * Chains that follow each other in both genomes, as a node of two linked lists: the blocks of its query record, and
 * the ring of the blocks of its reference record. A block that passes the origin of a circle ends before it starts.
 */
final class SyntenyBlock {
    final int record;
    final boolean reverse;
    final long referenceStart;
    long referenceEnd;
    long queryStart;
    long queryEnd;
    final boolean trusted;
    boolean removed;
    /** Counts the block's changes, so that a queue can tell its outdated entries. */
    int version;

    SyntenyBlock previousInReference = this;
    SyntenyBlock nextInReference = this;

    @Nullable
    SyntenyBlock previousInQuery;

    @Nullable
    SyntenyBlock nextInQuery;

    /** Counts the bases between this block and the next in the reference that an event accounts for. */
    long explainedInReference;

    /** Counts such bases between this block and the next in the query. */
    long explainedInQuery;

    /** Counts the bases between this block and the next in the reference that other contigs of the query hold. */
    long heldByOtherContigs;

    /** Holds the longest block that stood between this one and the next in the reference and is an event itself. */
    @Nullable
    SyntenyBlock longestExplained;

    /** Holds what the block stands for, once it has been taken out. */
    @Nullable
    StructuralEvent event;

    private SyntenyBlock(Chain chain, int record) {
        this.record = record;
        reverse = chain.reverse();
        referenceStart = chain.referenceStart();
        referenceEnd = chain.referenceEnd();
        queryStart = chain.queryStart();
        queryEnd = chain.queryEnd();
        trusted = !chain.first().isRepeat();
    }

    /** Returns a block for each one-to-one chain, in the order of the reference. */
    static List<SyntenyBlock> linked(AlignedGenomes genomes) {
        List<SyntenyBlock> blocks = new ArrayList<>();
        for (Chain chain : genomes.net().chains()) {
            SyntenyBlock block =
                    new SyntenyBlock(chain, genomes.reference().records().recordAt(chain.referenceStart()));
            SyntenyBlock last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
            if (last != null && last.record == block.record) {
                block.previousInReference = last;
                block.nextInReference = last.nextInReference;
                last.nextInReference.previousInReference = block;
                last.nextInReference = block;
            }
            blocks.add(block);
        }
        List<SyntenyBlock> inQuery = new ArrayList<>(blocks);
        inQuery.sort((first, second) -> Long.compare(first.queryStart, second.queryStart));
        Records query = genomes.query().records();
        for (int i = 1; i < inQuery.size(); i++) {
            if (query.recordAt(inQuery.get(i - 1).queryStart) == query.recordAt(inQuery.get(i).queryStart)) {
                inQuery.get(i - 1).nextInQuery = inQuery.get(i);
                inQuery.get(i).previousInQuery = inQuery.get(i - 1);
            }
        }
        return blocks;
    }

    int queryLength() {
        return (int) (queryEnd - queryStart);
    }

    @Nullable
    SyntenyBlock queryNeighbour(boolean next) {
        return next ? nextInQuery : previousInQuery;
    }

    /** Returns the side at which the query goes over to the next neighbour, or to the one before. */
    Junction.Breakend breakend(boolean next) {
        return new Junction.Breakend(next != reverse ? referenceEnd : referenceStart, next != reverse);
    }

    Junction junction(SyntenyBlock neighbour, boolean next) {
        return Junction.of(breakend(next), neighbour.breakend(!next), queryStart);
    }

    /** Returns whether the block would join this neighbour in the query if it were turned around. */
    boolean isInvertedInPlace(boolean next) {
        SyntenyBlock neighbour = queryNeighbour(next);
        return neighbour != null
                && neighbour.reverse != reverse
                && equals(
                        neighbour.breakend(!next).endsThere()
                                ? neighbour.nextInReference
                                : neighbour.previousInReference);
    }

    int invertedSides() {
        return (isInvertedInPlace(false) ? 1 : 0) + (isInvertedInPlace(true) ? 1 : 0);
    }

    /** Leaves both lists, and tells its neighbours what its bases stand for. */
    void takeOut(int referenceLength) {
        boolean alone = previousInQuery == null && nextInQuery == null;
        SyntenyBlock left = previousInReference;
        left.explainedInReference += explainedInReference + (event != null ? referenceLength : 0);
        left.heldByOtherContigs += heldByOtherContigs + (event == null && alone && trusted ? referenceLength : 0);
        left.longestExplained = longer(longer(left.longestExplained, longestExplained), event != null ? this : null);
        if (previousInQuery != null) {
            previousInQuery.explainedInQuery += explainedInQuery + (event != null ? queryLength() : 0);
        }
        unlink();
    }

    private static @Nullable SyntenyBlock longer(@Nullable SyntenyBlock one, @Nullable SyntenyBlock other) {
        return one == null || (other != null && other.queryLength() > one.queryLength()) ? other : one;
    }

    /** Takes in the block that follows it in the reference, and is its neighbour in the query. */
    void absorb(SyntenyBlock next) {
        referenceEnd = next.referenceEnd;
        queryStart = Math.min(queryStart, next.queryStart);
        queryEnd = Math.max(queryEnd, next.queryEnd);
        explainedInReference = next.explainedInReference;
        heldByOtherContigs = next.heldByOtherContigs;
        longestExplained = next.longestExplained;
        explainedInQuery = reverse ? explainedInQuery : next.explainedInQuery;
        version++;
        next.unlink();
    }

    private void unlink() {
        removed = true;
        previousInReference.nextInReference = nextInReference;
        nextInReference.previousInReference = previousInReference;
        if (previousInQuery != null) {
            previousInQuery.nextInQuery = nextInQuery;
        }
        if (nextInQuery != null) {
            nextInQuery.previousInQuery = previousInQuery;
        }
    }
}
