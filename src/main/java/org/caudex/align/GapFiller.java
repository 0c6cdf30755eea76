package org.caudex.align;

import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;

/**
 * Aligns a short gap between two anchors with nucmer's scores, by Gotoh's method. Those open a gap more readily than
 * {@link Scoring} does, which decides what callers count as SNPs. Each thread needs its own.
 */
final class GapFiller {
    static final int MAX_LENGTH = 100;

    // A cell has a score for each kind of last column. Of equal scores, the kind with the lowest number wins.
    private static final int PAIR = 0;
    private static final int DELETION = 1;
    private static final int INSERTION = 2;
    private static final int KINDS = 3;
    private static final int ROW = KINDS * (MAX_LENGTH + 1);
    private static final int IMPOSSIBLE = Integer.MIN_VALUE / 2;

    private final int[] scores = new int[ROW * (MAX_LENGTH + 1)];
    private final long[] referenceWords = new long[MAX_LENGTH + 1];
    private final long[] queryWords = new long[MAX_LENGTH + 1];
    private final CigarBuilder backwards = new CigarBuilder();

    void fill(
            PackedBases bases, long reference, int rows, PackedBases strand, long query, int width, CigarBuilder out) {
        for (int i = 1; i <= rows; i++) {
            referenceWords[i] = bases.word(reference + i - 1);
        }
        for (int j = 1; j <= width; j++) {
            queryWords[j] = strand.word(query + j - 1);
        }
        for (int i = 0; i <= rows; i++) {
            for (int j = 0; j <= width; j++) {
                score(i, j);
            }
        }
        traceBack(rows, width);
        out.addReversed(backwards);
    }

    private void score(int i, int j) {
        int cell = i * ROW + j * KINDS;
        if (i > 0 && j > 0) {
            scores[cell] = best(cell - ROW - KINDS, PAIR) + (agree(i, j) ? BreakRule.MATCH : -BreakRule.MISMATCH);
        } else {
            scores[cell] = cell == 0 ? 0 : IMPOSSIBLE;
        }
        scores[cell + DELETION] = i > 0 ? best(cell - ROW, DELETION) - BreakRule.GAP_BASE : IMPOSSIBLE;
        scores[cell + INSERTION] = j > 0 ? best(cell - KINDS, INSERTION) - BreakRule.GAP_BASE : IMPOSSIBLE;
    }

    private boolean agree(int i, int j) {
        return Bases.shared(referenceWords[i], queryWords[j]) > 0;
    }

    private int best(int cell, int next) {
        return Math.max(
                before(cell, PAIR, next), Math.max(before(cell, DELETION, next), before(cell, INSERTION, next)));
    }

    /** A cell's score for one kind of column, less the cost of opening a gap if the next column does that. */
    private int before(int cell, int kind, int next) {
        return scores[cell + kind] - (next == PAIR || next == kind ? 0 : BreakRule.GAP_OPEN);
    }

    private void traceBack(int rows, int width) {
        backwards.clear();
        int i = rows;
        int j = width;
        int next = PAIR;
        while (i > 0 || j > 0) {
            int cell = i * ROW + j * KINDS;
            int kind = PAIR;
            while (before(cell, kind, next) < best(cell, next)) {
                kind++;
            }
            backwards.add(operation(kind, i, j), 1);
            i -= kind == INSERTION ? 0 : 1;
            j -= kind == DELETION ? 0 : 1;
            next = kind;
        }
    }

    private int operation(int kind, int i, int j) {
        if (kind == PAIR) {
            return agree(i, j) ? Cigar.MATCH : Cigar.MISMATCH;
        }
        return kind == DELETION ? Cigar.DELETION : Cigar.INSERTION;
    }
}
