package org.caudex.report;

import java.util.Arrays;
import java.util.List;
import org.caudex.core.Phylogeny;
import org.caudex.support.Quantities;

/** Draws a tree of genomes into a page as SVG, with a row for each genome and branches to scale. */
final class TreeFigure implements Phylogeny.Visitor {
    private static final int WIDTH = 920;
    private static final int TREE_WIDTH = 600;
    private static final int ROW = 16;
    private static final int MARGIN = 8;

    private final Phylogeny tree;
    private final List<String> labels;

    // For each node, its distance from the top in SNPs, and the first and last of the heights of its children.
    private final double[] depths;
    private final double[] firstHeights;
    private final double[] lastHeights;

    private final double scale;
    private final StringBuilder branches = new StringBuilder();
    private final StringBuilder texts = new StringBuilder();
    private int rows;

    private TreeFigure(Phylogeny tree, List<String> labels) {
        this.tree = tree;
        this.labels = labels;
        depths = new double[tree.parents().size()];
        firstHeights = new double[depths.length];
        lastHeights = new double[depths.length];
        for (int node = tree.top() - 1; node >= 0; node--) {
            int parent = tree.parents().get(node);
            depths[node] = parent < 0 ? 0 : depths[parent] + tree.lengths().get(node);
        }
        scale = TREE_WIDTH / Math.max(1, Arrays.stream(depths).max().orElse(0));
    }

    static void write(Phylogeny tree, List<String> labels, Html page) {
        TreeFigure figure = new TreeFigure(tree, labels);
        tree.walk(figure);
        long bar = (long) Math.pow(10, Math.floor(Math.log10(Math.max(1, TREE_WIDTH / figure.scale / 2))));
        double barHeight = (figure.rows + 1.5) * ROW;
        figure.line(0, barHeight, (double) bar, barHeight);
        figure.text((double) bar, barHeight, Quantities.count(bar, "SNP"));
        page.markup("<svg id=\"tree\" role=\"img\" aria-label=\"Neighbour-joining tree\" viewBox=\"0 0 " + WIDTH + " "
                + (figure.rows + 3) * ROW + "\"><path d=\"" + figure.branches + "\"/>\n" + figure.texts + "</svg>\n");
    }

    @Override
    public void enter(int node, boolean firstChild) {
        if (node < tree.genomes()) {
            rows++;
            firstHeights[node] = (double) rows * ROW;
            lastHeights[node] = firstHeights[node];
            text(depths[node], firstHeights[node], labels.get(node));
        }
    }

    @Override
    public void leave(int node) {
        double height = (firstHeights[node] + lastHeights[node]) / 2;
        line(depths[node], firstHeights[node], depths[node], lastHeights[node]);
        if (node != tree.top()) {
            int parent = tree.parents().get(node);
            line(depths[parent], height, depths[node], height);
            firstHeights[parent] = firstHeights[parent] == 0 ? height : firstHeights[parent];
            lastHeights[parent] = height;
        }
    }

    private void line(double fromDepth, double fromHeight, double toDepth, double toHeight) {
        branches.append('M').append(x(fromDepth)).append(' ').append(Math.round(fromHeight));
        branches.append('L').append(x(toDepth)).append(' ').append(Math.round(toHeight));
    }

    private void text(double depth, double height, String label) {
        texts.append("<text x=\"")
                .append(x(depth) + MARGIN)
                .append("\" y=\"")
                .append(Math.round(height))
                .append("\">");
        texts.append(Html.escape(label)).append("</text>\n");
    }

    private long x(double depth) {
        return MARGIN + Math.round(depth * scale);
    }
}
