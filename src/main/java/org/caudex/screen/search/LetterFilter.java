package org.caudex.screen.search;

import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Runs;
import org.caudex.support.Words;
import org.jspecify.annotations.Nullable;

/**
 * A Bloom filter of the 16-mers on both strands of a text. It is asked with a read's letters as they stand in the file,
 * so a read that it clears is never packed.
 *
 * <p>Bits 1 and 2 of a letter tell A, C, G and T apart in either case, and are the same for U as for T. Any other
 * letter passes for one of the four, which can only cause a wrong yes.
 */
final class LetterFilter {
    static final int SEED_LENGTH = 2 * Long.BYTES;

    /** At this size, about one absent seed in thirty passes the filter. */
    private static final int BYTES_PER_BASE = 2;

    private static final long TELLING_BITS = 0b110 * Words.ONES;
    private static final long MULTIPLIER = 0x9E37_79B9_7F4A_7C15L;
    /** The letters of the four codes, from the lowest byte on. */
    private static final long LETTERS = 'A' | 'C' << 8 | 'G' << 16 | 'T' << 24;

    // A hash's top 32 bits pick the word. Shifts count modulo 64, so six bits from each of these on pick a bit in it.
    private static final int FIRST_PICK = 24;
    private static final int SECOND_PICK = 30;
    private static final int THIRD_PICK = 36;

    private static final int BLOCK_SIZE = 1 << 8;

    private final long[] words;

    private LetterFilter(PackedDna text, long bytes) {
        words = new long[(int) Math.max(1, bytes / Long.BYTES)];
        long[] hashes = new long[2 * BLOCK_SIZE];
        long[] fetched = new long[hashes.length];
        Runs runs = text.runs();
        for (int run = 0; run < runs.count(); run++) {
            for (long from = runs.start(run); from + SEED_LENGTH <= runs.end(run); from += BLOCK_SIZE) {
                int length = (int) Math.min(BLOCK_SIZE + SEED_LENGTH - 1, runs.end(run) - from);
                int count = hashSeeds(text.bases(), from, length, hashes);
                // Updates wait for each cache miss in turn, so the words are fetched first.
                fetch(hashes, count, fetched);
                add(hashes, count);
            }
        }
    }

    /** Returns null if the room is less than a byte for each base, as such a filter would pass most reads. */
    static @Nullable LetterFilter ifRoom(PackedDna text, long room) {
        long bytes = Math.min(room, text.size() * BYTES_PER_BASE);
        return bytes < text.size() ? null : new LetterFilter(text, bytes);
    }

    /**
     * Slides a window of 16 letters along each strand of a stretch, and returns the number of hashes that it wrote. A
     * window is a word for each of its halves.
     */
    private static int hashSeeds(PackedBases bases, long start, int length, long[] hashes) {
        int count = 0;
        long head = 0;
        long tail = 0;
        long reverseHead = 0;
        long reverseTail = 0;
        long codes = 0;
        for (int i = 0; i < length; i++) {
            codes = (i & (Bases.PER_WORD - 1)) == 0 ? bases.word(start + i) : codes << 2;
            int code = (int) (codes >>> 62);
            head = head >>> 8 | tail << 56;
            tail = tail >>> 8 | LETTERS >>> 8 * code << 56;
            reverseTail = reverseTail << 8 | reverseHead >>> 56;
            reverseHead = reverseHead << 8 | (LETTERS >>> 8 * (code ^ 3) & 0xFF);
            if (i >= SEED_LENGTH - 1) {
                hashes[count++] = hash(head, tail);
                hashes[count++] = hash(reverseHead, reverseTail);
            }
        }
        return count;
    }

    private void add(long[] hashes, int count) {
        for (int i = 0; i < count; i++) {
            long hash = hashes[i];
            words[slotOf(hash)] |=
                    1L << (hash >>> FIRST_PICK) | 1L << (hash >>> SECOND_PICK) | 1L << (hash >>> THIRD_PICK);
        }
    }

    /** Returns the hash of the seed that starts at an index. */
    static long hash(byte[] letters, int index) {
        return hash(Words.read(letters, index), Words.read(letters, index + Long.BYTES));
    }

    private static long hash(long head, long tail) {
        // Each byte gets four telling bits. The high four bytes then move into the gaps of the low four.
        long bits = (head & TELLING_BITS) | (tail & TELLING_BITS) << 2;
        return (bits | bits >>> 28) * MULTIPLIER;
    }

    private int slotOf(long hash) {
        return (int) ((hash >>> Integer.SIZE) * words.length >>> Integer.SIZE);
    }

    /** Writes the word that answers for each hash, in a loop so short that the cache misses overlap. */
    void fetch(long[] hashes, int count, long[] target) {
        long[] stored = words;
        for (int i = 0; i < count; i++) {
            target[i] = stored[slotOf(hashes[i])];
        }
    }

    /** Returns 1 if a hash's word lets it pass, and else 0. */
    static int passes(long hash, long word) {
        return (int) (word >>> (hash >>> FIRST_PICK) & word >>> (hash >>> SECOND_PICK) & word >>> (hash >>> THIRD_PICK))
                & 1;
    }

    boolean mayHold(byte[] letters, int index) {
        long hash = hash(letters, index);
        return passes(hash, words[slotOf(hash)]) != 0;
    }
}
