package org.caudex.index.lmers;

import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;

/**
 * Finds the minimizer of each l-mer in a block: its k-mer of least rank. A k-mer and its reverse complement have one
 * rank, so the leftmost minimizer of an l-mer is the rightmost of its reverse complement. Each thread needs its own.
 *
 * <p>A rank is an int with a hash in its high 21 bits and the k-mer's offset in the low 11, so one minimum gives both.
 */
final class Minimizers {
    /** A block has at most this many l-mers. */
    static final int BLOCK_SIZE = 1700;

    /** Only the k-mers at the centre of a longer l-mer compete, which keeps offsets within their bits. */
    private static final int MAX_WIDTH = 256;

    private static final int OFFSET_BITS = 11;
    private static final int OFFSET_MASK = (1 << OFFSET_BITS) - 1;
    private static final long SCRAMBLE = 0x9FB2_1C65_1E98_DF25L;

    private final int kmerLength;
    /** In an l-mer, {@code width} k-mers compete, and {@code margin} k-mers before them do not. */
    private final int width;

    private final int margin;

    private final int[] ranks = new int[BLOCK_SIZE + 2 * MAX_WIDTH];
    private final int[] suffixMinima = new int[ranks.length];

    /** Each minimizer that was found has its first l-mer above the bits of its offset. */
    private final int[] found = new int[BLOCK_SIZE + 1];

    private int lmerCount;
    private int offsetFlip;

    Minimizers(int lmerLength, int kmerLength) {
        this.kmerLength = kmerLength;
        int all = lmerLength - kmerLength + 1;
        margin = Math.max(0, (all - MAX_WIDTH + 1) / 2);
        width = all - 2 * margin;
    }

    /** Returns the share of a random text's positions that are minimizers. */
    static double density(int lmerLength, int kmerLength) {
        return 2.0 / (Math.min(MAX_WIDTH, lmerLength - kmerLength + 1) + 1);
    }

    /** Returns the offset in an l-mer of the last k-mer that competes. */
    int lastOffset() {
        return margin + width - 1;
    }

    int firstOffset() {
        return margin;
    }

    /** Takes the l-mers that start at so many positions, and returns the number of their leftmost minimizers. */
    int findLeftmost(PackedBases bases, long start, int count) {
        lmerCount = count;
        offsetFlip = 0;
        rank(bases, start + margin, count + width - 1);
        return slide();
    }

    /**
     * Finds the rightmost minimizers of the l-mers that {@link #findLeftmost} was just given, and returns their number.
     */
    int findRightmost() {
        offsetFlip = OFFSET_MASK;
        for (int i = 0; i < lmerCount + width - 1; i++) {
            ranks[i] ^= OFFSET_MASK;
        }
        return slide();
    }

    /** Returns a minimizer's offset from the block's start. Offsets rise with the minimizer's number. */
    int offset(int minimizer) {
        return margin + ((found[minimizer] ^ offsetFlip) & OFFSET_MASK);
    }

    /** Returns a minimizer's first l-mer. Its l-mers end where those of the next minimizer start. */
    int firstLmer(int minimizer) {
        return found[minimizer] >>> OFFSET_BITS;
    }

    private void rank(PackedBases bases, long start, int count) {
        int unused = Long.SIZE - 2 * kmerLength;
        long mask = -1L >>> unused;
        int top = 2 * (kmerLength - 1);
        long first = bases.word(start);
        long forward = first >>> unused >>> 2;
        long reverse = Bases.reverseComplement(first) << 2 & mask;
        for (int done = 0; done < count; done += Bases.PER_WORD) {
            long word = bases.word(start + kmerLength - 1 + done);
            for (int i = done, end = Math.min(count, done + Bases.PER_WORD); i < end; i++) {
                long code = word >>> 62;
                word <<= 2;
                forward = (forward << 2 | code) & mask;
                reverse = reverse >>> 2 | (code ^ 3) << top;
                ranks[i] = (int) ((forward ^ SCRAMBLE) * (reverse ^ SCRAMBLE) >>> 32) & ~OFFSET_MASK | i;
            }
        }
    }

    /**
     * Finds the minimum of each window, and returns how many differ. When the ranks are cut into spans of the window's
     * width, each window is a suffix of one span and a prefix of the next (van Herk 1992). One loop goes forward
     * through the next span for its prefixes and backward for its suffixes, so that the two chains of minima overlap in
     * time.
     */
    private int slide() {
        int[] rankAt = ranks;
        int[] suffixAt = suffixMinima;
        int[] minimizers = found;
        int least = Integer.MAX_VALUE;
        for (int i = width - 1; i >= 0; i--) {
            least = Math.min(least, rankAt[i]);
            suffixAt[i] = least;
        }
        int count = 0;
        int last = ~least & OFFSET_MASK;
        for (int span = 0; span < lmerCount; span += width) {
            int prefix = Integer.MAX_VALUE;
            int suffix = Integer.MAX_VALUE;
            int mirror = 2 * (span + width) - 1;
            for (int lmer = span, end = Math.min(span + width, lmerCount); lmer < end; lmer++) {
                int offset = Math.min(prefix, suffixAt[lmer]) & OFFSET_MASK;
                prefix = Math.min(prefix, rankAt[lmer + width]);
                suffix = Math.min(suffix, rankAt[mirror - lmer]);
                suffixAt[mirror - lmer] = suffix;
                // Each minimum is written, but only a new one is kept, which needs no branch.
                minimizers[count] = lmer << OFFSET_BITS | offset;
                count += -(offset ^ last) >>> 31;
                last = offset;
            }
        }
        minimizers[count] = lmerCount << OFFSET_BITS;
        return count;
    }
}
