package org.caudex.repeats;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** Tells in constant time whether a leaf is the only one of a range with its letter on the left. */
final class UniqueLeftLetters {
    private final RepeatFamily family;
    private final int[] lastWithCode;
    private int[] previousSame = new int[0];
    private int[] nextSame = new int[0];

    UniqueLeftLetters(RepeatFamily family, int alphabetSize) {
        this.family = family;
        lastWithCode = new int[alphabetSize];
    }

    /** Prepares the answers for the family that is loaded now. */
    void load() {
        previousSame = IntArrays.grow(previousSame, family.size());
        nextSame = IntArrays.grow(nextSame, family.size());
        Arrays.fill(lastWithCode, -1);
        for (int leaf = 0; leaf < family.size(); leaf++) {
            int code = family.left(leaf);
            previousSame[leaf] = code < 0 ? -1 : lastWithCode[code];
            nextSame[leaf] = family.size();
            if (previousSame[leaf] >= 0) {
                nextSame[previousSame[leaf]] = leaf;
            }
            if (code >= 0) {
                lastWithCode[code] = leaf;
            }
        }
    }

    boolean isAlone(int leaf, int start, int end) {
        return previousSame[leaf] < start && nextSame[leaf] >= end;
    }
}
