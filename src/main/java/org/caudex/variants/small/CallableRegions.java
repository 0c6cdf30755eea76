package org.caudex.variants.small;

import org.caudex.align.AlignedGenomes;
import org.caudex.support.PositionSet;
import org.caudex.variants.Strand;

/** Collects the reference bases that are paired with a base, or that a row deletes or replaces. */
public final class CallableRegions extends VariantCaller {
    private final PositionSet.Builder regions = new PositionSet.Builder();
    private long start;
    private long end;

    /** The base after an insertion that has no VCF row is left out, which shows that something differs there. */
    private long excluded = -1;

    public CallableRegions(AlignedGenomes genomes) {
        super(genomes);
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
    protected void replacement(Strand reference, int deleted, Strand query, int inserted) {
        add(reference.origin(), deleted);
    }

    @Override
    void unspelledInsertion(Strand reference, int referenceOffset) {
        excluded = reference.start(referenceOffset, 1);
    }

    private void add(long position, int length) {
        long first = position == excluded ? position + 1 : position;
        if (first != end) {
            regions.add(start, end - start);
            start = first;
        }
        end = position + length;
    }

    /** Ends the walk. */
    public PositionSet positions() {
        regions.add(start, end - start);
        return regions.build();
    }
}
