package org.caudex.repeats;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.Alphabet;
import org.caudex.sequence.Bases;
import org.caudex.sequence.Text;

/** Finds the longest palindrome around every centre, in linear time (Manacher 1975). */
public final class Palindromes {
    /** Given as the least length, this asks for the longest palindromes only. */
    public static final int LONGEST = 0;

    private record Span(long start, int length) {}

    private final Text text;
    private final int minLength;
    /** A code, with these bits flipped, is the code that must stand opposite it. */
    private final int complementBits;

    private int[] radii = new int[0];

    private Palindromes(Text text, int minLength, boolean mirror) {
        this.text = text;
        this.minLength = minLength;
        complementBits = mirror ? 0 : Bases.COUNT - 1;
    }

    /** Finds DNA that equals its reverse complement. With {@code mirror} or other letters, it equals its reverse. */
    public static void find(Text text, int minLength, boolean mirror, Workers workers, SpanSink sink) {
        boolean byLetter = mirror || text.alphabet() != Alphabet.DNA;
        List<Span> longest = new ArrayList<>();
        ParallelRuns.run(text, workers, () -> new Palindromes(text, minLength, byLetter)::findInRun, span -> {
            if (minLength == LONGEST) {
                addIfLongest(span, longest);
            } else {
                sink.span(span.start(), span.start() + span.length());
            }
        });
        longest.forEach(span -> sink.span(span.start(), span.start() + span.length()));
    }

    private static void addIfLongest(Span span, List<Span> longest) {
        if (!longest.isEmpty() && span.length() > longest.get(0).length()) {
            longest.clear();
        }
        if (longest.isEmpty() || span.length() == longest.get(0).length()) {
            longest.add(span);
        }
    }

    private List<Span> findInRun(int run) {
        List<Span> found = new ArrayList<>();
        long start = text.runs().start(run);
        int size = (int) (text.runs().end(run) - start);
        radii = IntArrays.grow(radii, size);
        scan(start, size, 0, found);
        // No base is its own complement, so only mirror palindromes have a letter at their centre.
        if (complementBits == 0) {
            scan(start, size, 1, found);
        }
        found.sort(Comparator.comparingLong(Span::start).thenComparingInt(Span::length));
        return found;
    }

    /** Finds the palindromes of even length if {@code middle} is 0, and those with a middle letter if it is 1. */
    private void scan(long start, int size, int middle, List<Span> found) {
        int farthest = 0;
        int reach = 0;
        for (int centre = 0; centre < size; centre++) {
            int radius = centre + middle < reach
                    ? Math.min(radii[farthest - (centre - farthest)], reach - centre - middle)
                    : 0;
            while (radius < centre
                    && centre + middle + radius < size
                    && (text.code(start + centre - radius - 1) ^ complementBits)
                            == text.code(start + centre + middle + radius)) {
                radius++;
            }
            radii[centre] = radius;
            if (centre + middle + radius > reach) {
                farthest = centre;
                reach = centre + middle + radius;
            }
            keep(start + centre - radius, 2 * radius + middle, found);
        }
    }

    private void keep(long start, int length, List<Span> found) {
        if (minLength != LONGEST) {
            if (length >= minLength) {
                found.add(new Span(start, length));
            }
        } else if (length > 0) {
            addIfLongest(new Span(start, length), found);
        }
    }
}
