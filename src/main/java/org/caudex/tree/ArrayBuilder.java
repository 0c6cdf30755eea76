package org.caudex.tree;

import java.util.Arrays;
import org.caudex.sequence.Text;
import org.caudex.support.Heap;

/**
 * Builds the tree from the suffixes in order and their LCP values, keeping only the rightmost path open. Inner nodes
 * are made as they close, so their rows are in post-order.
 *
 * <p>A tree's shape is too irregular for branch prediction, so the only branch on it is whether a node closes.
 */
final class ArrayBuilder {
    static final int BLOCK_SIZE = 1 << 8;
    private static final int BYTES_PER_LEVEL = 32;

    private final long[] leftPositions = new long[BLOCK_SIZE];
    private final long[] leftWords = new long[BLOCK_SIZE];
    private final int[] leftLengths = new int[BLOCK_SIZE];
    private final Text text;
    private final Nodes nodes;
    private final SiblingChains chains;
    private final LinkFinder links;

    // These stacks hold the open nodes, with the root at level 0. The root starts as its own child, so that its real
    // children can be chained after it like any sibling.
    private int[] depths = new int[1];
    private int[] positions = new int[1];
    private int[] firstChildren = {Nodes.ROOT};
    private int[] lastChildren = {Nodes.ROOT};
    private int top;

    /** The finished subtree that has no parent yet. The next LCP value decides which node that is. */
    private int pending = Nodes.ROOT;
    /** Where the suffix of the pending subtree's first leaf starts. */
    private int pendingPosition;

    ArrayBuilder(Text text, Nodes nodes) {
        this.text = text;
        this.nodes = nodes;
        chains = new SiblingChains(nodes);
        links = new LinkFinder(text.alphabetSize());
    }

    /** Adds the next suffixes in sorted order, each with its LCP value: the prefix it shares with the one before. */
    void addAll(long[] suffixes, int[] shared, int count) {
        reserveLevels(top + count + 2);
        gatherLeftLetters(suffixes, count);
        int shift = Long.SIZE - text.bitsPerLetter();
        for (int i = 0; i < count; i++) {
            add((int) suffixes[i], shared[i]);
            links.startLeaf(leftLengths[i] == 0 ? Letters.END : (int) (leftWords[i] >>> shift));
        }
    }

    private void reserveLevels(int levels) {
        if (levels > depths.length) {
            depths = Arrays.copyOf(depths, levels + levels / 2);
            positions = Arrays.copyOf(positions, depths.length);
            firstChildren = Arrays.copyOf(firstChildren, depths.length);
            lastChildren = Arrays.copyOf(lastChildren, depths.length);
            links.reserveLevels(depths.length);
            // Periodic text opens a level for every letter.
            Heap.reclaim((long) BYTES_PER_LEVEL * levels);
        }
    }

    private void gatherLeftLetters(long[] suffixes, int count) {
        for (int i = 0; i < count; i++) {
            // The text's last position holds no letter, like the one before any other run.
            leftPositions[i] = suffixes[i] == 0 ? text.size() - 1 : suffixes[i] - 1;
        }
        text.gatherWords(leftPositions, count, leftWords, leftLengths);
    }

    private void add(int suffix, int shared) {
        placePending(shared);
        if (shared == 0) {
            links.startLetter(text.code(suffix), nodes.innerCount());
        }
        pending = Nodes.leaf(suffix);
        pendingPosition = suffix;
    }

    private void placePending(int shared) {
        while (depths[top] > shared) {
            attachPending();
            close();
        }
        // A new level is always prepared, and entered only if it is deeper.
        int next = top + 1;
        depths[next] = shared;
        positions[next] = pendingPosition;
        firstChildren[next] = pending;
        lastChildren[next] = pending;
        top += (depths[top] - shared) >>> 31;
        attachPending();
    }

    private void attachPending() {
        chains.connect(lastChildren[top], pending);
        lastChildren[top] = pending;
        links.attachPending(top);
    }

    private void close() {
        int node = nodes.addInner(depths[top], positions[top], firstChildren[top]);
        chains.connect(pending, ~node);
        if (text.runs().lettersFrom(positions[top]) == depths[top]) {
            chains.flush();
            nodes.setChain(node, firstChildren[top]);
        }
        links.close(top, Nodes.indexOf(node));
        pending = node;
        pendingPosition = positions[top--];
    }

    void finish() {
        reserveLevels(top + 2);
        placePending(0);
        chains.connect(pending, ~Nodes.ROOT);
        chains.flush();
        nodes.setChain(Nodes.ROOT, nodes.next(Nodes.ROOT));
        for (int run = 0; run < text.runs().count(); run++) {
            nodes.attachEnd(Nodes.ROOT, Nodes.leaf((int) text.runs().end(run)));
        }
        links.writeTo(nodes);
    }
}
