package org.caudex.repeats;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.function.Consumer;
import org.caudex.concurrent.Workers;
import org.caudex.suffix.LcpArray;

/**
 * A range of ranks whose suffixes all share the least length, with the letter on the left of each. It is one subtree of
 * the suffix tree, which {@link #walk} visits bottom-up (Abouelhoda, Kurtz and Ohlebusch 2004). Leaves count from 0.
 */
final class RepeatFamily {
    /** A node without a copy on a strand has this as its first anchor there. It lies far past any real one. */
    private static final long NONE = 1L << 40;

    /** A node of the suffix tree. Its fields are valid only while it is visited. */
    static final class Node {
        int length;
        int start;
        int end;
        /** Its children's first leaves are in {@link #childStarts} from here on. */
        private int firstChild;

        long firstForward;
        long firstReverse;

        /** A string is canonical, and its reverse complement is not, if its first copy is a forward one. */
        boolean isCanonical() {
            return RepeatText.start(firstForward, length) <= RepeatText.start(firstReverse, length);
        }
    }

    private final RepeatText text;
    private final LcpArray lcp;
    private long firstRank;
    private int size;
    private long[] anchors = new long[0];
    /** Each leaf has the code of the letter on its left, or a unique negative number at the start of a run. */
    private int[] lefts = new int[0];
    /** For each leaf, this holds the next leaf that has another letter on its left. */
    private int[] nextChanges = new int[0];

    /** These lists form the stack of open nodes. It holds no objects, since periodic text makes it very deep. */
    private final IntArrayList lengths = new IntArrayList();

    private final IntArrayList starts = new IntArrayList();
    private final IntArrayList firstChildren = new IntArrayList();
    private final LongArrayList firstCopies = new LongArrayList();
    private final IntArrayList childStarts = new IntArrayList();
    private final Node child = new Node();

    RepeatFamily(RepeatText text, Workers workers) {
        this.text = text;
        this.lcp = text.index.lcp(workers);
    }

    /** Loads each family that holds a maximal repeat in turn, and runs the action on it. */
    void forEach(int minLength, Runnable action) {
        for (long rank = 1; rank < lcp.size(); rank++) {
            if (lcp.isAtLeast(rank, minLength)) {
                long first = rank - 1;
                while (rank < lcp.size() && lcp.isAtLeast(rank, minLength)) {
                    rank++;
                }
                if (load(first, Math.toIntExact(rank - first))) {
                    action.run();
                }
            }
        }
    }

    private boolean load(long first, int count) {
        firstRank = first;
        size = count;
        lefts = IntArrays.grow(lefts, size);
        nextChanges = IntArrays.grow(nextChanges, size);
        for (int leaf = size - 1; leaf >= 0; leaf--) {
            int code = text.index.text().codeBefore(text.index.suffixes().get(first + leaf));
            lefts[leaf] = code < 0 ? ~leaf : code;
            nextChanges[leaf] = leaf + 1 < size && lefts[leaf] == lefts[leaf + 1] ? nextChanges[leaf + 1] : leaf + 1;
        }
        if (!isLeftDiverse(0, size)) {
            return false;
        }
        anchors = LongArrays.grow(anchors, size);
        for (int leaf = 0; leaf < size; leaf++) {
            anchors[leaf] = text.anchor(text.index.suffixes().get(first + leaf));
        }
        return true;
    }

    int size() {
        return size;
    }

    long rankOf(int leaf) {
        return firstRank + leaf;
    }

    long anchor(int leaf) {
        return anchors[leaf];
    }

    int left(int leaf) {
        return lefts[leaf];
    }

    int nextChange(int leaf) {
        return nextChanges[leaf];
    }

    /** Returns whether a node with these leaves is a maximal repeat. */
    boolean isLeftDiverse(int start, int end) {
        return nextChanges[start] < end;
    }

    /** Returns the number of children of the node being visited. */
    int childCount() {
        return childStarts.size() - child.firstChild;
    }

    /** Returns the first leaf of a child of the node being visited, or the node's end for the child count. */
    int childStart(int index) {
        return index == childCount() ? child.end : childStarts.getInt(child.firstChild + index);
    }

    /** Visits each node after its children. */
    void walk(Consumer<Node> visitor) {
        childStarts.clear();
        for (int leaf = 0; leaf < size; leaf++) {
            int next = leaf + 1 < size ? lcp.get(rankOf(leaf + 1)) : 0;
            boolean reverse = RepeatText.isReverse(anchors[leaf]);
            child.start = leaf;
            child.end = leaf + 1;
            child.firstForward = reverse ? NONE : anchors[leaf];
            child.firstReverse = reverse ? anchors[leaf] : NONE + 1;
            child.firstChild = childStarts.size();
            childStarts.add(leaf);
            while (!lengths.isEmpty() && lengths.topInt() > next) {
                joinChild();
                close(visitor);
            }
            if (!lengths.isEmpty() && lengths.topInt() == next) {
                joinChild();
            } else if (next > 0) {
                open(next);
            }
        }
    }

    private void open(int length) {
        lengths.add(length);
        starts.add(child.start);
        firstChildren.add(child.firstChild);
        firstCopies.add(child.firstForward);
        firstCopies.add(child.firstReverse);
    }

    private void joinChild() {
        long firstReverse = Math.min(firstCopies.popLong(), child.firstReverse);
        firstCopies.add(Math.min(firstCopies.popLong(), child.firstForward));
        firstCopies.add(firstReverse);
    }

    /** Visits the node on top of the stack and pops it. It then counts as the latest child of the node below. */
    private void close(Consumer<Node> visitor) {
        child.length = lengths.popInt();
        child.start = starts.popInt();
        child.firstChild = firstChildren.popInt();
        child.firstReverse = firstCopies.popLong();
        child.firstForward = firstCopies.popLong();
        visitor.accept(child);
        // Its first child starts where it does, and that entry now stands for the node itself.
        childStarts.size(child.firstChild + 1);
    }
}
