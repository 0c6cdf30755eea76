package org.caudex.format.delta;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.caudex.format.delta.DeltaEntry.Span;

/** Finds the heaviest chain of alignments, by length times identity squared, with overlaps counted once. */
final class Chainer {
    private static final Comparator<Link> BY_START =
            Comparator.<Link>comparingLong(link -> link.along.low()).thenComparingLong(link -> -link.score);
    private static final Comparator<Link> BEST_FIRST =
            Comparator.<Link>comparingLong(link -> -link.score).thenComparingLong(link -> link.spread);

    private final TieBreaker ties = new TieBreaker();
    private final float maxOverlapPercent;

    Chainer(float maxOverlapPercent) {
        this.maxOverlapPercent = maxOverlapPercent;
    }

    /** Marks a chain along one sequence, whose alignments may lie anywhere in the other genome. */
    void markAlong(List<DeltaEntry> entries, Function<DeltaEntry, Span> span, BitSet chosen) {
        List<Link> links = inOrder(entries, entry -> new Link(entry, span.apply(entry), span.apply(entry)));
        PredecessorTree tree = new PredecessorTree(links, false, this::offerAlong);
        PriorityQueue<Link> waiting = new PriorityQueue<>(Comparator.comparingLong(Chainer::endOfPrevious));
        for (Link link : links) {
            // No base may be in three links, so a link can be continued only past the end of the one before it.
            while (!waiting.isEmpty() && endOfPrevious(waiting.element()) < link.along.low()) {
                tree.add(waiting.remove());
            }
            tree.findPredecessor(link);
            waiting.add(link);
        }
        markBest(links, chosen);
    }

    /** Marks a chain between two sequences that keeps to one strand, and is in order in both. */
    void markCollinear(List<DeltaEntry> entries, BitSet chosen) {
        List<Link> links = inOrder(entries, entry -> new Link(entry, queryOnItsStrand(entry), entry.reference()));
        for (boolean reverse : new boolean[] {false, true}) {
            List<Link> strand = links.stream()
                    .filter(link -> link.entry.reverse() == reverse)
                    .toList();
            PredecessorTree tree = new PredecessorTree(strand, true, Chainer::offerCollinear);
            for (Link link : strand) {
                tree.findPredecessor(link);
                tree.add(link);
            }
        }
        markBest(links, chosen);
    }

    private static Span queryOnItsStrand(DeltaEntry entry) {
        return entry.reverse() ? entry.query().onOtherStrand(entry.block().queryLength()) : entry.query();
    }

    private static List<Link> inOrder(List<DeltaEntry> entries, Function<DeltaEntry, Link> toLink) {
        List<Link> links = entries.stream().map(toLink).sorted(BY_START).toList();
        for (int i = 0; i < links.size(); i++) {
            links.get(i).rank = i;
        }
        return links;
    }

    private static long endOfPrevious(Link link) {
        return link.previous == null ? 0 : link.previous.along.high();
    }

    private void offerAlong(Link earlier, Link link) {
        float overlap = (float) (earlier.along.high() - link.along.low() + 1);
        float shorter = (float) Math.min(earlier.along.length(), link.along.length());
        if (overlap / shorter * 100.0 <= maxOverlapPercent) {
            long inReference = link.entry.reference().distanceFrom(earlier.entry.reference());
            link.offer(earlier, inReference + link.entry.query().distanceFrom(earlier.entry.query()));
        }
    }

    private static void offerCollinear(Link earlier, Link link) {
        link.offer(earlier, link.along.distanceFrom(earlier.along) + link.across.distanceFrom(earlier.across));
    }

    private void markBest(List<Link> links, BitSet chosen) {
        Link best = links.stream().min(BEST_FIRST).orElseThrow();
        List<Link> equalEnds = new ArrayList<>();
        BitSet seen = new BitSet();
        for (Link link : links) {
            if (BEST_FIRST.compare(link, best) == 0 && isApartFrom(seen, link)) {
                equalEnds.add(link);
            }
        }
        for (Link link = equalEnds.get(ties.pick(equalEnds.size())); link != null; link = link.previous) {
            chosen.set(link.entry.number());
        }
    }

    /** Whether the chain that ends here shares no link with those seen before. It then counts as seen too. */
    private static boolean isApartFrom(BitSet seen, Link end) {
        Link link = end;
        while (link != null && !seen.get(link.rank)) {
            seen.set(link.rank);
            link = link.previous;
        }
        return link == null;
    }
}
