package org.caudex.core.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.caudex.core.Clusters;
import org.caudex.core.Phylogeny;
import org.caudex.core.SnpDistances;
import org.caudex.io.text.TextBuffer;

/** The files that come from the distances of the queries: the pairs, the clusters and the tree. */
public final class OutbreakWriter {
    private static final int LENGTH_DECIMALS = 3;

    private OutbreakWriter() {}

    public static void writePairs(TextBuffer out, List<String> names, SnpDistances pairs) {
        List<byte[]> encoded = names.stream().map(TextBuffer::bytesOf).toList();
        out.put("first\tsecond\tsnps\tsites_compared\n");
        for (int first = 0; first < names.size(); first++) {
            for (int second = first + 1; second < names.size(); second++) {
                writeDistance(out.put(encoded.get(first)).tab().put(encoded.get(second)), pairs.between(first, second));
                out.field(pairs.sitesCompared(first, second)).newline();
            }
        }
    }

    static void writeDistance(TextBuffer out, int snps) {
        if (snps == SnpDistances.UNKNOWN) {
            out.tab().put('.');
        } else {
            out.field(snps);
        }
    }

    public static void writeClusters(TextBuffer out, List<String> names, List<List<Integer>> clusters) {
        int[] numbers = Clusters.numbersOf(clusters);
        out.put("genome\tcluster\n");
        for (int genome = 0; genome < numbers.length; genome++) {
            out.put(names.get(genome)).field(numbers[genome]).newline();
        }
    }

    /** The labels must be safe in Newick, as those of {@link CoreWriter#labelsOf} are. */
    public static String newick(Phylogeny tree, List<String> labels) {
        StringBuilder text = new StringBuilder();
        tree.walk(new Phylogeny.Visitor() {
            @Override
            public void enter(int node, boolean firstChild) {
                text.append(firstChild ? "" : ",").append(node < tree.genomes() ? labels.get(node) : "(");
            }

            @Override
            public void leave(int node) {
                BigDecimal length =
                        BigDecimal.valueOf(tree.lengths().get(node)).setScale(LENGTH_DECIMALS, RoundingMode.HALF_UP);
                text.append(node < tree.genomes() ? "" : ")");
                text.append(
                        node == tree.top()
                                ? ";"
                                : ":" + length.stripTrailingZeros().toPlainString());
            }
        });
        return text.toString();
    }
}
