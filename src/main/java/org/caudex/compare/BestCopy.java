package org.caudex.compare;

import org.caudex.index.DnaIndex;
import org.caudex.index.seeds.Flanks;
import org.caudex.index.seeds.LandmarkBatch;
import org.caudex.index.seeds.LandmarkIndex;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedDna;
import org.caudex.suffix.Landmarks;

/**
 * Finds the copy of a query's landmark that agrees furthest to the right, among those that agree far enough on the left
 * to complete a match. It also tells whether a second such copy agrees just as far. All lengths count from the
 * landmark.
 *
 * <p>It walks outwards from the landmark's place among the ranks, where the copies agree less and less far, and looks
 * at the text only if the flanks cannot decide.
 */
final class BestCopy {
    private static final int WINDOW_GROWTH = 8;

    /** Reading so many flanks costs about as much as comparing a word of text does. */
    private static final int FLANKS_PER_WORD = 4;

    private final LandmarkIndex index;
    private final DnaIndex sorted;
    private final LandmarkBatch batch;
    private final PackedDna query;
    private final int minLength;

    /** The prefix and the right flank together have so many bases. */
    private final int flankedLength;

    private long wordsUsed;

    // These describe the landmark at hand. Its copies are followed for at most a window of bases.
    private long landmark;
    private long flanks;
    private int startRank;
    private int endRank;
    private int minBefore;
    private int lettersBefore;
    private int available;
    private int window;

    // These describe the best copy so far. Its length is 0 if there is none.
    private int bestRank;
    private int length;
    private boolean tied;

    /** No copy with the landmark's prefix agrees further than this, whatever stands on its left. */
    private int longest;

    /**
     * A best copy. If it is tied, another one agrees just as far, and also in the bases that both need before the
     * landmark. If it may go on, it was followed only to the end of the window.
     */
    static final class Copy {
        int rank;
        int length;
        boolean mayGoOn;
        int neededBefore;
        boolean tied;
    }

    BestCopy(LandmarkIndex index, LandmarkBatch batch, PackedDna query, int minLength) {
        this.index = index;
        this.batch = batch;
        this.query = query;
        this.minLength = minLength;
        sorted = index.sorted();
        flankedLength = index.prefixLength() + Flanks.RIGHT_BASES;
    }

    /**
     * Takes a landmark that the batch has kept, and returns whether a match holds it that starts from {@code least} to
     * {@link Landmarks#REACH} bases before it. The query's run has so many {@code letters} from the landmark on.
     */
    boolean find(int number, long queryPosition, int least, int letters) {
        landmark = queryPosition;
        flanks = batch.flanks(number);
        startRank = batch.start(number);
        endRank = batch.end(number);
        minBefore = least;
        lettersBefore = query.runs().lettersBefore(landmark);
        available = letters;
        window = Math.min(flankedLength, available);
        int place = batch.place(number);
        walk(place);
        while (window < available && needsWiderWindow()) {
            place = widenWindow(place);
            walk(place);
        }
        return length > 0;
    }

    /** A window is too narrow if a copy fills it though a match would not fit, or if the two best copies fill it. */
    private boolean needsWiderWindow() {
        return window < minLength ? longest == window : tied && length == window;
    }

    /** If there is no best copy, returns how many of the starts before the landmark have no match. */
    int ruledOutBefore() {
        // A copy that agrees in less than the prefix was not seen, and one in less than the span may be no landmark.
        int most = Math.max(longest, Math.max(index.prefixLength(), Landmarks.SPAN) - 1);
        return longest < window ? Math.max(Landmarks.REACH, minLength - most - 1) : Landmarks.REACH;
    }

    void describe(Copy copy) {
        copy.rank = bestRank;
        copy.length = length;
        copy.mayGoOn = length == window;
        copy.neededBefore = neededBefore(length);
        copy.tied = tied;
    }

    /** Returns the work since the last call, in word comparisons. */
    long takeWordsUsed() {
        long used = wordsUsed;
        wordsUsed = 0;
        return used;
    }

