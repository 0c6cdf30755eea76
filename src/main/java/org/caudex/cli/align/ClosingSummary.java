package org.caudex.cli.align;

import java.util.ArrayList;
import java.util.List;
import org.caudex.align.AlignSettings;
import org.caudex.cli.Choices;
import org.caudex.support.Quantities;
import org.caudex.variants.DifferenceSummary;
import org.caudex.variants.Differences;
import org.caudex.variants.structural.StructuralEvent;

/** The lines with which {@code align} tells a person how alike two genomes are, and what differs. */
record ClosingSummary(List<Differences> haplotypes, AlignSettings settings) {
    private static final int MAX_NAMES = 3;

    String headline() {
        DifferenceSummary figures = DifferenceSummary.of(haplotypes);
        if (figures.alignments() == 0) {
            return "the genomes have nothing in common: found no alignment of at least "
                    + Quantities.count(settings.minLength(), "base") + " and "
                    + Quantities.percent(settings.minIdentity()) + " identity";
        }
        return Quantities.percentFigure(figures.identity()) + "% identity in "
                + Quantities.count(figures.alignments(), "one-to-one alignment");
    }

    List<String> details() {
        if (haplotypes.size() == 1) {
            return details(haplotypes.get(0).summary());
        }
        List<String> lines = new ArrayList<>();
        for (int haplotype = 0; haplotype < haplotypes.size(); haplotype++) {
            DifferenceSummary figures = haplotypes.get(haplotype).summary();
            lines.add("  haplotype " + (haplotype + 1) + (figures.alignments() == 0 ? " aligns nowhere" : ""));
            details(figures).forEach(line -> lines.add("  " + line));
        }
        return lines;
    }

    private static List<String> details(DifferenceSummary figures) {
        if (figures.alignments() == 0) {
            return List.of();
        }
        return List.of(
                "  reference  " + describe(figures.reference()),
                "  query      " + describe(figures.query()),
                "  variants   " + Quantities.count(figures.snps(), "SNP") + ", "
                        + Quantities.count(figures.insertions(), "insertion") + ", "
                        + Quantities.count(figures.deletions(), "deletion")
                        + (figures.replacements() > 0
                                ? ", " + Quantities.count(figures.replacements(), "replacement")
                                : ""),
                "  events     " + events(figures));
    }

    private static String describe(DifferenceSummary.Side side) {
        String aligned = Quantities.percentFigure(side.shareAligned()) + "% aligned, "
                + Quantities.grouped(side.basesAligned()) + " of " + Quantities.count(side.length(), "base");
        return aligned
                + some(side.unalignedRecords(), side, " did not align")
                + some(side.redundantRecords(), side, " aligned only as further copies");
    }

    private static String some(List<String> names, DifferenceSummary.Side side, String what) {
        return names.isEmpty()
                ? ""
                : "; " + Quantities.grouped(names.size()) + " of " + Quantities.count(side.records(), "record") + what
                        + (names.size() <= MAX_NAMES ? ": " + String.join(", ", names) : "");
    }

    private static String events(DifferenceSummary figures) {
        List<String> counts = new ArrayList<>();
        for (StructuralEvent.Kind kind : StructuralEvent.Kind.values()) {
            long count = figures.count(kind);
            if (count > 0) {
                counts.add(Quantities.count(count, Choices.nameOf(kind)));
            }
        }
        String size = " of " + StructuralEvent.MIN_LENGTH + " bases or more";
        return counts.isEmpty()
                ? "none" + size
                : Quantities.grouped(figures.events().size()) + size + ": " + String.join(", ", counts);
    }
}
