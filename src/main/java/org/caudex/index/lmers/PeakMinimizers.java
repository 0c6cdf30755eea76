package org.caudex.index.lmers;

import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;

/**
 * Finds the minimizers of 32 l-mers at once, with one bit of a word for each position.
 *
 * <p>Each position has a height, which is a hash of five bits of the few bases there. A k-mer's rank is the radius, up
 * to five, within which its centre is higher than all other positions. High ranks lie apart, so ties are few although
 * there are only six ranks. A tie goes to the right.
 *
 * <p>A <em>row</em> is a word with a bit for each of 64 positions, the first of them highest. So shifting a row to the
 * left by d gives each position the bit of the position d further on.
 */
final class PeakMinimizers implements Minimizers {
    static final int MIN_LMER_LENGTH = 21;
    static final int MAX_LMER_LENGTH = Bases.PER_WORD;
    /** At most this many k-mers may lie in an l-mer. */
    static final int MAX_WIDTH = 16;

    private static final int MAX_RADIUS = 5;
    private static final int MIN_BASES_OF_HEIGHT = 7;
    private static final int STEP = Bases.PER_WORD;
    private static final long FIRST_POSITION = Long.MIN_VALUE;

    private final int width;
    private final int radius;
    private final int basesOfHeight;
    // Shifting by these in turn spreads a bit over the width.
    private final int secondSpread;
    private final int thirdSpread;
    private final int fourthSpread;

    /** This has for each rank the row of the k-mers that reach it. The last row is empty. */
    private final long[] reaching;

    // These rows hold a step's minimizers, and the first l-mer of each.
    private long chosen;
    private long firsts;

    PeakMinimizers(int lmerLength, int kmerLength) {
        width = lmerLength - kmerLength + 1;
        radius = Math.min(MAX_RADIUS, (kmerLength - MIN_BASES_OF_HEIGHT) / 2);
        basesOfHeight = kmerLength - 2 * radius;
        secondSpread = Math.min(2, width - 2);
        thirdSpread = Math.min(4, width - 2 - secondSpread);
        fourthSpread = width - 2 - secondSpread - thirdSpread;
        reaching = new long[radius + 2];
        reaching[0] = -1L;
    }

    @Override
    public int firstOffset() {
        return 0;
    }

    @Override
    public int lastOffset() {
        return width - 1;
    }

    @Override
    public int find(PackedBases bases, int start, int lmerCount, long[] positions, int[] firstLmers, int from) {
        int end = from;
        long latest = 0;
        long next = planesAt(bases, start);
        for (int done = 0; done < lmerCount; done += STEP) {
            long planes = next;
            next = planesAfter(bases, (long) start + done, lmerCount - done);
            rank(planes, next);
            choose(lastKmersOf(lmerCount - done));
            // The last minimizer of the step before may serve this step's first l-mers too.
            long repeated = chosen & latest << STEP;
            latest = chosen;
            firsts ^= (repeated | -repeated) & FIRST_POSITION;
            chosen ^= repeated;
            end = listChosen(start + done, positions, firstLmers, end);
        }
        return end;
    }

    private void choose(long lmers) {
        long minimizers = 0;
        long sameAsPrevious = 0;
        long open = lmers;
        for (int rank = radius; rank >= 0; rank--) {
            long others = ~reaching[rank];
            long settled = open & lastKmersAround(~others);
            open ^= settled;
            // The carry of the sum runs back from each l-mer's last k-mer to the nearest one of this rank.
            minimizers |= ((settled & others) + others | settled) & ~others;
            sameAsPrevious |= settled & others & settled >>> 1;
        }
        chosen = minimizers;
        firsts = (lmers & ~sameAsPrevious) << width - 1;
    }

    private int listChosen(int start, long[] positions, int[] firstLmers, int from) {
        long minimizersLeft = chosen;
        long firstsLeft = firsts;
        int end = from + Long.bitCount(minimizersLeft);
        for (int i = end - 1; i >= from; i--) {
            positions[i] = (long) start + lastPosition(minimizersLeft);
            firstLmers[i] = start + lastPosition(firstsLeft);
            minimizersLeft &= minimizersLeft - 1;
            firstsLeft &= firstsLeft - 1;
        }
        return end;
    }

    /** Lists every k-mer that has the best rank in an l-mer, which takes in the rare ones between two others. */
    @Override
    public int listBothStrands(PackedBases bases, long start, int lmerCount, int[] target) {
        int count = 0;
        long best = 0;
        long next = planesAt(bases, start);
        for (int done = 0; done < lmerCount; done += STEP) {
            long planes = next;
            next = planesAfter(bases, start + done, lmerCount - done);
            rank(planes, next);
            // The k-mers in the second half of the row compete in the next step too, so they wait for it.
            best = best << STEP | bestKmers(lastKmersOf(lmerCount - done));
            count = list(done + STEP < lmerCount ? best & -1L << STEP : best, done, target, count);
        }
        return count;
    }

    private long bestKmers(long lmers) {
        long best = 0;
        long open = lmers;
        for (int rank = radius; rank >= 0; rank--) {
            long settled = open & lastKmersAround(reaching[rank]);
            open ^= settled;
            best |= kmersOf(settled) & reaching[rank];
        }
        return best;
    }

