package org.caudex.mummer.delta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.caudex.mummer.delta.DeltaEntry.Span;
import org.caudex.support.Search;

/**
 * Finds the heaviest chains of alignments, by length times identity squared, with overlaps counted once. As in MUMmer,
 * the alignments are taken in the order of their starts, and each continues the best chain that it may.
 */
final class Chainer {
    private static final int NONE = -1;

    private Chainer() {}

    /** Returns the last links of the best chains along one sequence. The other genome's order is ignored. */
    static List<Link> along(
            List<DeltaEntry> entries,
            Function<DeltaEntry, Span> along,
            Function<DeltaEntry, Span> other,
            float maxOverlapPercent) {
        Link[] links = inOrder(entries, along, other, false);
        long[] starts = Arrays.stream(links).mapToLong(link -> link.start).toArray();
        PredecessorTree tree = PredecessorTree.byEnd(links);
        // A link enters the tree just before the first link that may follow it. These lists hold it until then.
        int[] firstWaiting = new int[links.length + 1];
        int[] nextWaiting = new int[links.length];
        Arrays.fill(firstWaiting, NONE);
        for (Link link : links) {
            for (int rank = firstWaiting[link.rank]; rank != NONE; rank = nextWaiting[rank]) {
                tree.add(rank);
            }
            long overlap = longestOverlap(link.length, maxOverlapPercent);
            link.latestPreviousEnd = link.start - 1 + overlap;
            tree.findPredecessor(link);
            // No base may be in three links, so a link can be continued only past the end of the one before it.
            long closedUpTo = Math.max(link.end - overlap, link.previous == null ? 0 : link.previous.end);
            int successor = (int) Search.firstWhere(link.rank + 1, links.length, i -> starts[(int) i] > closedUpTo);
            nextWaiting[link.rank] = firstWaiting[successor];
            firstWaiting[successor] = link.rank;
        }
        return bestEnds(links);
    }

    /** Returns the last links of the best chains that keep to one strand and are in order in both sequences. */
    static List<Link> collinear(List<DeltaEntry> entries) {
        Link[] links = inOrder(entries, Chainer::queryOnItsStrand, DeltaEntry::reference, true);
        for (boolean reverse : new boolean[] {false, true}) {
            CollinearSweep.chain(
                    Arrays.stream(links).filter(link -> link.reverse == reverse).toList());
        }
        return bestEnds(links);
    }

    private static Span queryOnItsStrand(DeltaEntry entry) {
        return entry.reverse() ? entry.query().onOtherStrand(entry.block().queryLength()) : entry.query();
    }

    /** Returns the links sorted by their starts, with the heaviest first among those that start together. */
    private static Link[] inOrder(
            List<DeltaEntry> entries,
            Function<DeltaEntry, Span> along,
            Function<DeltaEntry, Span> other,
            boolean collinear) {
        long[] starts = new long[entries.size()];
        long[] scores = new long[entries.size()];
        for (int i = 0; i < starts.length; i++) {
            Span span = along.apply(entries.get(i));
            starts[i] = span.low();
            scores[i] = (long) (span.length() * entries.get(i).weight());
        }
        int[] order = Ordering.of(starts.length, i -> starts[i], i -> -scores[i]);
        Link[] links = new Link[order.length];
        for (int rank = 0; rank < links.length; rank++) {
            DeltaEntry entry = entries.get(order[rank]);
            links[rank] = new Link(entry, rank, along.apply(entry), other.apply(entry), collinear);
        }
        return links;
    }

    /**
     * Returns the longest overlap within the percentage. MUMmer divides floats, whose 24 bits move that limit by up to
     * a few millionths of the length, so it is searched for with the same arithmetic.
     */
    private static long longestOverlap(long length, float percent) {
        long estimate = (long) (length * (percent / 100.0));
        long error = 2 + (length >> 20);
        long tooLong = Search.firstWhere(
                Math.max(1, estimate - error),
                estimate + error,
                overlap -> (float) overlap / (float) length * 100.0 > percent);
        return tooLong - 1;
    }

    private static List<Link> bestEnds(Link[] links) {
        Link best = links[0];
        for (Link link : links) {
            if (link.score > best.score || (link.score == best.score && link.spread < best.spread)) {
                best = link;
            }
        }
        List<Link> ends = new ArrayList<>();
        BitSet seen = new BitSet();
        for (Link link : links) {
            if (link.score == best.score && link.spread == best.spread && isApartFrom(seen, link)) {
                ends.add(link);
            }
        }
        return ends;
    }

    /** Tells whether the chain that ends here shares no link with those seen before, and marks it as seen. */
    private static boolean isApartFrom(BitSet seen, Link end) {
        Link link = end;
        while (link != null && !seen.get(link.rank)) {
            seen.set(link.rank);
            link = link.previous;
        }
        return link == null;
    }
}
