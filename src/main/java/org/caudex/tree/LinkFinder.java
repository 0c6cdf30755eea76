package org.caudex.tree;

import static org.caudex.SuffixTree.NONE;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Derives the suffix links for the {@link ArrayBuilder}, without a search. If w is a node's string and c a letter, then
 * cw is a node just when c precedes suffixes in two of w's children, and its link leads to w. The nodes that start with
 * c are in the same order as the targets of their links, so the two lists only need to be paired up.
 *
 * <p>A set of letters has one bit for each letter, in {@link #words} longs.
 */
final class LinkFinder {
    private final int words;
    /** The letters that precede the suffixes of the pending subtree, which is the one that has no parent yet. */
    private final long[] ofPending;
    // For each open level, these hold the letters that precede suffixes of any child so far, and of more than one
    // child.
    private long[] seen = new long[0];
    private long[] seenTwice = new long[0];

    /** Holds {@link #seenTwice} of the nodes that closed last, up to 64 of them. */
    private final long[] recent;
    /** Holds for each letter c a bit for each row, which is set if c before that row's string is a node too. */
    private final long[][] extended;
    /** Holds for each letter the first row of the nodes that start with it. */
    private final int[] firstRows;

    LinkFinder(int alphabetSize) {
        words = (alphabetSize + Long.SIZE - 1) / Long.SIZE;
        ofPending = new long[words];
        recent = new long[words * Long.SIZE];
        extended = new long[alphabetSize][0];
        firstRows = new int[alphabetSize];
    }

    void reserveLevels(int levels) {
        seen = Arrays.copyOf(seen, Math.multiplyExact(levels, words));
        seenTwice = Arrays.copyOf(seenTwice, seen.length);
    }

    void startLetter(int code, int firstRow) {
        firstRows[code] = firstRow;
    }

    /** Makes a leaf the pending subtree. The letter before its suffix has this code, or is a terminator. */
    void startLeaf(int left) {
        for (int word = 0; word < words; word++) {
            ofPending[word] = left >> 6 == word ? 1L << left : 0;
        }
    }

    void attachPending(int level) {
        for (int word = 0; word < words; word++) {
            int at = level * words + word;
            seenTwice[at] |= seen[at] & ofPending[word];
            seen[at] |= ofPending[word];
        }
    }

    /** Closes the node of a level, which gets this row and becomes the pending subtree. */
    void close(int level, int row) {
        for (int word = 0; word < words; word++) {
            int at = level * words + word;
            recent[word * Long.SIZE + row % Long.SIZE] = seenTwice[at];
            ofPending[word] = seen[at];
            seenTwice[at] = 0;
            seen[at] = 0;
        }
        if (row % Long.SIZE == Long.SIZE - 1) {
            transposeRecent(row / Long.SIZE);
        }
    }

    /** Transposes the letter sets of 64 rows into a set of rows for each letter. */
    private void transposeRecent(int group) {
        for (int word = 0; word < words; word++) {
            for (long letters = anyRecent(word); letters != 0; letters &= letters - 1) {
                int code = word * Long.SIZE + Long.numberOfTrailingZeros(letters);
                extended[code] = LongArrays.grow(extended[code], group + 1);
                extended[code][group] = recentRowsOf(code);
            }
        }
        Arrays.fill(recent, 0);
    }

    private long anyRecent(int word) {
        long letters = 0;
        for (int row = 0; row < Long.SIZE; row++) {
            letters |= recent[word * Long.SIZE + row];
        }
        return letters;
    }

    private long recentRowsOf(int code) {
        long rows = 0;
        for (int row = 0; row < Long.SIZE; row++) {
            rows |= (recent[(code & -Long.SIZE) + row] >>> code & 1) << row;
        }
        return rows;
    }

    /** Sets every suffix link. The tree must be complete. */
    void writeTo(Nodes nodes) {
        transposeRecent(nodes.innerCount() / Long.SIZE);
        for (int code = 0; code < extended.length; code++) {
            int row = firstRows[code];
            for (int group = 0; group < extended[code].length; group++) {
                row = link(nodes, row, group * Long.SIZE, extended[code][group]);
            }
        }
        // The root never closes, so the nodes of one letter are still without their link to it.
        for (int child = nodes.firstChild(Nodes.ROOT); child != NONE; child = nodes.nextSibling(child)) {
            if (!Nodes.isLeaf(child) && nodes.link(child) == NONE) {
                nodes.setLink(child, Nodes.ROOT);
            }
        }
    }

    /** Links the nodes from {@code firstRow} on to the marked ones of 64 targets, and returns the next free row. */
    private static int link(Nodes nodes, int firstRow, int firstTarget, long marks) {
        int row = firstRow;
        for (long left = marks; left != 0; left &= left - 1) {
            nodes.setLink(2 * row++, 2 * (firstTarget + Long.numberOfTrailingZeros(left)));
        }
        return row;
    }
}
