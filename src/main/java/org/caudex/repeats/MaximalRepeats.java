package org.caudex.repeats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.caudex.concurrent.Workers;
import org.caudex.index.TextIndex;
import org.jspecify.annotations.Nullable;

/** Finds maximal pairs and maximal repeats, in time linear in the text and the output. */
public final class MaximalRepeats {
    /** Which maximal repeats are wanted. */
    public enum Kind {
        MAXIMAL,
        /** Those that are a substring of no other. */
        SUPERMAXIMAL,
        /** Those with an occurrence that lies inside no occurrence of another. */
        NEAR_SUPERMAXIMAL
    }

    /** Receives two copies by their text positions, the earlier first. */
    public interface PairSink {
        void pair(long first, long second, int length, boolean reverse);
    }

    private final RepeatText text;
    private final RepeatFamily family;
    private final int minLength;
    private final int maxCopies;
    private @Nullable LongUnaryOperator placeOnCircle;
    private long leftOut;
    private int mostCopies;

    /** Repeats with more than {@code maxCopies} copies, and their pairs, are only counted. */
    public MaximalRepeats(TextIndex index, int minLength, boolean bothStrands, int maxCopies, Workers workers) {
        this.text = RepeatText.of(index, minLength, bothStrands, workers);
        this.family = new RepeatFamily(text, workers);
        this.minLength = minLength;
        this.maxCopies = maxCopies;
        workers.progress().begin("listing repeats", 0);
    }

    /** Makes the results give their starts on the circles, where the index is one of linearized circles. */
    MaximalRepeats placedBy(LongUnaryOperator place) {
        placeOnCircle = place;
        return this;
    }

    /** Returns the length of the longest repeat, or 0. */
    public static int longestLength(TextIndex index, boolean bothStrands, Workers workers) {
        int forward = index.lcp(workers).max();
        return RepeatText.of(index, Math.max(1, forward), bothStrands, workers)
                .index
                .lcp(workers)
                .max();
    }

    /** Returns how many repeats were left out because they had too many copies. */
    public long leftOut() {
        return leftOut;
    }

    public int mostCopiesLeftOut() {
        return mostCopies;
    }

    private boolean isFewEnough(RepeatFamily.Node node) {
        int copies = node.end - node.start;
        if (copies > maxCopies) {
            leftOut += node.isCanonical() ? 1 : 0;
            mostCopies = Math.max(mostCopies, copies);
        }
        return copies <= maxCopies;
    }

    /** Streams the pairs, in the order of their strings. */
    public void forEachPair(PairSink sink) {
        family.forEach(
                minLength,
                () -> family.walk(node -> {
                    if (family.isLeftDiverse(node.start, node.end) && isFewEnough(node)) {
                        for (int child = 1; child < family.childCount(); child++) {
                            pairUp(node, family.childStart(child), family.childStart(child + 1), sink);
                        }
                    }
                }));
    }

    /**
     * Pairs a child's leaves with the node's earlier ones that differ on the left. It goes by stretches with one letter
     * on the left; of two that follow each other, at least one gives pairs.
     */
    private void pairUp(RepeatFamily.Node node, int middle, int end, PairSink sink) {
        for (int a = node.start; a < middle; a = family.nextChange(a)) {
            for (int b = middle; b < end; b = family.nextChange(b)) {
                if (family.left(a) != family.left(b)) {
                    pairAll(
                            a,
                            Math.min(middle, family.nextChange(a)),
                            b,
                            Math.min(end, family.nextChange(b)),
                            node.length,
                            sink);
                }
            }
        }
    }

    private void pairAll(int from, int to, int otherFrom, int otherTo, int length, PairSink sink) {
        for (int a = from; a < to; a++) {
            for (int b = otherFrom; b < otherTo; b++) {
                report(family.anchor(a), family.anchor(b), length, sink);
            }
        }
    }

    /** Both strands hold each pair, as mirror images. The one whose earlier copy is a forward one is taken. */
    private void report(long a, long b, int length, PairSink sink) {
        long startOfA = RepeatText.start(a, length);
        long startOfB = RepeatText.start(b, length);
        boolean aLeads = startOfA < startOfB || (startOfA == startOfB && !RepeatText.isReverse(a));
        if (!RepeatText.isReverse(aLeads ? a : b)) {
            long first = placeOnCircle == null ? startOfA : placeOnCircle.applyAsLong(startOfA);
            long second = placeOnCircle == null ? startOfB : placeOnCircle.applyAsLong(startOfB);
            sink.pair(Math.min(first, second), Math.max(first, second), length, RepeatText.isReverse(aLeads ? b : a));
        }
    }

    /** Lists the repeats by their first copies, shorter ones first. A repeat and its reverse complement are one. */
    public List<Repeat> repeats(Kind kind) {
        List<Repeat> found = new ArrayList<>();
        UniqueLeftLetters leftLetters =
                new UniqueLeftLetters(family, text.index.text().alphabetSize());
        family.forEach(minLength, () -> {
            if (kind != Kind.MAXIMAL) {
                leftLetters.load();
            }
            family.walk(node -> {
                if (family.isLeftDiverse(node.start, node.end)
                        && isOfKind(node, kind, leftLetters)
                        && isFewEnough(node)
                        && node.isCanonical()) {
                    long first = RepeatText.start(node.firstForward, node.length);
                    found.add(new Repeat(text, first, node.length, family.rankOf(node.start), node.end - node.start));
                }
            });
        });
        LongUnaryOperator place = placeOnCircle;
        if (place != null) {
            found.replaceAll(repeat -> repeat.placedBy(place));
        }
        found.sort(Comparator.comparingLong(Repeat::start).thenComparingInt(Repeat::length));
        return found;
    }

    /** A copy is inside no longer repeat if it is a leaf of the node itself, and alone with its letter on the left. */
    private boolean isOfKind(RepeatFamily.Node node, Kind kind, UniqueLeftLetters leftLetters) {
        if (kind == Kind.MAXIMAL) {
            return true;
        }
        int uncovered = 0;
        for (int child = 0; child < family.childCount(); child++) {
            int leaf = family.childStart(child);
            uncovered +=
                    family.childStart(child + 1) == leaf + 1 && leftLetters.isAlone(leaf, node.start, node.end) ? 1 : 0;
        }
        return kind == Kind.SUPERMAXIMAL ? uncovered == node.end - node.start : uncovered > 0;
    }
}
