package org.caudex.core;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.Chain;
import org.caudex.align.Cigar;
import org.caudex.align.Gap;
import org.caudex.align.GenomePair;
import org.caudex.sequence.Records;
import org.caudex.sequence.Runs;
import org.caudex.support.PositionSet;

/**
 * Finds the reference positions whose call could depend on how a genome was assembled. {@code align} may call them, but
 * here two assemblies of one strain must agree, as a single false SNP can part two patients.
 */
final class UnsureStretches {
    /** Assemblers err near the ends of contigs, and an alignment lacks its context there. */
    private static final int CONTIG_END = 200;

    /** A contig that ends in a tandem repeat may pair the wrong units, up to the first exact match of this length. */
    private static final int ANCHOR = 50;

    /** A shorter chain may be a paralogue or a collapsed repeat that stands in for a gap of the assembly. */
    private static final int MIN_CHAIN = 1000;

    /** So near an indel, a SNP may be only one way to spell that. */
    private static final int NEAR_INDEL = 15;

    /** Between two indels this close, the bases could be paired in another way. */
    private static final int PAIRED_INDELS = 40;

    private static final int NEAR_LONG_INDEL = 60;

    private final AlignedGenomes genomes;
    private final Records reference;
    private final Runs contigs;
    private final PositionSet.Builder unsure = new PositionSet.Builder();

    /** Holds the SNPs since the last indel that the next one may still be near. */
    private final LongArrayList recentSnps = new LongArrayList();

    private long endOfLastIndel = -NEAR_INDEL;

    UnsureStretches(AlignedGenomes genomes) {
        this.genomes = genomes;
        reference = genomes.reference().records();
        contigs = GenomePair.contigsOf(genomes.query());
        addWhatHasSeveralCopies();
        genomes.net().chains().forEach(this::addEnds);
    }

    /** SNPs and indels must be noted in the order of the reference. */
    void noteSnp(long position) {
        if (position < endOfLastIndel + NEAR_INDEL) {
            unsure.add(position, 1);
            return;
        }
        if (!recentSnps.isEmpty() && recentSnps.topLong() < position - NEAR_INDEL) {
            recentSnps.clear();
        }
        recentSnps.add(position);
    }

    /** A long indel is often a unit of a tandem repeat, and another assembly may pair the units beside it otherwise. */
    void noteIndel(long position, int deleted, int inserted) {
        for (int i = recentSnps.size() - 1; i >= 0 && recentSnps.getLong(i) >= position - NEAR_INDEL; i--) {
            unsure.add(recentSnps.getLong(i), 1);
        }
        recentSnps.clear();
        if (position - endOfLastIndel <= PAIRED_INDELS && endOfLastIndel > 0) {
            unsure.add(endOfLastIndel, position - endOfLastIndel);
        }
        endOfLastIndel = position + deleted;
        int length = Math.abs(deleted - inserted);
        if (length > NEAR_INDEL) {
            long from = Math.max(0, position - Math.min(length, NEAR_LONG_INDEL));
            unsure.add(from, endOfLastIndel + Math.min(length, NEAR_LONG_INDEL) - from);
        }
    }

    PositionSet build() {
        return unsure.build();
    }

    /** Another assembly of the strain may lack the copy that won here, or may place the copies otherwise. */
    private void addWhatHasSeveralCopies() {
        PositionSet.Builder claims = new PositionSet.Builder();
        for (Alignment alignment : genomes.best()) {
            claims.add(alignment.referenceStart(), alignment.cigar().referenceSpan());
        }
        unsure.addAll(claims.coveredAtLeast(2));
    }

    private void addEnds(Chain chain) {
        if (chain.alignedBases()
                < Math.min(MIN_CHAIN, reference.length(reference.recordAt(chain.referenceStart())) / 2)) {
            unsure.add(chain.referenceStart(), chain.referenceEnd() - chain.referenceStart());
            return;
        }
        List<Alignment> members = chain.alignments();
        for (int i = 0; i < members.size(); i++) {
            Alignment alignment = members.get(i);
            if (i == 0 || !isMaskedConsensus(members.get(i - 1), alignment)) {
                unsure.add(alignment.referenceStart(), unsureLength(alignment, false));
            }
            if (i + 1 == members.size() || !isMaskedConsensus(alignment, members.get(i + 1))) {
                long length = unsureLength(alignment, true);
                unsure.add(alignment.referenceEnd() - length, length);
            }
        }
    }

    /** A run of N as long as the reference's stretch was written over a consensus, and no assembler stopped there. */
    private static boolean isMaskedConsensus(Alignment left, Alignment right) {
        Gap gap = new Gap(left, right);
        return gap.referenceLength() == gap.queryLength();
    }

    /**
     * Returns how much of an alignment's end or start lies near its contig's end. Where the reference ends too, none
     * does.
     */
    private long unsureLength(Alignment alignment, boolean atEnd) {
        int record = reference.recordAt(alignment.referenceStart());
        if (atEnd
                ? alignment.referenceEnd() == reference.end(record)
                : alignment.referenceStart() == reference.start(record)) {
            return 0;
        }
        int contig = contigs.atOrAfter(alignment.queryStart());
        long rest = atEnd != alignment.reverse()
                ? contigs.end(contig) - alignment.queryEnd()
                : alignment.queryStart() - contigs.start(contig);
        return rest < CONTIG_END ? basesBeforeAnchor(alignment.cigar(), atEnd, CONTIG_END - rest) : 0;
    }

    /** Counts reference bases from one end: at least so many, and on to the next run of matches that is an anchor. */
    private static long basesBeforeAnchor(Cigar cigar, boolean fromEnd, long least) {
        long passed = 0;
        for (int i = 0; i < cigar.size() && passed < MIN_CHAIN; i++) {
            int run = fromEnd ? cigar.size() - 1 - i : i;
            int length = cigar.referenceLength(run);
            if (cigar.operation(run) == Cigar.MATCH && length >= ANCHOR && passed + length > least) {
                return Math.max(least, passed);
            }
            passed += length;
        }
        return passed;
    }
}
