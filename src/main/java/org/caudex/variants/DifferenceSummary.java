package org.caudex.variants;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.caudex.support.PositionSet;
import org.caudex.variants.structural.StructuralEvent;

/**
 * The figures of the one-to-one alignments of two genomes.
 *
 * @param columns of all those alignments, with gap bases counted
 * @param events in the order of the reference
 */
public record DifferenceSummary(
        Side reference,
        Side query,
        int alignments,
        long matches,
        long columns,
        long snps,
        long insertions,
        long deletions,
        long replacements,
        List<StructuralEvent> events) {
    /**
     * One genome, with the names of its records that have no base in a one-to-one alignment.
     *
     * @param unalignedRecords those that are in no alignment at all
     * @param redundantRecords those that align, but only as further copies of what others hold
     */
    public record Side(
            int records, long length, long basesAligned, List<String> unalignedRecords, List<String> redundantRecords) {
        public double shareAligned() {
            return length == 0 ? 0 : basesAligned / (double) length;
        }
    }

    /**
     * Adds up the figures of haplotypes. A base of the reference counts as aligned if it is in any of them, and a
     * record is named with its haplotype's number, as in {@code 2#chr1}.
     */
    public static DifferenceSummary of(List<Differences> haplotypes) {
        DifferenceSummary one = haplotypes.get(0).summary();
        if (haplotypes.size() == 1) {
            return one;
        }
        DifferenceSummary two = haplotypes.get(1).summary();
        return new DifferenceSummary(
                referenceOf(haplotypes),
                new Side(
                        one.query.records + two.query.records,
                        one.query.length + two.query.length,
                        one.query.basesAligned + two.query.basesAligned,
                        numbered(one.query.unalignedRecords, two.query.unalignedRecords),
                        numbered(one.query.redundantRecords, two.query.redundantRecords)),
                one.alignments + two.alignments,
                one.matches + two.matches,
                one.columns + two.columns,
                one.snps + two.snps,
                one.insertions + two.insertions,
                one.deletions + two.deletions,
                one.replacements + two.replacements,
                Stream.concat(one.events.stream(), two.events.stream())
                        .sorted(StructuralEvent::compareInReference)
                        .toList());
    }

    private static List<String> numbered(List<String> first, List<String> second) {
        return Stream.concat(first.stream().map("1#"::concat), second.stream().map("2#"::concat))
                .toList();
    }

    private static Side referenceOf(List<Differences> haplotypes) {
        PositionSet.Builder aligned = new PositionSet.Builder();
        for (Differences haplotype : haplotypes) {
            haplotype
                    .genomes()
                    .oneToOne()
                    .forEach(each ->
                            aligned.add(each.referenceStart(), each.cigar().referenceSpan()));
        }
        Side one = haplotypes.get(0).summary().reference;
        Side two = haplotypes.get(1).summary().reference;
        return new Side(
                one.records,
                one.length,
                aligned.build().size(),
                inBoth(one.unalignedRecords, two.unalignedRecords).toList(),
                Stream.of(
                                inBoth(one.redundantRecords, two.redundantRecords),
                                inBoth(one.redundantRecords, two.unalignedRecords),
                                inBoth(one.unalignedRecords, two.redundantRecords))
                        .flatMap(names -> names)
                        .toList());
    }

    private static Stream<String> inBoth(List<String> first, List<String> second) {
        return first.stream().filter(Set.copyOf(second)::contains);
    }

    /** Returns the share of columns that match, or 0 if nothing aligns. */
    public double identity() {
        return columns == 0 ? 0 : matches / (double) columns;
    }

    public long count(StructuralEvent.Kind kind) {
        return events.stream().filter(event -> event.kind() == kind).count();
    }
}
