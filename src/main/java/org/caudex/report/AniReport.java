package org.caudex.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.caudex.ani.PairIdentity;
import org.caudex.io.text.TextBuffer;
import org.caudex.support.Quantities;

/** The page of {@code ani}: a heat map, and each genome's closest relative. */
public final class AniReport {
    /** A shared plasmid has a high identity too, so the aligned fractions count as well. */
    private static final Comparator<PairIdentity> CLOSENESS =
            Comparator.comparingDouble(pair -> pair.identity() * (pair.firstAligned() + pair.secondAligned()));

    private AniReport() {}

    /** Takes each pair once. The heat map leaves out those in which less than {@code minAligned} of each aligns. */
    public static void write(
            List<String> names, List<PairIdentity> pairs, double minAligned, String version, TextBuffer out) {
        Html page = new Html(out, "Average nucleotide identity", "From the one-to-one alignments of each pair");
        List<PairIdentity> aligned = pairs.stream().filter(PairIdentity::aligns).toList();
        page.figures(
                Quantities.grouped(names.size()), "genomes",
                Quantities.grouped(pairs.size()), pairs.size() == 1 ? "pair" : "pairs",
                Quantities.grouped(pairs.size() - aligned.size()), "with nothing in common");
        boolean allPairs = pairs.size() == (long) names.size() * (names.size() - 1) / 2;
        String percent = BigDecimal.valueOf(minAligned)
                .movePointRight(2)
                .stripTrailingZeros()
                .toPlainString();
        String missing = minAligned == 0 ? "nothing aligns" : "under " + percent + "% of each aligns";
        double[][] identities = PairIdentity.matrix(aligned, names.size(), names.size(), minAligned);
        new HeatMap(names, identities, true, HeatMap.Format.PERCENT)
                .write(page, "Identity", allPairs ? missing : "not compared, or " + missing);
        page.element("h2", "Closest genomes");
        page.note("By identity times aligned fraction. Identity says little where only a small part aligns.");
        page.table(closest(names, aligned), 2);
        page.finish(version);
    }

    private static List<List<String>> closest(List<String> names, List<PairIdentity> aligned) {
        PairIdentity[] best = new PairIdentity[names.size()];
        for (PairIdentity pair : aligned) {
            for (int genome : new int[] {pair.first(), pair.second()}) {
                if (best[genome] == null || CLOSENESS.compare(pair, best[genome]) > 0) {
                    best[genome] = pair;
                }
            }
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Genome", "Closest", "Identity", "Aligned", "Aligned of the closest"));
        for (int genome = 0; genome < best.length; genome++) {
            rows.add(
                    best[genome] == null
                            ? List.of(names.get(genome), "none", "", "", "")
                            : row(names, genome, best[genome]));
        }
        return rows;
    }

    private static List<String> row(List<String> names, int genome, PairIdentity pair) {
        boolean isFirst = pair.first() == genome;
        return List.of(
                names.get(genome),
                names.get(isFirst ? pair.second() : pair.first()),
                Quantities.percent(pair.identity()),
                Quantities.percent(isFirst ? pair.firstAligned() : pair.secondAligned()),
                Quantities.percent(isFirst ? pair.secondAligned() : pair.firstAligned()));
    }
}
