package org.caudex.sequence;

/** The IUPAC nucleotide letters. */
public final class Iupac {
    /** A letter's index is the set of bases that it stands for: bit 0 is A, then C, G, T. */
    private static final String BY_BASE_SET = "-ACMGRSVTWYHKDBN";

    /** A bit set of A, C, G, T and U, indexed by the low five bits of the ASCII letter, which ignore its case. */
    private static final int BASE_LETTERS =
            1 << 'A' % 32 | 1 << 'C' % 32 | 1 << 'G' % 32 | 1 << 'T' % 32 | 1 << 'U' % 32;

    private Iupac() {}

    /** Returns the bases that a letter stands for, as one bit for each code, or 0 if it is no IUPAC letter. */
    public static int baseSet(int letter) {
        int upper = upperCase(letter);
        return Math.max(0, BY_BASE_SET.indexOf(upper == 'U' ? 'T' : upper));
    }

    /** Returns the letter for a set of bases. */
    public static char letterOf(int baseSet) {
        return BY_BASE_SET.charAt(baseSet);
    }

    /** Returns the complement in the same case. A letter outside IUPAC is returned unchanged. */
    public static byte complement(int letter) {
        int set = baseSet(letter);
        return (byte) (set == 0 ? letter : BY_BASE_SET.charAt(Integer.reverse(set) >>> 28) | (letter & 0x20));
    }

    public static byte upperCase(int letter) {
        return (byte) (letter >= 'a' && letter <= 'z' ? letter - 0x20 : letter);
    }

    /** Returns the letter in upper case, with T for U, and N for a letter outside IUPAC. */
    public static byte canonical(int letter) {
        int set = baseSet(letter);
        return (byte) (set == 0 ? 'N' : BY_BASE_SET.charAt(set));
    }

    /** Tells whether the letter is A, C, G, T or U in either case, without a branch that depends on which. */
    public static boolean isBase(int letter) {
        return (letter & 0xC0) == 0x40 && (BASE_LETTERS >>> letter & 1) != 0;
    }
}
