package org.caudex.tree.output;

import com.fasterxml.jackson.core.JsonGenerator;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import org.caudex.Occurrence;
import org.caudex.SuffixTree;
import org.caudex.io.text.Json;
import org.caudex.io.text.Printable;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;

/** Draws a suffix tree. Nodes are numbered from the top down, so the bytes do not depend on how it was built. */
public final class TreeWriter {
    /** Longer labels are cut, since they would make a drawing too wide to read. */
    private static final int MAX_DOT_LABEL = 40;

    private final SuffixTree tree;
    private final Records records;
    private final boolean links;
    private final int[] nodes;
    private final Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();

    public TreeWriter(SuffixTree tree, Records records, boolean links) {
        this.tree = tree;
        this.records = records;
        this.links = links;
        IntArrayList order = new IntArrayList();
        tree.walkTopDown(tree.root(), node -> {
            numbers.put(node, order.size());
            return order.add(node);
        });
        nodes = order.toIntArray();
    }

    private String label(int node, long most) {
        StringBuilder label = new StringBuilder();
        long start = tree.edgeStart(node);
        long end = tree.edgeEnd(node);
        for (long position = start; position < end && position - start < most; position++) {
            byte letter = tree.letter(position);
            label.append(letter == ' ' ? " " : Printable.of(letter));
        }
        return label + (end - start > most ? "..." : "");
    }

    private String place(int leaf) {
        Occurrence suffix = tree.suffix(leaf);
        return records.name(suffix.record()) + ":" + suffix.offset();
    }

    private boolean showsLink(int node) {
        return links && tree.suffixLink(node) != SuffixTree.NONE;
    }

    public void text(TextBuffer out) {
        int[] levels = new int[nodes.length];
        out.put("root [0]\n");
        for (int number = 1; number < nodes.length; number++) {
            int node = nodes[number];
            levels[number] = levels[numbers.get(tree.parent(node))] + 1;
            out.repeat(' ', 2 * levels[number]).put(label(node, Long.MAX_VALUE));
            out.put(tree.isLeaf(node) ? "$ " + place(node) : " [" + number + "]");
            out.put(showsLink(node) ? " -> [" + numbers.get(tree.suffixLink(node)) + "]" : "")
                    .newline();
        }
    }

    public void dot(TextBuffer out) {
        out.put("digraph suffix_tree {\n  rankdir=LR;\n  node [shape=circle, label=\"\", width=0.15];\n  n0;\n");
        for (int number = 1; number < nodes.length; number++) {
            int node = nodes[number];
            if (tree.isLeaf(node)) {
                out.put("  n" + number + " [shape=box, height=0.25, label=" + quoted(place(node)) + "];\n");
            }
            String label = label(node, MAX_DOT_LABEL) + (tree.isLeaf(node) ? "$" : "");
            out.put("  n" + numbers.get(tree.parent(node)) + " -> n" + number + " [label=" + quoted(label) + "];\n");
            if (showsLink(node)) {
                out.put("  n" + number + " -> n" + numbers.get(tree.suffixLink(node)));
                out.put(" [style=dashed, color=gray, constraint=false];\n");
            }
        }
        out.put("}\n");
    }

    /** Graphviz reads backslash escapes and HTML entities in a label. */
    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("&", "&amp;")
                        .replaceAll("\\p{Cntrl}", "?")
                + '"';
    }

    public void json(TextBuffer out) {
        out.put(Json.object(json -> {
            json.writeArrayFieldStart("nodes");
            for (int node : nodes) {
                json.writeStartObject();
                writeFields(node, json);
                json.writeEndObject();
            }
            json.writeEndArray();
        }));
    }

    private void writeFields(int node, JsonGenerator json) throws IOException {
        json.writeNumberField("id", numbers.get(node));
        if (node != tree.root()) {
            json.writeNumberField("parent", numbers.get(tree.parent(node)));
        }
        json.writeStringField("label", label(node, Long.MAX_VALUE));
        json.writeNumberField("depth", tree.depth(node));
        json.writeBooleanField("leaf", tree.isLeaf(node));
        if (tree.isLeaf(node)) {
            json.writeStringField("record", records.name(tree.suffix(node).record()));
            json.writeNumberField("offset", tree.suffix(node).offset());
        }
        if (showsLink(node)) {
            json.writeNumberField("link", numbers.get(tree.suffixLink(node)));
        }
    }
}
