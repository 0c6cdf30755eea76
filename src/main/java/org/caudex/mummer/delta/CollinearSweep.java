package org.caudex.mummer.delta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Chains the links of one strand so that overlaps in both sequences count. The sweep along the query keeps two sets of
 * predecessors, because in each of them one order tells which overlap is the longer, and so makes the bounds tight:
 * the open links, which reach the sweep's position, and those that it has passed.
 *
 * <p>Both trees are built anew whenever they have taken a number of links in proportion to those that still matter.
 * That keeps them small enough for the processor's cache.
 */
final class CollinearSweep {
    private static final int MIN_BATCH = 32;

    private final Link[] links;
    private final PredecessorTree passed;

    private CollinearSweep(List<Link> links) {
        this.links = links.toArray(new Link[0]);
        passed = PredecessorTree.byOtherEnd(this.links);
    }

    /** Gives each link its best predecessor. The links must be in the order of their starts. */
    static void chain(List<Link> links) {
        List<Link> carried = new ArrayList<>();
        for (int from = 0; from < links.size(); ) {
            int to = from + Math.min(links.size() - from, 2 * Math.max(MIN_BATCH, carried.size()));
            int chained = carried.size();
            carried.addAll(links.subList(from, to));
            carried = new CollinearSweep(carried).chainFrom(chained);
            from = to;
        }
    }

    /** Chains the links from this index on, and returns all that a later link may still continue. */
    private List<Link> chainFrom(int first) {
        long position = links[first].start;
        IntStream.range(0, first).filter(i -> links[i].end < position).forEach(passed::add);
        int[] open =
                IntStream.range(0, first).filter(i -> links[i].end >= position).toArray();
        for (int from = first; from < links.length; ) {
            int to = from + Math.min(links.length - from, 2 * Math.max(MIN_BATCH, open.length));
            int[] batch = IntStream.concat(Arrays.stream(open), IntStream.range(from, to))
                    .toArray();
            open = chainBatch(batch, open.length);
            from = to;
        }
        List<Link> carried = passed.notDominated();
        Arrays.stream(open).forEach(i -> carried.add(links[i]));
        return carried;
    }

    /** Chains the links with these indexes, past the first {@code chained}, and returns the indexes still open. */
    private int[] chainBatch(int[] indexes, int chained) {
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