    /** Returns the landmark's place for the wider window. */
    private int widenWindow(int place) {
        window = (int) Math.min(available, (long) window * WINDOW_GROWTH);
        int next = (int) sorted.firstRankWithin(place, boundOfEqualFlanks(place), query.bases(), landmark, window);
        // A search compares about a window's worth of words for every doubling of the ranks that it passes.
        wordsUsed += (long) (window / Bases.PER_WORD) * (Integer.SIZE - Integer.numberOfLeadingZeros(next - place));
        return next;
    }

    /** Returns a rank that the copies with the query's right flank lie before. They are mostly few, so it gallops. */
    private int boundOfEqualFlanks(int place) {
        int bound = place;
        while (bound < endRank && Flanks.sharedRight(index.flanks(bound), flanks) == Flanks.RIGHT_BASES) {
            bound += Math.min(bound - place + 1, endRank - bound);
        }
        return bound;
    }

    /** Goes on at the side whose next copy agrees further, until neither could better or tie the best. */
    private void walk(int place) {
        length = 0;
        tied = false;
        int above = place;
        int below = place - 1;
        int lengthAbove = lengthAt(above);
        int lengthBelow = lengthAt(below);
        longest = Math.max(lengthAbove, lengthBelow);
        while (Math.max(lengthAbove, lengthBelow) >= wantedLength()) {
            if (lengthAbove >= lengthBelow) {
                above = pass(above, 1, endRank, lengthAbove);
                lengthAbove = lengthAt(above);
            } else {
                below = pass(below, -1, startRank - 1, lengthBelow);
                lengthBelow = lengthAt(below);
            }
        }
    }

    private int wantedLength() {
        return Math.max(minLength - Landmarks.REACH, tied ? length + 1 : length);
    }

    private int neededBefore(int lengthAfter) {
        return Math.max(minBefore, minLength - lengthAfter);
    }

    /** Returns the most that a rank's copy, and those further out, can agree. */
    private int lengthAt(int rank) {
        if (rank < startRank || rank >= endRank) {
            return 0;
        }
        int byFlanks = Math.min(window, index.prefixLength() + Flanks.sharedRight(index.flanks(rank), flanks));
        return byFlanks == flankedLength && window > flankedLength
                ? compare(sorted.suffixes().get(rank))
                : byFlanks;
    }

    /**
     * Goes through the ranks whose flanks agree for so long, up to the first whose left flank fits too, and considers
     * that one. Returns the rank to go on from.
     */
    private int pass(int from, int step, int end, int agreeing) {
        long left = Flanks.leftMask(neededBefore(agreeing));
        long right = Flanks.rightMask(Math.max(0, agreeing - index.prefixLength()));
        int next = index.skipWhileOnlyRightFits(from, step, end, flanks, left, right);
        wordsUsed += (next - from) * step / FLANKS_PER_WORD;
        if (next == end || ((index.flanks(next) ^ flanks) & right) != 0) {
            return next;
        }
        boolean decided = window <= flankedLength && !Flanks.areCut(index.flanks(next));
        consider(next, decided ? agreeing : lengthInText(next));
        return next + step;
    }

    private void consider(int candidate, int agreeing) {
        if (agreeing >= wantedLength() && neededBefore(agreeing) <= lettersBefore) {
            tied = agreeing == length;
            length = agreeing;
            bestRank = candidate;
        }
    }

    /** Returns how far a copy agrees, or 0 if it does not agree far enough on the left for that. */
    private int lengthInText(int candidate) {
        long copy = sorted.suffixes().get(candidate);
        int agreeing = compare(copy);
        int needed = neededBefore(agreeing);
        int before = sorted.text().commonSuffix(copy, query.bases(), landmark, Math.min(needed, lettersBefore));
        return before == needed ? agreeing : 0;
    }

    private int compare(long copy) {
        int agreeing = sorted.text().commonPrefix(copy, query.bases(), landmark, window);
        wordsUsed += agreeing / Bases.PER_WORD;
        return agreeing;
    }
}
