package org.caudex.variants.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.caudex.io.text.TextBuffer;
import org.caudex.io.vcf.VcfFile;
import org.caudex.io.vcf.VcfRows;
import org.caudex.sequence.Records;
import org.caudex.support.PositionSet;
import org.caudex.variants.Differences;
import org.caudex.variants.output.EventRows.Row;
import org.caudex.variants.small.Genotype;
import org.caudex.variants.structural.Junction.Breakend;
import org.caudex.variants.structural.StructuralEvent;

/** The structural events of one or two haplotypes as VCF, in the plain types that truvari reads. */
public final class EventVcfWriter {
    private static final String DEFINITIONS = """
            ##ALT=<ID=DUP,Description="Tandem duplication">
            ##ALT=<ID=INV,Description="Inversion">
            ##INFO=<ID=SVTYPE,Number=1,Type=String,Description="INS, DEL, DUP, INV or BND">
            ##INFO=<ID=SVLEN,Number=1,Type=Integer,Description="Bases gained, or lost if negative, or inverted">
            ##INFO=<ID=END,Number=1,Type=Integer,Description="Last reference position of the event">
            ##INFO=<ID=MATEID,Number=1,Type=String,Description="The other side of this junction">
            ##INFO=<ID=KIND,Number=1,Type=String,Description="Kind of event, as in the BED file">
            ##INFO=<ID=ONE_JUNCTION,Number=0,Type=Flag,Description="Only one junction of the event was seen">
            """;

    /** The event of a row, and a bit for each haplotype that has the row. */
    private record Carriers(StructuralEvent event, int haplotypes) {}

    private final VcfRows rows;
    private final Records reference;
    private final List<PositionSet> callable;

    /** Numbers the junctions, by their two sides, as their first rows are written. */
    private final Map<Set<Breakend>, Integer> junctions = new HashMap<>();

    private EventVcfWriter(VcfRows rows, Records reference, List<Differences> haplotypes) {
        this.rows = rows;
        this.reference = reference;
        callable = haplotypes.stream()
                .map(each -> haplotypes.size() > 1 ? each.callable() : PositionSet.NONE)
                .toList();
    }

    public static void write(VcfFile file, List<Differences> haplotypes, String sample, String version) {
        Map<Row, Carriers> carriers = new LinkedHashMap<>();
        for (int haplotype = 0; haplotype < haplotypes.size(); haplotype++) {
            EventRows speller = new EventRows(haplotypes.get(haplotype).genomes());
            for (StructuralEvent event : haplotypes.get(haplotype).summary().events()) {
                for (Row row : speller.of(event)) {
                    Carriers known = carriers.getOrDefault(row, new Carriers(event, 0));
                    carriers.put(row, new Carriers(known.event(), known.haplotypes() | 1 << haplotype));
                }
            }
        }
        Records reference = haplotypes.get(0).genomes().reference().records();
        file.writeHeader(reference, version, DEFINITIONS, List.of(sample));
        EventVcfWriter writer = new EventVcfWriter(file.rows(reference), reference, haplotypes);
        carriers.entrySet().stream()
                .sorted(Comparator.comparingLong(entry -> entry.getKey().position()))
                .forEach(entry -> writer.writeRow(entry.getKey(), entry.getValue()));
    }

    private void writeRow(Row row, Carriers carriers) {
        TextBuffer out = row.mate() == null ? beginEvent(row) : beginBreakend(row, row.mate());
        out.ascii(";KIND=").ascii(carriers.event().kind().name().toLowerCase(Locale.ROOT));
        out.ascii(carriers.event().isPartial() ? ";ONE_JUNCTION" : "");
        List<Integer> numbers = new ArrayList<>();
        for (PositionSet known : callable) {
            boolean spans = known.contains(row.position()) && known.contains(row.end() - 1);
            numbers.add((carriers.haplotypes() >> numbers.size() & 1) == 1 ? 1 : spans ? 0 : Genotype.UNKNOWN);
        }
        DiploidVcfWriter.writeGenotype(out, numbers);
    }

    private TextBuffer beginEvent(Row row) {
        TextBuffer out = rows.begin(row.position(), row.end(), ".", row.reference())
                .tab()
                .ascii(row.alternative());
        out.ascii("\t.\tPASS\tSVTYPE=" + row.type() + ";SVLEN=" + row.length() + ";END=");
        return out.number(row.end() - reference.start(reference.recordAt(row.position())));
    }

    /** The brackets point the way in which the mate's stretch runs on, and the base stands on the side of its own. */
    private TextBuffer beginBreakend(Row row, Breakend mate) {
        Breakend own = new Breakend(row.position() + (row.endsThere() ? 1 : 0), row.endsThere());
        boolean second = junctions.containsKey(Set.of(own, mate));
        String name = "junction" + junctions.computeIfAbsent(Set.of(own, mate), sides -> junctions.size() + 1);
        TextBuffer out = rows.begin(row.position(), row.end(), name + (second ? "b" : "a"), row.reference());
        char bracket = mate.endsThere() ? ']' : '[';
        int record = reference.recordAt(mate.base());
        out.tab().ascii(own.endsThere() ? row.reference() : "").put(bracket).put(VcfRows.contigName(reference, record));
        out.put(':').number(mate.base() - reference.start(record) + 1).put(bracket);
        out.ascii(own.endsThere() ? "" : row.reference());
        return out.ascii("\t.\tPASS\tSVTYPE=BND;MATEID=" + name + (second ? "a" : "b"));
    }
}
