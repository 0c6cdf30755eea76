package org.caudex.variants.small;

import org.caudex.align.AlignedGenomes;
import org.caudex.variants.Differences;
import org.caudex.variants.Strand;

/** Joins the reference bases that are paired with a base, or deleted by a row, into the longest stretches. */
public final class CallableRegions extends VariantCaller {
    private final Differences.RegionSink regions;
    private long start;
    private long end;
    /** The base after an insertion that has no VCF row is left out, which shows that something differs there. */
    private long excluded = -1;

    public CallableRegions(AlignedGenomes genomes, Differences.RegionSink regions) {
        super(genomes);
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
        if (start < end) {
            regions.accept(start, (int) (end - start));
        }
        start = end;
    }
}
