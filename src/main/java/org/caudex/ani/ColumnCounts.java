package org.caudex.ani;

import org.caudex.align.Alignment;
import org.caudex.align.Cigar;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Runs;

/** Adds up the columns of the alignments between two texts. */
final class ColumnCounts {
    /** A gap this long is sequence that one genome lacks. It lowers the aligned fraction, and not the identity. */
    private static final int MIN_UNALIGNED_GAP = 50;

    private final Runs referenceBases;
    private final Runs queryBases;
    private long matches;
    private long differences;
    private long inReference;
    private long inQuery;

    ColumnCounts(PackedDna reference, PackedDna query) {
        referenceBases = reference.runs();
        queryBases = query.runs();
    }

    void add(Alignment alignment) {
        Cigar cigar = alignment.cigar();
        matches += cigar.matches();
        int referenceOffset = 0;
        int queryOffset = 0;
        for (int run = 0; run < cigar.size(); run++) {
            boolean gap = cigar.referenceLength(run) != cigar.queryLength(run);
            if (!gap || cigar.length(run) < MIN_UNALIGNED_GAP) {
                inReference += cigar.referenceLength(run);
                inQuery += cigar.queryLength(run);
                if (cigar.operation(run) != Cigar.MATCH) {
                    addDifferences(alignment, run, referenceOffset, queryOffset);
                }
            }
            referenceOffset += cigar.referenceLength(run);
            queryOffset += cigar.queryLength(run);
        }
    }

    /** A letter other than ACGT does not say whether the genomes differ, so its column is left out. */
    private void addDifferences(Alignment alignment, int run, int referenceOffset, int queryOffset) {
        int operation = alignment.cigar().operation(run);
        for (int column = 0; column < alignment.cigar().length(run); column++) {
            boolean referenceKnown = operation == Cigar.INSERTION
                    || referenceBases.lettersFrom(alignment.referenceStart() + referenceOffset + column) > 0;
            boolean queryKnown = operation == Cigar.DELETION
                    || queryBases.lettersFrom(alignment.queryPosition(queryOffset + column)) > 0;
            differences += referenceKnown && queryKnown ? 1 : 0;
        }
    }

    /** Returns NaN if no column counts. */
    double identity() {
        return (double) matches / (matches + differences);
    }

    long inReference() {
        return inReference;
    }

    long inQuery() {
        return inQuery;
    }
}
