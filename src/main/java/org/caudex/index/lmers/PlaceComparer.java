package org.caudex.index.lmers;

import java.util.function.LongToIntFunction;
import org.caudex.sequence.Bases;

/**
 * Compares the places of each minimizer that is not crowded, and notes the labels with which they share l-mers. An
 * l-mer must fit a word, and its k-mers a cell. Each thread needs its own.
 */
final class PlaceComparer {
    private static final int GATHERED_PLACES = 256;

    private final Pieces text;
    private final int lmerLength;
    private final int kmerLength;
    private final LongToIntFunction labelOf;
    private final SharedLabels.Writer target;

    // These hold the places of several minimizers, so that the cache misses overlap.
    private final long[] positions;
    private final int[] labels;
    private final long[] words;
    private final int[] endOfMinimizer = new int[GATHERED_PLACES];
    private int placeCount;
    private int minimizerCount;

    // A view is a place on the strand on which its k-mer is least. A k-mer that is its own reverse complement has two.
    // The l-mer that ends with the k-mer stands at the low end of a word, and that which starts with it at the high
    // end.
    private final int[] placeOfView;
    private final boolean[] reversed;
    private final long[] lefts;
    private final long[] rights;
    // These say how many bases of those l-mers lie inside the piece.
    private final int[] leftSizes;
    private final int[] rightSizes;
    private int viewCount;

    PlaceComparer(Pieces text, LmerSetBuilder.Shape shape, LongToIntFunction labelOf, SharedLabels.Writer target) {
        this.text = text;
        lmerLength = shape.lmerLength();
        kmerLength = shape.kmerLength();
        this.labelOf = labelOf;
        this.target = target;
        positions = new long[GATHERED_PLACES + shape.maxPlaces()];
        labels = new int[positions.length];
        words = new long[positions.length];
        placeOfView = new int[2 * shape.maxPlaces()];
        reversed = new boolean[placeOfView.length];
        lefts = new long[placeOfView.length];
        rights = new long[placeOfView.length];
        leftSizes = new int[placeOfView.length];
        rightSizes = new int[placeOfView.length];
    }

    /** Takes sorted entries in which no minimizer has too many places. */
    void compareAll(long[] entries, int size) {
        for (int first = 0, end = 1; first < size; first = end++) {
            while (end < size && KeyedPositions.shareKey(entries[first], entries[end])) {
                end++;
            }
            if (end - first > 1) {
                addMinimizer(entries, first, end);
            }
        }
        comparePending();
    }

    private void addMinimizer(long[] entries, int first, int end) {
        int differences = 0;
        for (int i = 0; i < end - first; i++) {
            positions[placeCount + i] = KeyedPositions.position(entries[first + i]);
            labels[placeCount + i] = labelOf.applyAsInt(positions[placeCount + i]);
            differences |= labels[placeCount + i] ^ labels[placeCount];
        }
        if (differences != 0) {
            placeCount += end - first;
            endOfMinimizer[minimizerCount++] = placeCount;
        }
        if (placeCount >= GATHERED_PLACES) {
            comparePending();
        }
    }

    private void comparePending() {
        text.bases().gather(positions, placeCount, words);
        for (int minimizer = 0, place = 0; minimizer < minimizerCount; minimizer++) {
            viewCount = 0;
            while (place < endOfMinimizer[minimizer]) {
                addViews(place++);
            }
            for (int view = 0; view < viewCount; view++) {
                noteSharedLabels(view);
            }
        }
        placeCount = 0;
        minimizerCount = 0;
    }

    private void addViews(int place) {
        long position = positions[place];
        int piece = text.pieceAt(position);
        int leftSize = (int) Math.min(lmerLength, position + kmerLength - text.start(piece));
        int rightSize = (int) Math.min(lmerLength, text.start(piece + 1) - position);
        long left = text.bases().word(position + kmerLength - leftSize) >>> Long.SIZE - 2 * leftSize;
        long right = words[place];
        long turnedLeft = Bases.reverseComplement(left);
        int order = Long.compare(right & Bases.mask(kmerLength), turnedLeft & Bases.mask(kmerLength));
        if (order <= 0) {
            addView(place, false, left, leftSize, right, rightSize);
        }
        if (order >= 0) {
            addView(place, true, Bases.reverseComplement(right), rightSize, turnedLeft, leftSize);
        }
    }

    private void addView(int place, boolean reverse, long left, int leftSize, long right, int rightSize) {
        placeOfView[viewCount] = place;
        reversed[viewCount] = reverse;
        lefts[viewCount] = left;
        leftSizes[viewCount] = leftSize;
        rights[viewCount] = right;
        rightSizes[viewCount++] = rightSize;
    }

    /** The l-mers around a place start in its own cell or in the one before. */
    private void noteSharedLabels(int view) {
        long position = positions[placeOfView[view]];
        int ownLabel = labels[placeOfView[view]];
        int cell = SharedLabels.cellOf(position);
        int offsetInCell = (int) (position - SharedLabels.startOf(cell));
        int ofCellBefore = 0;
        int ofCell = 0;
        for (int other = 0; other < viewCount; other++) {
            int left = Long.numberOfTrailingZeros(lefts[view] ^ lefts[other]) >>> 1;
            left = Math.min(left, Math.min(leftSizes[view], leftSizes[other]));
            int right = Bases.shared(rights[view], rights[other]);
            right = Math.min(right, Math.min(rightSizes[view], rightSizes[other]));
            if (left + right - kmerLength >= lmerLength && labels[placeOfView[other]] != ownLabel) {
                int mask = SharedLabels.maskOf(labels[placeOfView[other]]);
                int firstShared = offsetInCell + kmerLength - (reversed[view] ? right : left);
                int lastShared = offsetInCell + (reversed[view] ? left : right) - lmerLength;
                // The sign says on which side of the cell's start an l-mer lies.
                ofCellBefore |= mask & firstShared >> 31;
                ofCell |= mask & ~lastShared >> 31;
            }
        }
        target.add(cell - 1, ofCellBefore);
        target.add(cell, ofCell);
    }
}
