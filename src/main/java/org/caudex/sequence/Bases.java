package org.caudex.sequence;

import static org.caudex.support.Words.ONES;

/**
 * The 2-bit code of DNA: A, C, G, T are 0 to 3, so a complement is a bitwise not. A "word" holds 32 bases with the
 * first in its two highest bits, so that unsigned order is alphabetical order.
 */
public final class Bases {
    public static final int COUNT = 4;
    public static final int PER_WORD = 32;
    /** The code of a letter that matches nothing. */
    public static final int NONE = -1;

    private static final long LOW_BIT_OF_PAIRS = 0x5555_5555_5555_5555L;

    private static final byte[] LETTERS = {'A', 'C', 'G', 'T'};

    private Bases() {}

    public static int code(int letter) {
        return switch (letter) {
            case 'A', 'a' -> 0;
            case 'C', 'c' -> 1;
            case 'G', 'g' -> 2;
            case 'T', 't', 'U', 'u' -> 3;
            default -> NONE;
        };
    }

    public static byte letter(int code) {
        return LETTERS[code];
    }

    /** Writes the letters of a word's first {@code count} bases into an array, from an offset on. */
    static void spell(long word, int count, byte[] letters, int offset) {
        for (int i = 0; i < count; i++) {
            letters[offset + i] = LETTERS[(int) (word << 2 * i >>> 62)];
        }
    }

    /** Returns the mask that keeps the first {@code count} bases of a word, for a count of 0 to 32. */
    public static long mask(int count) {
        return ~(-1L >>> count >>> count);
    }

    /** Returns how many leading bases two words share. */
    public static int shared(long word, long other) {
        return Long.numberOfLeadingZeros(word ^ other) >>> 1;
    }

    public static long reverseComplement(long word) {
        long bits = Long.reverseBytes(~word);
        bits = (bits & 0x0F * ONES) << 4 | (bits >>> 4 & 0x0F * ONES);
        return (bits & 0x33 * ONES) << 2 | (bits >>> 2 & 0x33 * ONES);
    }

    /** Returns the reverse complement of a word's first {@code count} bases (at least 1), in the highest bits. */
    public static long reverseComplement(long word, int count) {
        return reverseComplement(word) << -2 * count;
    }

    /** Returns the number of bases at which two words differ. */
    public static int mismatches(long word, long other) {
        long difference = word ^ other;
        return Long.bitCount((difference | difference >>> 1) & LOW_BIT_OF_PAIRS);
    }

    /** Returns the codes of eight letters, one a byte. In ASCII, bits 1 to 3 tell ACGT apart in either case. */
    private static long codesOf(long letters) {
        return (letters >>> 1 ^ letters >>> 2) & 3 * ONES;
    }

    /** Returns a word with a non-zero byte for each of the eight letters that is not A, C, G or T. */
    static long nonBases(long letters) {
        long isT = letters >>> 2 & ~letters >>> 1 & ONES;
        // Clearing the case bit and bits 1 and 2 turns A, C and G into A, and T into P.
        return (letters & ~(0x26 * ONES)) ^ 'A' * ONES ^ ('A' ^ 'P') * isT;
    }

    /** Packs eight letters into the first eight bases of a word. */
    static long pack(long letters) {
        long codes = codesOf(letters);
        long pairs = (codes << 2 | codes >>> 8) & 0x000F_000F_000F_000FL;
        // The multiplication moves the four pairs of codes side by side into the highest 16 bits.
        return pairs * 0x1000_0100_0010_0001L & mask(Long.BYTES);
    }
}
