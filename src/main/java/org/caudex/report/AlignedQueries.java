package org.caudex.report;

import java.util.List;
import org.caudex.align.AlignedGenomes;
import org.caudex.report.PlotAxis.Genome;
import org.caudex.sequence.Records;

/**
 * The records of a query, or of two haplotypes numbered in one series. They are not joined into one text, since two
 * large genomes would not fit it.
 */
final class AlignedQueries {
    private final List<Records> haplotypes;

    AlignedQueries(List<AlignedGenomes> aligned) {
        haplotypes = aligned.stream().map(genomes -> genomes.query().records()).toList();
    }

    Records of(int haplotype) {
        return haplotypes.get(haplotype);
    }

    /** Haplotypes may share names, so each name gets its haplotype's number in front, as in the JSON. */
    String name(int haplotype, int record) {
        return (haplotypes.size() > 1 ? (haplotype + 1) + "#" : "")
                + of(haplotype).name(record);
    }

    /** Returns where a position of a haplotype's text lies on an axis that was made from {@link #asGenome}. */
    long place(PlotAxis axis, int haplotype, long position) {
        int record = of(haplotype).recordAt(position);
        return axis.start(firstNumberOf(haplotype) + record)
                + position
                - of(haplotype).start(record);
    }

    Genome asGenome(String title) {
        return new Genome(
                title,
                number -> name(haplotypeOf(number), recordOf(number)),
                number -> of(haplotypeOf(number)).length(recordOf(number)));
    }

    private int firstNumberOf(int haplotype) {
        return haplotype == 0 ? 0 : of(0).count();
    }

    private int haplotypeOf(int number) {
        return number < of(0).count() ? 0 : 1;
    }

    private int recordOf(int number) {
        return number - firstNumberOf(haplotypeOf(number));
    }
}
