package org.caudex.variants.small;

import java.util.Arrays;
import org.caudex.align.Cigar;
import org.caudex.variants.Strand;

/**
 * The gaps of one alignment, each as far left as the reference allows. It can be filled again.
 *
 * <p>An indel is normalized when its last base differs from the reference base before it (Tan, Abecasis and Kang 2015).
 * That rule ignores the other variants, so a gap moves through mismatches too, and the columns that it passes are
 * paired anew. A gap that reaches the one before it joins it, and the two move on as one. So at least one paired column
 * lies between any two gaps, and the alignment still turns its reference stretch into its query stretch.
 */
final class LeftAlignedGaps {
    private int[] referenceOffsets = new int[16];
    private int[] queryOffsets = new int[16];
    /** Holds each gap's inserted less its deleted bases, which is never 0. */
    private int[] growths = new int[16];

    private int count;

    /**
     * Both strands start at the alignment's first column.
     *
     * @param firstOffset the lowest reference offset that a gap may move to
     */
    void fill(Cigar cigar, Strand reference, Strand query, int firstOffset) {
        count = 0;
        int referenceOffset = 0;
        int queryOffset = 0;
        for (int run = 0; run < cigar.size(); run++) {
            int growth = cigar.queryLength(run) - cigar.referenceLength(run);
            if (growth != 0) {
                push(referenceOffset, queryOffset, growth);
                moveLastLeft(reference, query, firstOffset);
            }
            referenceOffset += cigar.referenceLength(run);
            queryOffset += cigar.queryLength(run);
        }
    }

    private void push(int referenceOffset, int queryOffset, int growth) {
        if (count == growths.length) {
            referenceOffsets = Arrays.copyOf(referenceOffsets, 2 * count);
            queryOffsets = Arrays.copyOf(queryOffsets, 2 * count);
            growths = Arrays.copyOf(growths, 2 * count);
        }
        referenceOffsets[count] = referenceOffset;
        queryOffsets[count] = queryOffset;
        growths[count++] = growth;
    }

    private void moveLastLeft(Strand reference, Strand query, int firstOffset) {
        while (true) {
            int gap = count - 1;
            int limit = gap == 0 ? firstOffset : referenceOffsets[gap - 1] + deleted(gap - 1);
            while (referenceOffsets[gap] > limit && endsLikeBaseBefore(gap, reference, query)) {
                referenceOffsets[gap]--;
                queryOffsets[gap]--;
            }
            if (gap == 0 || referenceOffsets[gap] > limit) {
                return;
            }
            // Where an insertion meets a deletion, the bases that they have in equal number become paired columns.
            growths[gap - 1] += growths[gap];
            count--;
            if (growths[gap - 1] == 0) {
                count--;
                return;
            }
        }
    }

    private boolean endsLikeBaseBefore(int gap, Strand reference, Strand query) {
        int before = referenceOffsets[gap] - 1;
        return growths[gap] > 0
                ? reference.agrees(before, query, queryOffsets[gap] + inserted(gap) - 1, 1)
                : reference.agrees(before, reference, before + deleted(gap), 1);
    }

    int count() {
        return count;
    }

    int referenceOffset(int gap) {
        return referenceOffsets[gap];
    }

    int queryOffset(int gap) {
        return queryOffsets[gap];
    }

    int inserted(int gap) {
        return Math.max(0, growths[gap]);
    }

    int deleted(int gap) {
        return Math.max(0, -growths[gap]);
    }
}
