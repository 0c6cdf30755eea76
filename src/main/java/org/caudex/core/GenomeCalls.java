package org.caudex.core;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.Bases;
import org.caudex.support.PositionSet;
import org.caudex.variants.Differences;
import org.caudex.variants.Strand;
import org.caudex.variants.small.VariantCaller;

/** What one genome has at each reference position. It keeps neither the genome nor its alignments. */
final class GenomeCalls {
    private static final int CODE_BITS = 2;
    private static final int CODE_MASK = 3;

    /** Holds the positions that are callable and not deleted. */
    private final PositionSet called;
    /** Holds the positions that are aligned and not deleted. */
    private final PositionSet present;
    /** Holds the SNPs in order. Each is a position, with the code of the genome's base in two bits below it. */
    private final long[] snps;

    private final long alignedBases;
    private final double shareClaimedTwice;

    GenomeCalls(AlignedGenomes genomes) {
        Differences differences = new Differences(genomes, Workers.of(1));
        Collector collector = new Collector(genomes);
        PositionSet.Builder spans = new PositionSet.Builder();
        for (Alignment alignment : genomes.oneToOne()) {
            spans.add(alignment.referenceStart(), alignment.cigar().referenceSpan());
        }
        differences.segments().forEach(collector::walk);
        PositionSet aligned = spans.build();
        PositionSet deleted = collector.deletions.build();
        alignedBases = aligned.size();
        shareClaimedTwice = genomes.shareClaimedTwice();
        present = aligned.without(deleted);
        called = differences.callable().without(deleted);
        snps = collector
                .snps
                .build()
                .filter(snp -> called.contains(snp >>> CODE_BITS))
                .toArray();
    }

    PositionSet called() {
        return called;
    }

    long alignedBases() {
        return alignedBases;
    }

    double shareClaimedTwice() {
        return shareClaimedTwice;
    }

    LongStream snpPositions() {
        return Arrays.stream(snps).map(snp -> snp >>> CODE_BITS);
    }

    /** Turns the reference's letters at some ascending positions, at least one, into this genome's. */
    void respell(long[] positions, byte[] letters) {
        PositionSet.Cursor isCalled = called.cursorAt(positions[0]);
        PositionSet.Cursor isPresent = present.cursorAt(positions[0]);
        int snp = firstSnpFrom(positions[0]);
        for (int i = 0; i < positions.length; i++) {
            long position = positions[i];
            snp = PositionSet.passing(snps, snp, (position << CODE_BITS) - 1);
            if (!isCalled.contains(position)) {
                letters[i] = isPresent.contains(position) ? CoreGenome.UNKNOWN : CoreGenome.ABSENT;
            } else if (snp < snps.length && snps[snp] >>> CODE_BITS == position) {
                letters[i] = Bases.letter((int) (snps[snp] & CODE_MASK));
            }
        }
    }

    /** Turns the reference's letters at consecutive positions into this genome's. */
    void respell(long start, byte[] letters) {
        int end = firstSnpFrom(start + letters.length);
        for (int snp = firstSnpFrom(start); snp < end; snp++) {
            letters[(int) ((snps[snp] >>> CODE_BITS) - start)] = Bases.letter((int) (snps[snp] & CODE_MASK));
        }
        called.fillOutside(start, letters, CoreGenome.UNKNOWN);
        present.fillOutside(start, letters, CoreGenome.ABSENT);
    }

    private int firstSnpFrom(long position) {
        int found = Arrays.binarySearch(snps, position << CODE_BITS);
        return found < 0 ? ~found : found;
    }

    private static final class Collector extends VariantCaller {
        final LongStream.Builder snps = LongStream.builder();
        final PositionSet.Builder deletions = new PositionSet.Builder();

        Collector(AlignedGenomes genomes) {
            super(genomes);
        }

        @Override
        protected void paired(Strand reference, int referenceOffset, Strand query, int queryOffset, int length) {
            for (int column = reference.nextMismatch(referenceOffset, query, queryOffset, 0, length);
                    column < length;
                    column = reference.nextMismatch(referenceOffset, query, queryOffset, column + 1, length)) {
                long position = reference.start(referenceOffset + column, 1);
                snps.add((position << CODE_BITS) | query.code(queryOffset + column));
            }
        }

        @Override
        protected void replacement(Strand reference, int deleted, Strand query, int inserted) {
            deletions.add(reference.origin(), deleted);
        }

        @Override
        protected void indel(
                Strand reference, int referenceOffset, int deleted, Strand query, int queryOffset, int inserted) {
            deletions.add(reference.start(referenceOffset, deleted), deleted);
        }
    }
}
