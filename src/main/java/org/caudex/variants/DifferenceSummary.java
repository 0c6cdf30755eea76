package org.caudex.variants;

import java.util.List;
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

    /** Returns the share of columns that match, or 0 if nothing aligns. */
    public double identity() {
        return columns == 0 ? 0 : matches / (double) columns;
    }

    public long count(StructuralEvent.Kind kind) {
        return events.stream().filter(event -> event.kind() == kind).count();
    }
}
