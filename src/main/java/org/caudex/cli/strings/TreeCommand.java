package org.caudex.cli.strings;

import java.util.ArrayList;
import java.util.List;
import org.caudex.CaudexException;
import org.caudex.cli.FileNames;
import org.caudex.cli.Invocation;
import org.caudex.cli.Subcommand;
import org.caudex.cli.TextSubcommand;
import org.caudex.index.Reference;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Text;
import org.caudex.support.Quantities;
import org.caudex.tree.TreeBuilder;
import org.caudex.tree.output.TreeWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "tree",
        description = "Draw the generalized suffix tree of a short text.",
        footer = Subcommand.EXAMPLE + "  caudex tree -s ACTGGACT --format text --links")
public final class TreeCommand extends TextSubcommand {
    /** A drawing is limited, because the edge labels of a text of n letters hold about n^2 / 2 letters in all. */
    private static final int MAX_DRAWN_LETTERS = 5000;

    enum Format {
        DOT,
        JSON,
        TEXT
    }

    @Parameters(paramLabel = "FILE", description = "Sequence files or indexes.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "${COMPLETION-CANDIDATES}. All give the same bytes." + DEFAULT)
    TreeBuilder algorithm = TreeBuilder.ARRAY;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "${COMPLETION-CANDIDATES}. Default: by the extension of -o, else dot.")
    @Nullable
    Format format;

    @Option(names = "--links", description = "Show the suffix links.")
    boolean links;

    @Option(names = "--count", description = "Only count the nodes, of a tree of any size.")
    boolean count;

    @Override
    protected List<String> textFiles() {
        return files;
    }

    @Override
    protected String execute(Invocation invocation) {
        TextBuffer out = invocation.text(output);
        Reference reference = loadText(invocation);
        Text text = reference.text();
        if (!count && text.runs().letterCount() > MAX_DRAWN_LETTERS) {
            throw new CaudexException(
                    reference.fileOf(0) + ": a tree of more than " + Quantities.grouped(MAX_DRAWN_LETTERS)
                            + " letters is too large to draw; use --count, or caudex suffixes");
        }
        TreeBuilder.Built built = algorithm.build(reference, invocation.workers());
        long leaves = text.runs().letterCount() + text.runs().count();
        if (count) {
            out.put("#key\tvalue\nleaves")
                    .field(leaves)
                    .put("\ninner_nodes")
                    .field(built.innerNodes())
                    .newline();
        } else {
            TreeWriter writer = new TreeWriter(
                    built.tree(), reference.requireUniqueNames().text().records(), links);
            switch (format != null ? format : FileNames.formatOf(output, Format.values(), Format.DOT)) {
                case DOT -> writer.dot(out);
                case JSON -> writer.json(out);
                case TEXT -> writer.text(out);
            }
        }
        return Quantities.count(leaves, "leaf", "leaves") + " and "
                + Quantities.count(built.innerNodes(), "inner node");
    }
}
