package org.caudex.variants;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.sequence.Bases;
import org.caudex.support.Workers;

/** What one genome has at each reference position. It keeps neither the genome nor its alignments. */
final class GenomeCalls {
    private static final int CODE_BITS = 2;
    private static final int CODE_MASK = 3;

    /** Callable, and not deleted. */
    private final Stretches called;
    /** Aligned, and not deleted. */
    private final Stretches present;
    /** In order; each is a position, with the code of the genome's base in two bits below it. */
    private final long[] snps;

    private final long alignedBases;

    GenomeCalls(AlignedGenomes genomes) {
        List<Alignment> alignments = genomes.oneToOne().stream()
                .sorted(Comparator.comparingLong(Alignment::referenceStart))
                .toList();
        Collector collector = new Collector(genomes);
        Stretches.Builder spans = new Stretches.Builder();
        for (Alignment alignment : alignments) {
            spans.add(alignment.referenceStart(), alignment.cigar().referenceSpan());
            if (alignment.quality() != Alignment.EQUAL_RIVAL) {
                collector.walk(alignment);
            }
        }
        Stretches.Builder callable = new Stretches.Builder();
        new Differences(genomes, Workers.of(1)).forEachCallableRegion(callable::add);
        Stretches aligned = spans.build();
        Stretches deleted = collector.deletions.build();
        alignedBases = aligned.size();
        present = aligned.without(deleted);
        called = callable.build().without(deleted);
        snps = collector
                .snps
                .build()
                .filter(snp -> called.contains(snp >>> CODE_BITS))
                .toArray();
    }

    Stretches called() {
        return called;
    }

    long alignedBases() {
        return alignedBases;
    }

    LongStream snpPositions() {
        return Arrays.stream(snps).map(snp -> snp >>> CODE_BITS);
    }

    /** Turns the reference's letters at some ascending positions, at least one, into this genome's. */
    void respell(long[] positions, byte[] letters) {
        Stretches.Cursor isCalled = called.cursorAt(positions[0]);
        Stretches.Cursor isPresent = present.cursorAt(positions[0]);
        int snp = firstSnpFrom(positions[0]);
        for (int i = 0; i < positions.length; i++) {
            long position = positions[i];
            snp = Stretches.passing(snps, snp, (position << CODE_BITS) - 1);
            if (!isCalled.contains(position)) {
                letters[i] = isPresent.contains(position) ? CoreGenome.UNKNOWN : CoreGenome.ABSENT;
            } else if (snp < snps.length && snps[snp] >>> CODE_BITS == position) {
                letters[i] = Bases.letter((int) (snps[snp] & CODE_MASK));
            }
        }
    }

    /** The same for consecutive positions. */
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
        final Stretches.Builder deletions = new Stretches.Builder();

        Collector(AlignedGenomes genomes) {
            super(genomes);
        }

        @Override
        void paired(Strand reference, int referenceOffset, Strand query, int queryOffset, int length) {
            int done = 0;
            while (done < length) {
                int count = Math.min(Bases.PER_WORD, length - done);
                long differing = reference.word(referenceOffset + done, count) ^ query.word(queryOffset + done, count);
                if (differing == 0) {
                    done += count;
                } else {
                    done += Long.numberOfLeadingZeros(differing) / CODE_BITS;
                    snps.add(
                            (reference.start(referenceOffset + done, 1) << CODE_BITS) | query.code(queryOffset + done));
                    done++;
                }
            }
        }

        @Override
        void indel(Strand reference, int referenceOffset, int deleted, Strand query, int queryOffset, int inserted) {
            deletions.add(reference.start(referenceOffset, deleted), deleted);
        }
    }
}
