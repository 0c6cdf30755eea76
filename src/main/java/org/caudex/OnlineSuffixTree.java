package org.caudex;

/**
 * A suffix tree that grows and shrinks, each change in amortized time proportional to its letters. It is not
 * thread-safe, and a change invalidates all nodes and positions that were handed out. Record numbers stay valid.
 *
 * <p>While a record is open, those of its suffixes that also occur earlier have no leaf yet. Searches for a pattern
 * find them all the same. Those searches need no tables, so counting takes time for each occurrence.
 */
public interface OnlineSuffixTree extends SuffixTree {
    /** Adds a letter to the open record, opening one if there is none. */
    void append(byte letter);

    /** Ends the open record, or adds an empty one, and returns its number. */
    int endRecord();

    /** Appends the letters and ends the record. */
    default int add(byte[] letters) {
        for (byte letter : letters) {
            append(letter);
        }
        return endRecord();
    }

    /**
     * Takes a record out.
     *
     * @throws IllegalStateException while a record is open
     * @throws IllegalArgumentException if the tree does not hold it
     */
    void remove(int record);
}
