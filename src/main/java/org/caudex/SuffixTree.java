package org.caudex;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * A generalized suffix tree. A node is an int that only its own tree understands.
 *
 * <p>Every record ends with a terminator of its own, and so does every stretch of DNA before a letter other than ACGT.
 * There is a leaf for each suffix of each stretch, the empty one too. Labels and depths leave the terminator out, so a
 * leaf's edge may be empty. Such leaves come first among their siblings, in text order, and the others by letter.
 *
 * <p>Costs treat the alphabet's size as a constant. Methods that count leaves or records, and {@link
 * #lowestCommonAncestor}, first prepare tables in linear time. A tree that does not change is safe for any number of
 * threads. Only Caudex implements this interface, and it may gain methods.
 */
public interface SuffixTree {
    /** Stands for no node. */
    int NONE = -1;

    int root();

    boolean isLeaf(int node);

    /** Returns the first child, or {@link #NONE} for a leaf. */
    int firstChild(int node);

    /** Returns the next child of the node's parent, or {@link #NONE} after the last. */
    int nextSibling(int node);

    /** Returns the child whose edge starts with the letter, or {@link #NONE}. */
    int child(int node, byte letter);

    /** Returns the parent, or {@link #NONE} for the root. */
    int parent(int node);

    /** Returns the number of letters from the root to the node. */
    int depth(int node);

    /** Returns where the label of the edge into a node starts. Its {@link #letter}s run up to {@link #edgeEnd}. */
    long edgeStart(int node);

    long edgeEnd(int node);

    byte letter(long position);

    /**
     * Returns the inner node whose string is this one's without its first letter. The root and the leaves have {@link
     * #NONE}.
     */
    int suffixLink(int node);

    /** Returns where a leaf's suffix starts. */
    Occurrence suffix(int leaf);

    /** Visits a subtree, each node before its children. If the visitor returns false, it skips those children. */
    void walkTopDown(int top, IntPredicate visitor);

    /** Visits a subtree, each node after its children. */
    void walkBottomUp(int top, IntConsumer visitor);

    /** Returns the deepest node that has both nodes in its subtree, in constant time. */
    int lowestCommonAncestor(int node, int other);

    /** Returns the number of leaves in a subtree, in constant time. */
    int leafCount(int node);

    /** Returns the number of distinct records among a subtree's leaves, in constant time. */
    int recordCount(int node);

    /** Returns the highest node whose string starts with the pattern, or {@link #NONE}, in O(m) for m letters. */
    int find(byte[] pattern);

    /** Returns how often the pattern occurs on the forward strand, in O(m). */
    int count(byte[] pattern);

    /** Returns the first k occurrences in the order of their suffixes, in O(m + k). */
    List<Occurrence> occurrences(byte[] pattern, int k);

    /** Returns how many records hold the pattern, in O(m). */
    int recordsHolding(byte[] pattern);

    /** Returns for each offset of a query the length of the longest string from there that occurs, in O(m). */
    int[] matchingStatistics(byte[] query);
}
