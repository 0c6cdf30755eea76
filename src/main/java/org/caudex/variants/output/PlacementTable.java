package org.caudex.variants.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Chain;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;
import org.caudex.variants.Differences;
import org.caudex.variants.Placement;

/** Where each record of the query lies, as a table. With two haplotypes, a last column says which a row is of. */
public final class PlacementTable {
    private static final String HEADER = "query\tlength\tref\tref_start\tref_end\tstrand\tfraction_aligned\tmisjoins";
    private static final int FRACTION_DIGITS = 4;

    private PlacementTable() {}

    public static void write(TextBuffer out, List<Differences> haplotypes) {
        out.put(HEADER).put(haplotypes.size() > 1 ? "\thaplotype\n" : "\n");
        for (int haplotype = 0; haplotype < haplotypes.size(); haplotype++) {
            AlignedGenomes genomes = haplotypes.get(haplotype).genomes();
            for (Placement placement : Placement.allOf(haplotypes.get(haplotype))) {
                writeRow(
                        out,
                        placement,
                        genomes.reference().records(),
                        genomes.query().records());
                if (haplotypes.size() > 1) {
                    out.field(haplotype + 1L);
                }
                out.newline();
            }
        }
    }

    private static void writeRow(TextBuffer out, Placement placement, Records reference, Records query) {
        int length = query.length(placement.record());
        out.name(query, placement.record()).field(length).tab();
        Chain chain = placement.chain();
        if (chain == null) {
            out.put(".\t.\t.\t.");
        } else {
            out.span(reference, chain.referenceStart(), (int) (chain.referenceEnd() - chain.referenceStart()));
            out.tab().strand(chain.reverse());
        }
        BigDecimal fraction = BigDecimal.valueOf(placement.basesAligned())
                .divide(BigDecimal.valueOf(Math.max(1, length)), FRACTION_DIGITS, RoundingMode.HALF_UP);
        out.tab().put(fraction.toPlainString()).field(placement.misjoins());
    }
}
