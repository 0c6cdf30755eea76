package org.caudex.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.caudex.Occurrence;
import org.caudex.SuffixTree;

/** A suffix trie with a node for every letter, made by inserting each suffix, and described as if it were compacted. */
final class NaiveTree {
    private final Map<Character, NaiveTree> children = new TreeMap<>();
    private final List<Occurrence> ends = new ArrayList<>();

    /** Describes the tree of these records, in which '$' stands for each letter that matches nothing. */
    static String describe(Map<Integer, String> records) {
        NaiveTree root = new NaiveTree();
        records.forEach((record, text) -> {
            for (int offset = 0; offset <= text.length(); offset++) {
                String suffix = (text + "$").substring(offset, (text + "$").indexOf('$', offset));
                if (!suffix.isEmpty() || (offset > 0 && text.charAt(offset - 1) != '$')) {
                    root.insert(suffix, new Occurrence(record, offset));
                }
            }
        });
        return root.describeChildren();
    }

    private void insert(String suffix, Occurrence place) {
        NaiveTree node = this;
        for (char letter : suffix.toCharArray()) {
            node = node.children.computeIfAbsent(letter, key -> new NaiveTree());
        }
        node.ends.add(place);
    }

    private String describeChildren() {
        StringBuilder text = new StringBuilder("(");
        ends.forEach(text::append);
        children.forEach((letter, child) -> text.append(letter).append(child.describeEdge()));
        return text + ")";
    }

    private String describeEdge() {
        if (ends.size() + children.size() > 1) {
            return describeChildren();
        }
        return ends.isEmpty()
                ? children.keySet().iterator().next()
                        + children.values().iterator().next().describeEdge()
                : ends.get(0).toString();
    }

    static String describe(SuffixTree tree, int node) {
        StringBuilder text = new StringBuilder(label(tree, node));
        if (tree.isLeaf(node)) {
            return text.append(tree.suffix(node)).toString();
        }
        text.append('(');
        for (int child = tree.firstChild(node); child != SuffixTree.NONE; child = tree.nextSibling(child)) {
            assertThat(tree.parent(child)).isEqualTo(node);
            text.append(describe(tree, child));
        }
        return text + ")";
    }

    private static String label(SuffixTree tree, int node) {
        StringBuilder label = new StringBuilder();
        LongStream.range(tree.edgeStart(node), tree.edgeEnd(node))
                .forEach(position -> label.append((char) (tree.letter(position) & 0xFF)));
        return label.toString();
    }

    static String string(SuffixTree tree, int node) {
        return node == tree.root() ? "" : string(tree, tree.parent(node)) + label(tree, node);
    }
}
