package org.caudex.report;

import java.util.ArrayList;
import java.util.List;
import org.caudex.core.CoreGenome;
import org.caudex.core.CoreWarnings;
import org.caudex.core.SnpDistances;
import org.caudex.io.text.TextBuffer;
import org.caudex.support.Quantities;

/** Writes the HTML page of a core genome. The names are those of its genomes, with the reference first. */
public record CoreReport(CoreGenome core, List<String> names, SnpDistances distances) {
    public void write(TextBuffer out, String version) {
        Html page = new Html(
                out, "Core genome", Quantities.count(names.size() - 1L, "genome") + " against " + names.get(0));
        page.figures(
                Quantities.grouped(core.length()),
                "core bases",
                Quantities.percent(core.share()),
                "of the reference",
                Quantities.grouped(core.siteCount()),
                core.siteCount() == 1 ? "SNP site" : "SNP sites");
        CoreWarnings warnings = new CoreWarnings(core);
        warnings.messages(names).forEach(page::warning);
        // A genome with few calls has few SNPs, and would look like the closest relative of all.
        boolean[] poor = new boolean[names.size()];
        for (int genome = 0; genome < poor.length; genome++) {
            poor[genome] = warnings.isPoor(genome);
        }
        double[][] values = new double[names.size()][names.size()];
        for (int first = 0; first < names.size(); first++) {
            for (int second = 0; second < names.size(); second++) {
                values[first][second] = poor[first] || poor[second] ? Double.NaN : distances.between(first, second);
            }
        }
        new HeatMap(names, values, false, HeatMap.Format.COUNT).write(page, "SNP distances", "too little is called");
        page.element("h2", "Genomes");
        page.table(genomeRows(), 1);
        page.finish(version);
    }

    private List<List<String>> genomeRows() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Genome", "Reference aligned", "Reference called", "Core SNPs to the reference"));
        for (int genome = 1; genome < names.size(); genome++) {
            rows.add(List.of(
                    names.get(genome),
                    Quantities.percent(core.alignedShare(genome)),
                    Quantities.percent(core.calledShare(genome)),
                    Quantities.grouped(distances.between(0, genome))));
        }
        return rows;
    }
}
