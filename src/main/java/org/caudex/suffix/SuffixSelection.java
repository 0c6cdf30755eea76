package org.caudex.suffix;

import java.util.function.IntPredicate;
import org.caudex.sequence.Bases;

/** Says which suffixes of a text are to be sorted, for 32 positions at a time. */
interface SuffixSelection {
    long EVERY_BASE = 0xAAAA_AAAA_AAAA_AAAAL;

    SuffixSelection ALL = index -> EVERY_BASE;

    /** Returns a mask for the aligned word of this index, in which the higher bit of each chosen base is set. */
    long inWord(int index);

    /** Takes the positions whose remainder modulo the period of the {@link DifferenceCover} is chosen. */
    static SuffixSelection periodic(IntPredicate chosen) {
        long[] masks = new long[DifferenceCover.PERIOD / Bases.PER_WORD];
        for (int position = 0; position < DifferenceCover.PERIOD; position++) {
            if (chosen.test(position)) {
                masks[position / Bases.PER_WORD] |= Long.MIN_VALUE >>> 2 * (position % Bases.PER_WORD);
            }
        }
        return index -> masks[index & (masks.length - 1)];
    }
}
