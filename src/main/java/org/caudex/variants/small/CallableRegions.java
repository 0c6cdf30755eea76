package org.caudex.variants.small;

import org.caudex.align.AlignedGenomes;
import org.caudex.support.PositionSet;
import org.caudex.variants.Differences;
import org.caudex.variants.Strand;

/** Joins the reference bases that are paired with a base, or deleted by a row, into the longest stretches. */
public final class CallableRegions extends VariantCaller {
    private final Differences.RegionSink regions;
    private final PositionSet conflicts;
    private int nextConflict;
    private long start;
    private long end;
    /** The base after an insertion that has no VCF row is left out, which shows that something differs there. */
    private long excluded = -1;

    public CallableRegions(AlignedGenomes genomes, PositionSet conflicts, Differences.RegionSink regions) {
        super(genomes);
        this.conflicts = conflicts;
        this.regions = regions;
    }

    @Override
    protected void paired(Strand reference, int referenceOffset, Strand query, int queryOffset, int length) {
        add(reference.start(referenceOffset, length), length);
    }

    @Override
    protected void indel(
            Strand reference, int referenceOffset, int deleted, Strand query, int queryOffset, int inserted) {
        add(reference.start(referenceOffset, deleted), deleted);
    }

    @Override
    void unspelledInsertion(Strand reference, int referenceOffset) {
        excluded = reference.start(referenceOffset, 1);
    }

    private void add(long position, int length) {
        long first = position == excluded ? position + 1 : position;
        if (first != end) {
            flush();
            start = first;
        }
        end = position + length;
    }

    /** Hands over the stretch that is still open. */
    public void flush() {
        for (; nextConflict < conflicts.count() && conflicts.start(nextConflict) < end; nextConflict++) {
            reportUpTo(conflicts.start(nextConflict));
            start = Math.max(start, conflicts.end(nextConflict));
            if (start > end) {
                break;
            }
        }
        reportUpTo(end);
        start = end;
    }

    private void reportUpTo(long position) {
        if (start < position) {
            regions.accept(start, (int) (position - start));
        }
    }
}
