package org.caudex.index.lmers;

/**
 * Lists the minimizers of a text, a slice at a time. It takes both the leftmost and the rightmost ones, so that a query
 * on either strand needs only its leftmost. Each thread needs its own.
 */
final class MinimizerScanner {
    private static final int SLICE_SIZE = 1 << 21;

    private final Pieces text;
    private final int lmerLength;
    private final int kmerLength;
    private final Minimizers minimizers;
    private final KeyedPositions.Collector entries;
    private final int[] leftmost = new int[Minimizers.BLOCK_SIZE + 1];

    MinimizerScanner(Pieces text, int lmerLength, int kmerLength, KeyedPositions target) {
        this.text = text;
        this.lmerLength = lmerLength;
        this.kmerLength = kmerLength;
        minimizers = new Minimizers(lmerLength, kmerLength);
        entries = target.new Collector();
    }

    static int sliceCount(Pieces text) {
        return (int) ((text.size() + SLICE_SIZE - 1) / SLICE_SIZE);
    }

    /** Returns the size of the slice. */
    long scan(int slice) {
        long from = (long) slice * SLICE_SIZE;
        long to = Math.min(text.size(), from + SLICE_SIZE);
        text.forLmers(from, to, lmerLength, Minimizers.BLOCK_SIZE, this::addBlock);
        entries.finishSlice(slice);
        return to - from;
    }

    private void addBlock(long start, int lmers) {
        int count = minimizers.findLeftmost(text.bases(), start, lmers);
        for (int i = 0; i < count; i++) {
            leftmost[i] = minimizers.offset(i);
            add(start + leftmost[i]);
        }
        addOtherRightmost(start, count);
    }

    private void addOtherRightmost(long start, int leftmostCount) {
        leftmost[leftmostCount] = Integer.MAX_VALUE;
        for (int i = 0, left = 0, end = minimizers.findRightmost(); i < end; i++) {
            while (leftmost[left] < minimizers.offset(i)) {
                left++;
            }
            if (leftmost[left] != minimizers.offset(i)) {
                add(start + minimizers.offset(i));
            }
        }
    }

    private void add(long position) {
        entries.add(Keys.of(text.bases(), position, kmerLength), position);
    }
}
