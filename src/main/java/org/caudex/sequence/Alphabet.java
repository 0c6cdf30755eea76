package org.caudex.sequence;

/** The kind of letters in a text. Only DNA has two strands, and only DNA has letters that match nothing. */
public enum Alphabet {
    DNA,
    /** Amino acids. Case is ignored, and every letter matches itself, even X. */
    PROTEIN,
    /** Any bytes, compared exactly. */
    TEXT;

    public TextBuilder newBuilder(long expectedSize) {
        return this == DNA ? new PackedDnaBuilder(expectedSize) : new ByteText.Builder(this);
    }

    /** Returns the letter as a text stores it: in upper case, unless the alphabet is {@link #TEXT}. */
    public byte normalize(byte letter) {
        return this == TEXT ? letter : Iupac.upperCase(letter);
    }

    /** Returns the letter's code, which is negative for a letter that matches nothing. */
    public int code(byte letter) {
        return this == DNA ? Bases.code(letter) : normalize(letter) & 0xFF;
    }
}
