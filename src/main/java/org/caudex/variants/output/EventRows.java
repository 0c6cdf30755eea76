package org.caudex.variants.output;

import java.util.List;
import java.util.stream.Stream;
import org.caudex.align.AlignedGenomes;
import org.caudex.sequence.Records;
import org.caudex.variants.Strand;
import org.caudex.variants.structural.Junction.Breakend;
import org.caudex.variants.structural.StructuralEvent;
import org.caudex.variants.structural.StructuralEvent.Kind;
import org.jspecify.annotations.Nullable;

/** Spells the events of one query as the rows of a VCF. */
final class EventRows {
    /**
     * A row without its sample. Equal rows of two haplotypes are one.
     *
     * @param end the position past the last reference base that it stands for
     * @param length its SVLEN
     * @param mate the other side of a breakend's junction
     * @param endsThere for a breakend, whether its aligned stretch lies before the junction
     */
    record Row(
            long position,
            long end,
            String type,
            int length,
            String reference,
            String alternative,
            @Nullable Breakend mate,
            boolean endsThere) {}

    private final AlignedGenomes genomes;
    private final Records records;

    EventRows(AlignedGenomes genomes) {
        this.genomes = genomes;
        records = genomes.reference().records();
    }

    List<Row> of(StructuralEvent event) {
        return switch (event.kind()) {
            case INSERTION, DELETION, REPLACEMENT -> List.of(spelled(event));
            case DUPLICATION -> List.of(symbolic(event, "DUP"));
            case INVERSION -> List.of(symbolic(event, "INV"));
            case RELOCATION, TRANSLOCATION ->
                event.junctions().stream()
                        .flatMap(junction -> Stream.of(
                                breakend(junction.lower(), junction.upper()),
                                breakend(junction.upper(), junction.lower())))
                        .toList();
        };
    }

    /** The alleles start with the base before the event, or at a record's start end with the base after it. */
    private Row spelled(StructuralEvent event) {
        int lost = (int) (event.referenceEnd() - event.referenceStart());
        int gained = (int) (event.queryEnd() - event.queryStart());
        Strand query =
                new Strand(genomes.query(), event.reverse() ? event.queryEnd() : event.queryStart(), event.reverse());
        long position = anchorOf(event);
        String reference = referenceBases(position, lost + 1);
        String alternative = position < event.referenceStart()
                ? reference.charAt(0) + query.bases(0, gained)
                : query.bases(0, gained) + reference.charAt(lost);
        int growth = event.kind() == Kind.REPLACEMENT
                ? gained - lost
                : event.kind() == Kind.INSERTION ? event.length() : -event.length();
        return new Row(
                position,
                position + reference.length(),
                growth > 0 ? "INS" : "DEL",
                growth,
                reference,
                alternative,
                null,
                false);
    }

    private Row symbolic(StructuralEvent event, String type) {
        long position = anchorOf(event);
        long end = Math.max(position + 1, event.referenceEnd());
        return new Row(position, end, type, event.length(), referenceBases(position, 1), "<" + type + ">", null, false);
    }

    private long anchorOf(StructuralEvent event) {
        return Math.max(records.start(records.recordAt(event.referenceStart())), event.referenceStart() - 1);
    }

    /** Its ALT names the mate's record, so the writer spells that. */
    private Row breakend(Breakend own, Breakend mate) {
        return new Row(own.base(), own.base() + 1, "BND", 0, referenceBases(own.base(), 1), "", mate, own.endsThere());
    }

    private String referenceBases(long position, int length) {
        return new Strand(genomes.reference(), position, false).bases(0, length);
    }
}
