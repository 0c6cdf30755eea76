package org.caudex.sequence;

/** Records of letters over some alphabet, laid end to end. Immutable, and safe to share between threads. */
public interface Text {
    Alphabet alphabet();

    Records records();

    Runs runs();

    /** Returns the number of letter codes. Codes count from 0, in the order of their letters. */
    int alphabetSize();

    /** Returns 2 for DNA, and 8 for protein and plain text. */
    int bitsPerLetter();

    /**
     * Reads a word at each of the first {@code count} positions. {@code words} gets the codes from there on, with the
     * first in the highest bits and zeros past the run's end. {@code lengths} gets how many letters the run has left.
     */
    void gatherWords(long[] positions, int count, long[] words, int[] lengths);

    /** Returns the code at a position inside a run. */
    int code(long position);

    /** Returns the letter at any position of a record, as it is printed. */
    byte letter(long position);

    /** Returns how many letters agree from the two positions on, up to the limit and the ends of their runs. */
    int commonPrefix(long position, long otherPosition, int limit);

    /** Returns how many letters agree just before the two positions. The limit must not reach outside their runs. */
    int commonSuffix(long position, long otherPosition, int limit);

    default long size() {
        return records().textSize();
    }

    /** Returns the code just before a position of a run, or -1 at the run's start. */
    default int codeBefore(long position) {
        return runs().lettersBefore(position) == 0 ? -1 : code(position - 1);
    }
}
