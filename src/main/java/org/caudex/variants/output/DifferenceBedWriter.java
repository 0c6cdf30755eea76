package org.caudex.variants.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.caudex.align.AlignedGenomes;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;
import org.caudex.support.PositionSet;
import org.caudex.variants.Differences;
import org.caudex.variants.structural.StructuralEvent;

/** Structural events and callable regions as BED. */
public final class DifferenceBedWriter {
    private DifferenceBedWriter() {}

    /**
     * Writes record, start, end, kind and length, then record, start and end in the query, and in a diploid the
     * haplotype.
     */
    public static void writeEvents(TextBuffer out, List<Differences> haplotypes) {
        record Row(StructuralEvent event, int haplotype) {}
        List<Row> rows = new ArrayList<>();
        for (int haplotype = 0; haplotype < haplotypes.size(); haplotype++) {
            for (StructuralEvent event : haplotypes.get(haplotype).summary().events()) {
                rows.add(new Row(event, haplotype));
            }
        }
        rows.sort((first, second) ->
                Long.compare(first.event().referenceStart(), second.event().referenceStart()));
        for (Row row : rows) {
            StructuralEvent event = row.event();
            AlignedGenomes genomes = haplotypes.get(row.haplotype()).genomes();
            out.span(genomes.reference().records(), event.referenceStart(), (int)
                    (event.referenceEnd() - event.referenceStart()));
            out.tab()
                    .ascii(event.kind().name().toLowerCase(Locale.ROOT))
                    .field(event.length())
                    .tab();
            out.span(genomes.query().records(), event.queryStart(), (int) (event.queryEnd() - event.queryStart()));
            if (haplotypes.size() > 1) {
                out.field(row.haplotype() + 1L);
            }
            out.newline();
        }
    }

    public static void writeCallable(TextBuffer out, PositionSet callable, Records reference) {
        for (int stretch = 0; stretch < callable.count(); stretch++) {
            out.span(reference, callable.start(stretch), (int) (callable.end(stretch) - callable.start(stretch)))
                    .newline();
        }
    }
}
