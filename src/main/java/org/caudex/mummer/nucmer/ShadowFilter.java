package org.caudex.mummer.nucmer;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.caudex.align.Span;
import org.caudex.support.KeySorter;

/**
 * Drops alignments that another of their strand spans in both genomes, which nucmer calls shadowed. It sweeps along the
 * query, and looks the earlier alignments up by their place in the reference, so a deep pile of repeats costs little.
 */
final class ShadowFilter {
    private final List<Span> admitted = new ArrayList<>();

    /**
     * For each strand and each bit length of a reference stretch, the admitted spans as their reference start over
     * their number. The bit length bounds how far before a span one that holds it can start.
     */
    private final List<NavigableSet<Long>> byStart = new ArrayList<>();

    private int longestBits;

    private ShadowFilter() {
        while (byStart.size() < 2 * Integer.SIZE) {
            byStart.add(new TreeSet<>(Long::compareUnsigned));
        }
    }

    /** The spans that lie within no other, and the rest. Both keep their order. */
    record Split<T>(List<T> unshadowed, List<T> shadowed) {}

    /** The spans must be as {@link #distinct} returns them. */
    static <T extends Span> Split<T> split(List<T> spans) {
        ShadowFilter filter = new ShadowFilter();
        Split<T> split = new Split<>(new ArrayList<>(), new ArrayList<>());
        for (T span : spans) {
            if (filter.isShadowed(span)) {
                split.shadowed().add(span);
            } else {
                filter.admit(span);
                split.unshadowed().add(span);
            }
        }
        return split;
    }

    /** Returns the spans that lie within none of the outer ones. Both must be in the order of their query starts. */
    static <T extends Span> List<T> outside(List<T> spans, List<? extends Span> outer) {
        ShadowFilter filter = new ShadowFilter();
        List<T> kept = new ArrayList<>();
        int next = 0;
        for (T span : spans) {
            while (next < outer.size() && outer.get(next).queryStart() <= span.queryStart()) {
                filter.admit(outer.get(next++));
            }
            if (!filter.isShadowed(span)) {
                kept.add(span);
            }
        }
        return kept;
    }

    /** Drops all but the first of spans with the same ends, and sorts the outer ones before those within them. */
    static <T extends Span> List<T> distinct(List<T> spans) {
        List<T> sorted = new ArrayList<>(spans);
        sorted.sort(ShadowFilter::outerFirst);
        List<T> kept = new ArrayList<>();
        for (T span : sorted) {
            if (kept.isEmpty() || outerFirst(kept.get(kept.size() - 1), span) != 0) {
                kept.add(span);
            }
        }
        return kept;
    }

    private static int outerFirst(Span first, Span second) {
        int order = Long.compare(first.queryStart(), second.queryStart());
        order = order != 0 ? order : Long.compare(second.queryEnd(), first.queryEnd());
        order = order != 0 ? order : Long.compare(first.referenceStart(), second.referenceStart());
        order = order != 0 ? order : Long.compare(second.referenceEnd(), first.referenceEnd());
        return order != 0 ? order : Boolean.compare(first.reverse(), second.reverse());
    }

    private void admit(Span span) {
        peers(span, bitLength(span)).add(KeySorter.entry(span.referenceStart(), admitted.size()));
        admitted.add(span);
        longestBits = Math.max(longestBits, bitLength(span));
    }

    private static int bitLength(Span span) {
        return Long.SIZE - Long.numberOfLeadingZeros(span.referenceEnd() - span.referenceStart());
    }

    private boolean isShadowed(Span span) {
        for (int bits = longestBits; bits >= bitLength(span); bits--) {
            if (isShadowed(span, bits)) {
                return true;
            }
        }
        return false;
    }

    private NavigableSet<Long> peers(Span span, int bits) {
        return byStart.get(2 * bits + (span.reverse() ? 1 : 0));
    }

    private boolean isShadowed(Span inner, int bits) {
        NavigableSet<Long> peers = peers(inner, bits);
        if (peers.isEmpty()) {
            return false;
        }
        long from = KeySorter.entry(Math.max(0, inner.referenceEnd() - (1L << bits)), 0);
        long to = KeySorter.entry(inner.referenceStart() + 1, 0);
        for (Iterator<Long> near = peers.subSet(from, to).iterator(); near.hasNext(); ) {
            Span outer = admitted.get((int) KeySorter.payload(near.next()));
            if (outer.queryEnd() <= inner.queryStart()) {
                near.remove();
            } else if (inner.referenceEnd() <= outer.referenceEnd() && inner.queryEnd() <= outer.queryEnd()) {
                return true;
            }
        }
        return false;
    }
}
