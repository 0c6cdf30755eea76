package org.caudex.suffix;

/** Says which suffixes of a text are to be sorted, for 32 positions at a time. */
interface SuffixSelection {
    long EVERY_BASE = 0xAAAA_AAAA_AAAA_AAAAL;

    SuffixSelection ALL = index -> EVERY_BASE;

    /** Returns a mask for the aligned word of this index, in which the higher bit of each chosen base is set. */
    long inWord(int index);
}
