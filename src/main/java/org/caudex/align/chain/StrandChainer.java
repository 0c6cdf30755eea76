package org.caudex.align.chain;

import java.util.ArrayList;
import java.util.List;
import org.caudex.align.seed.WindowAnchors;
import org.caudex.chain.AnchorChain;
import org.caudex.chain.AnchorChainer;
import org.caudex.chain.RangeChainer;
import org.caudex.sequence.Runs;
import org.caudex.support.KeySorter;

/** Chains the anchors of both strands of a stretch of the query. Each thread needs its own. */
final class StrandChainer {
    private final AnchorChainer chainer;
    private final KeySorter sorter = new KeySorter();

    StrandChainer(Runs referenceRecords, AnchorCosts costs) {
        chainer = new RangeChainer(referenceRecords, costs);
    }

    /** Returns the chains with at least so many matched bases, the strongest first. */
    List<AnchorChain> chain(WindowAnchors anchors, int minBases) {
        List<AnchorChain> chains = new ArrayList<>();
        chainer.chain(anchors.forward().inReferenceOrder(sorter), false, minBases, chains::add);
        chainer.chain(anchors.reverse().inReferenceOrder(sorter), true, minBases, chains::add);
        chains.sort(StrandChainer::strongestFirst);
        return chains;
    }

    private static int strongestFirst(AnchorChain first, AnchorChain second) {
        int order = Integer.compare(second.score(), first.score());
        return order != 0 ? order : Long.compare(first.referenceStart(), second.referenceStart());
    }
}
