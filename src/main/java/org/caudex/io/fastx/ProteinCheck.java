package org.caudex.io.fastx;

import org.caudex.io.InputFile;
import org.caudex.sequence.Iupac;

/** Tells protein from DNA by a file's first letters. About a third of a protein's are outside IUPAC's for DNA. */
final class ProteinCheck {
    private static final int SAMPLE_SIZE = 2000;
    private static final int MAX_FOREIGN_PERCENT = 10;
    /** A stray letter or two must not make a tiny file count as protein. */
    private static final int MIN_FOREIGN_LETTERS = 3;

    private final InputFile file;
    private int seen;
    private int foreign;

    ProteinCheck(InputFile file) {
        this.file = file;
    }

    /** Returns a check that accepts everything, for inputs that may be protein. */
    static ProteinCheck off(InputFile file) {
        ProteinCheck check = new ProteinCheck(file);
        check.seen = SAMPLE_SIZE;
        return check;
    }

    boolean wantsMore() {
        return seen < SAMPLE_SIZE;
    }

    void add(byte[] letters, int from, int to) {
        if (wantsMore()) {
            sample(letters, from, to);
        }
    }

    void addBases(int count) {
        if (wantsMore()) {
            seen = Math.min(SAMPLE_SIZE, seen + count);
            judgeIfComplete();
        }
    }

    private void sample(byte[] letters, int from, int to) {
        for (int i = from; i < to && seen < SAMPLE_SIZE; i++, seen++) {
            // X masks bases in many DNA files.
            if (Iupac.baseSet(letters[i]) == 0 && Iupac.upperCase(letters[i]) != 'X') {
                foreign++;
            }
        }
        judgeIfComplete();
    }

    private void judgeIfComplete() {
        if (seen == SAMPLE_SIZE) {
            judge();
        }
    }

    /** Throws a {@link ProteinException} if the letters so far look like protein. */
    void judge() {
        if (foreign >= MIN_FOREIGN_LETTERS && 100 * foreign > MAX_FOREIGN_PERCENT * seen) {
            throw new ProteinException(file.name());
        }
    }
}
