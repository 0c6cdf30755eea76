package org.caudex.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.caudex.align.AlignedGenomes;
import org.caudex.io.text.TextBuffer;
import org.caudex.report.MultiQc.Column;
import org.caudex.sequence.Records;
import org.caudex.support.Quantities;
import org.caudex.variants.DifferenceSummary;
import org.caudex.variants.DifferenceSummary.Side;

/**
 * Writes the differences of two genomes as an HTML page, and as custom content for MultiQC.
 *
 * @param queries the query, or the two haplotypes of a diploid
 * @param summary the figures of all of them together
 */
public record AlignCharts(List<Query> queries, DifferenceSummary summary, String referenceFile, String sample) {
    /** One file of the query, with its own figures. */
    public record Query(String file, AlignedGenomes genomes, DifferenceSummary summary) {}

    /** A genome as the page lists it. */
    private record Part(String role, String file, Records records, Side side) {}

    private static final int MAX_UNALIGNED_ROWS = 1000;
    private static final MultiQc.Chart CHART = new MultiQc.Chart(
            "align", "alignment", "counts the bases of each genome by how they align to its reference.", "Bases");

    public void html(DotPlot plot, VariantDensity density, String version, TextBuffer out) {
        boolean aligns = summary.alignments() > 0;
        Html page = new Html(
                out,
                "Alignment of " + sample,
                aligns
                        ? "The figures come from " + Quantities.count(summary.alignments(), "one-to-one alignment")
                                + (queries.size() > 1 ? " of two haplotypes, whose counts are added up" : "")
                        : "Nothing aligns between the two genomes.");
        if (aligns) {
            figures(page);
        }
        genomes(page);
        if (aligns) {
            PlotSection.write(plot, page);
            density.write(page);
            events(page);
        }
        page.element("h2", "Records that did not align");
        List<Part> parts = parts();
        parts.forEach(part -> list(part.role(), part.records(), part.side().unalignedRecords(), page));
        parts.forEach(part -> redundant(part.role(), part.records(), part.side(), page));
        page.finish(version);
    }

    private Records reference() {
        return queries.get(0).genomes().reference().records();
    }

    private List<Part> parts() {
        List<Part> parts =
                new ArrayList<>(List.of(new Part("reference", referenceFile, reference(), summary.reference())));
        List<String> roles = queries.size() > 1 ? List.of("first haplotype", "second haplotype") : List.of("query");
        for (int i = 0; i < queries.size(); i++) {
            Query query = queries.get(i);
            parts.add(new Part(
                    roles.get(i),
                    query.file(),
                    query.genomes().query().records(),
                    query.summary().query()));
        }
        return parts;
    }

    private void genomes(Html page) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Genome", "File", "Records", "Bases", "Bases aligned", "Aligned"));
        parts().forEach(part -> rows.add(row(part.role(), part.file(), part.side())));
        page.table(rows, 2);
    }

    private void events(Html page) {
        EventTable.write(
                queries.stream().map(query -> query.summary().events()).toList(),
                reference(),
                new AlignedQueries(queries.stream().map(Query::genomes).toList()),
                page);
    }

    private void figures(Html page) {
        page.figures(
                percent(summary.identity()), "identity",
                percent(summary.reference().shareAligned()), "of the reference",
                percent(summary.query().shareAligned()), "of the query",
                Quantities.grouped(summary.snps()), "SNPs",
                Quantities.grouped(summary.insertions() + summary.deletions()), "indels",
                Quantities.grouped(summary.events().size()), "events");
    }

    /** Formats a share with enough decimals that close strains do not read as 100%. */
    private static String percent(double share) {
        return Quantities.percentFigure(share) + "%";
    }

    private static List<String> row(String role, String file, Side side) {
        return List.of(
                Character.toUpperCase(role.charAt(0)) + role.substring(1),
                file,
                Quantities.grouped(side.records()),
                Quantities.grouped(side.length()),
                Quantities.grouped(side.basesAligned()),
                percent(side.shareAligned()));
    }

    private static void redundant(String role, Records records, Side side, Html page) {
        if (!side.redundantRecords().isEmpty()) {
            page.element("h2", "Records of the " + role + " that aligned only as further copies");
            list(role, records, side.redundantRecords(), page);
        }
    }

    /** Lists the longest first, since a lost plasmid or chromosome matters more than a short contig. */
    private static void list(String role, Records records, List<String> listed, Html page) {
        if (listed.isEmpty()) {
            page.note("Every record of the " + role + " has an alignment.");
            return;
        }
        Set<String> names = new HashSet<>(listed);
        List<Integer> unaligned = IntStream.range(0, records.count())
                .filter(record -> names.contains(records.name(record)))
                .boxed()
                .sorted(Comparator.comparingInt(record -> -records.length(record)))
                .toList();
        long bases = unaligned.stream().mapToLong(records::length).sum();
        page.note(Quantities.count(unaligned.size(), "record") + " of the " + role + ", with "
                + Quantities.count(bases, "base")
                + (unaligned.size() > MAX_UNALIGNED_ROWS
                        ? ". These are the longest " + Quantities.grouped(MAX_UNALIGNED_ROWS) + "; --json names all."
                        : ":"));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Record", "Bases")));
        unaligned.stream()
                .limit(MAX_UNALIGNED_ROWS)
                .forEach(record -> rows.add(List.of(records.name(record), Quantities.grouped(records.length(record)))));
        page.markup("<div class=\"unaligned\">\n");
        page.table(rows, 1);
        page.markup("</div>\n");
    }

    public MultiQc multiqc() {
        Side query = summary.query();
        Map<String, Long> parts = new LinkedHashMap<>();
        parts.put("Identical", summary.matches());
        parts.put("Different", query.basesAligned() - summary.matches());
        parts.put("Not aligned", query.length() - query.basesAligned());
        Double identity = summary.alignments() == 0 ? null : 100 * summary.identity();
        double ofReference = 100 * summary.reference().shareAligned();
        List<Column> columns = List.of(
                new Column("percent_identity", "% Identity", 4, "%", identity),
                new Column("percent_reference_aligned", "% Reference aligned", 2, "%", ofReference),
                new Column("percent_query_aligned", "% Query aligned", 2, "%", 100 * query.shareAligned()),
                new Column("snps", "SNPs", 0, "", summary.snps()),
                new Column("indels", "Indels", 0, "", summary.insertions() + summary.deletions()),
                new Column("events", "Events", 0, "", summary.events().size()));
        return new MultiQc(
                MultiQc.bar(CHART, sample, parts), MultiQc.columns("caudex_align_statistics", sample, columns));
    }
}