    private static int list(long row, int base, int[] target, int countBefore) {
        int count = countBefore + Long.bitCount(row);
        long left = row;
        for (int i = count - 1; i >= countBefore; i--) {
            target[i] = base + lastPosition(left);
            left &= left - 1;
        }
        return count;
    }

    @Override
    public void findLmersOf(int offset, PackedBases bases, long start, int lmerCount, int[] ranges) {
        rank(planesAt(bases, start), planesAfter(bases, start, lmerCount));
        int rank = radius;
        while ((reaching[rank] & FIRST_POSITION >>> offset) == 0) {
            rank--;
        }
        long better = reaching[rank + 1];
        ranges[0] = firstLmerClearOf(better, offset);
        ranges[1] = Math.min(lmerCount, endOfLmersClearOf(reaching[rank], offset));
        ranges[2] = firstLmerClearOf(reaching[rank], offset);
        ranges[3] = Math.min(lmerCount, endOfLmersClearOf(better, offset));
    }

    /** Returns the first l-mer that holds none of a row's k-mers before an offset. */
    private static int firstLmerClearOf(long kmers, int offset) {
        return lastPosition(kmers & ~(-1L >>> offset)) + 1;
    }

    /** Returns the end of the l-mers that hold none of a row's k-mers after an offset. */
    private int endOfLmersClearOf(long kmers, int offset) {
        return Long.numberOfLeadingZeros(kmers & -1L >>> offset + 1) - width + 1;
    }

    /** Returns -1 for an empty row. */
    private static int lastPosition(long row) {
        return Long.SIZE - 1 - Long.numberOfTrailingZeros(row);
    }

    /** Returns the row of a step's l-mers when so many are left. In a row, an l-mer stands at its last k-mer. */
    private long lastKmersOf(int lmersLeft) {
        return ~(-1L >>> Math.min(STEP, lmersLeft)) >>> width - 1;
    }

    /** Returns the l-mers that hold any of these k-mers. */
    private long lastKmersAround(long kmers) {
        long row = kmers | kmers >>> 1;
        row |= row >>> secondSpread;
        row |= row >>> thirdSpread;
        return row | row >>> fourthSpread;
    }

    /** Returns the k-mers of these l-mers. */
    private long kmersOf(long lmers) {
        long row = lmers | lmers << 1;
        row |= row << secondSpread;
        row |= row << thirdSpread;
        return row | row << fourthSpread;
    }

    /** Returns the planes of a step's second 32 bases, unless its l-mers end before them. */
    private long planesAfter(PackedBases bases, long start, int lmersLeft) {
        int kmerLength = basesOfHeight + 2 * radius;
        return lmersLeft + width + kmerLength - 2 > STEP ? planesAt(bases, start + STEP) : 0;
    }

    /** Returns the high bits of 32 bases in the high half of a word, and their low bits in the low half. */
    private static long planesAt(PackedBases bases, long position) {
        long word = swapBits(bases.word(position), 0x2222_2222_2222_2222L, 1);
        word = swapBits(word, 0x0C0C_0C0C_0C0C_0C0CL, 2);
        word = swapBits(word, 0x00F0_00F0_00F0_00F0L, 4);
        word = swapBits(word, 0x0000_FF00_0000_FF00L, 8);
        return swapBits(word, 0x0000_0000_FFFF_0000L, 16);
    }

    /** Swaps the bits of a mask with those that stand higher by a distance. */
    private static long swapBits(long word, long mask, int distance) {
        long differences = (word ^ word >>> distance) & mask;
        return word ^ differences ^ differences << distance;
    }

    /** Ranks the k-mers of 64 bases, given as the planes of their two halves. */
    private void rank(long first, long second) {
        long high = (first & -1L << STEP) | second >>> STEP;
        long strong = high ^ (first << STEP | (second & -1L >>> STEP));
        // These are the rows of the heights' five bits, from the lowest on.
        long bit0 = mirrored(strong, 2);
        long bit1 = mirrored(strong, 1);
        long bit2 = mirrored(high, 2);
        long bit3 = mirrored(high, 1) ^ mirrored(strong, 0);
        long bit4 = mirrored(high, 0) ^ bit0;
        long peaks = -1L;
        for (int distance = 1; distance <= radius; distance++) {
            // Of two heights, the highest bit in which they differ tells the greater.
            long differs = bit0 ^ bit0 << distance;
            long unequal = differs;
            long aboveLater = bit0 & differs;
            differs = bit1 ^ bit1 << distance;
            unequal |= differs;
            aboveLater ^= (aboveLater ^ bit1) & differs;
            differs = bit2 ^ bit2 << distance;
            unequal |= differs;
            aboveLater ^= (aboveLater ^ bit2) & differs;
            differs = bit3 ^ bit3 << distance;
            unequal |= differs;
            aboveLater ^= (aboveLater ^ bit3) & differs;
            differs = bit4 ^ bit4 << distance;
            unequal |= differs;
            aboveLater ^= (aboveLater ^ bit4) & differs;
            long belowLater = unequal ^ aboveLater;
            peaks &= aboveLater & belowLater >>> distance;
            reaching[distance] = peaks << radius;
        }
    }

    /**
     * Tells for each height whether a row differs at two of its bases, which stand equally far from its two ends. That
     * is the same on both strands for the row of the bases' high bits, and for that of the strong bases, C and G.
     */
    private long mirrored(long row, int fromEnd) {
        return row << fromEnd ^ row << basesOfHeight - 1 - fromEnd;
    }
}
