package org.caudex.format.delta;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Chains the links of one strand so that overlaps in both sequences count. The sweep along the query keeps two sets of
 * predecessors, because in each of them one order tells which overlap is the longer, and so makes the bounds tight.
 */
final class CollinearSweep {
    private static final int MIN_BATCH = 64;

    private final Link[] links;

    /** The links that the sweep has passed. Only their ends in the reference can overlap a successor. */
    private final PredecessorTree passed;

    CollinearSweep(Link[] links) {
        this.links = links;
        passed = PredecessorTree.byOtherEnd(links);
    }

    /** The open links get a new tree for each batch, so it is only as large as the pile of repeats is deep. */
    void run() {
        int[] open = {};
        for (int from = 0; from < links.length; ) {
            int to = from + Math.min(links.length - from, Math.max(MIN_BATCH, open.length));
            open = chain(IntStream.concat(Arrays.stream(open), IntStream.range(from, to)).toArray(), open.length);
            from = to;
        }
    }

    /** Takes indexes of links, of which the first are chained already, and returns those that are still open. */
    private int[] chain(int[] indexes, int chained) {
        Link[] batch = Arrays.stream(indexes).mapToObj(i -> links[i]).toArray(Link[]::new);
        PredecessorTree open = PredecessorTree.byDiagonal(batch);
        IntConsumer pass = i -> passed.add(indexes[i]);
        for (int i = 0; i < batch.length; i++) {
            if (i >= chained) {
                open.removeEndedBefore(batch[i].start, pass);
                passed.findPredecessor(batch[i]);
                open.findPredecessor(batch[i]);
            }
            open.add(i);
        }
        long position = batch[batch.length - 1].start;
        return Arrays.stream(indexes).filter(i -> links[i].end >= position).toArray();
    }
}
