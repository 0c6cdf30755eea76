package org.caudex.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.caudex.Occurrence;
import org.caudex.OnlineSuffixTree;
import org.caudex.sequence.Alphabet;

/**
 * The online tree. Removing a record unhooks its leaves but keeps its letters, since edges of other records may still
 * point at them. Once the removed letters outnumber the others, the tree is built anew, which keeps the amortized time
 * linear.
 */
public final class GrowingTree extends NodeTree implements OnlineSuffixTree {
    private GrowingLetters letters;
    private Ukkonen builder;
    /** Marks the removed records, by their index in {@link #letters}. */
    private final BitSet removed = new BitSet();

    private int removedSize;
    private int nextRecord;
    private boolean open;

    public GrowingTree(Alphabet alphabet) {
        this(new GrowingLetters(alphabet));
    }

    private GrowingTree(GrowingLetters letters) {
        super(new Nodes(letters, 0));
        this.letters = letters;
        builder = new Ukkonen(nodes());
    }

    @Override
    public void append(byte letter) {
        openRecord();
        put(letter, false);
    }

    @Override
    public int endRecord() {
        openRecord();
        put((byte) 0, true);
        open = false;
        return nextRecord++;
    }

    private void openRecord() {
        if (!open) {
            open = true;
            letters.beginRecord(nextRecord);
        }
    }

    private void put(byte letter, boolean endsRecord) {
        int position = letters.size();
        letters.append(letter, endsRecord);
        nodes().reserveLeaves(position + 1);
        if (letters.startsSuffix(position)) {
            builder.extend(position);
        } else {
            builder.startRun(position + 1);
        }
        reset(nodes());
    }

    @Override
    public void remove(int record) {
        if (open) {
            throw new IllegalStateException("end the open record first");
        }
        int index = letters.indexOf(record);
        if (index < 0 || removed.get(index)) {
            throw new IllegalArgumentException("the tree holds no record " + record);
        }
        removed.set(index);
        removedSize += letters.start(index + 1) - letters.start(index);
        IntStream.range(letters.start(index), letters.start(index + 1))
                .filter(letters::startsSuffix)
                .forEach(position -> nodes().removeLeaf(Nodes.leaf(position)));
        reset(nodes());
        if (removedSize > letters.size() / 2) {
            rebuild();
        }
    }

    private void rebuild() {
        GrowingLetters old = letters;
        letters = new GrowingLetters(old.alphabet());
        reset(new Nodes(letters, 0));
        builder = new Ukkonen(nodes());
        for (int index = removed.nextClearBit(0); index < old.recordCount(); index = removed.nextClearBit(index + 1)) {
            letters.beginRecord(old.numberOf(index));
            int end = old.start(index + 1);
            for (int position = old.start(index); position < end; position++) {
                put(old.letter(position), position == end - 1);
            }
        }
        removed.clear();
        removedSize = 0;
    }

    @Override
    public int count(byte[] pattern) {
        return positions(pattern, Integer.MAX_VALUE).size();
    }

    @Override
    public List<Occurrence> occurrences(byte[] pattern, int k) {
        return positions(pattern, k)
                .intStream()
                .limit(k)
                .mapToObj(letters::occurrence)
                .toList();
    }

    @Override
    public int recordsHolding(byte[] pattern) {
        return (int) occurrences(pattern, Integer.MAX_VALUE).stream()
                .mapToInt(Occurrence::record)
                .distinct()
                .count();
    }

    /** Returns at least the first k occurrences: those with leaves, then those in the open record's tail. */
    private IntArrayList positions(byte[] pattern, int k) {
        IntArrayList found = new IntArrayList();
        int top = find(pattern);
        if (top != NONE) {
            walkTopDown(top, node -> {
                if (isLeaf(node)) {
                    found.add(Nodes.indexOf(node));
                }
                return found.size() < k;
            });
        }
        if (found.size() < k && letters.size() - builder.pending() >= Math.max(1, pattern.length)) {
            addPending(pattern.length, found);
        }
        return found;
    }

    /**
     * Adds the occurrences in the open record's tail, whose suffixes have no leaves yet. The tail repeats an earlier
     * stretch, so they are shifted copies of the occurrences in that stretch.
     */
    private void addPending(int length, IntArrayList found) {
        int tail = letters.size() - builder.pending();
        int leaf = builder.descend(tail);
        while (!isLeaf(leaf)) {
            leaf = firstChild(leaf);
        }
        int source = Nodes.indexOf(leaf);
        for (int i = 0; i < found.size(); i++) {
            int offset = found.getInt(i) - source;
            if (offset >= 0 && offset + Math.max(1, length) <= tail) {
                found.add(builder.pending() + offset);
            }
        }
    }
}
