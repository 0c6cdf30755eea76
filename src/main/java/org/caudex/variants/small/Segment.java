package org.caudex.variants.small;

import java.util.ArrayList;
import java.util.List;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.Chain;
import org.caudex.align.Cigar;
import org.caudex.align.CigarBuilder;
import org.caudex.align.Gap;
import org.caudex.variants.Strand;
import org.jspecify.annotations.Nullable;

/**
 * A part of a one-to-one chain as one alignment, with its long insertions and deletions as gaps. A chain is cut where
 * both genomes have unaligned bases, since pairing those would give false SNPs.
 *
 * @param previous the segment's alignment before it, if a replacement that can be spelled lies between them
 */
public record Segment(Alignment alignment, @Nullable Alignment previous) {
    /** Returns the segments of all one-to-one chains, in the order of the reference. */
    public static List<Segment> allOf(AlignedGenomes genomes) {
        List<Segment> segments = new ArrayList<>();
        for (Chain chain : genomes.net().chains()) {
            new Cutter(genomes, chain.first(), segments).cut(chain.gaps());
        }
        return segments;
    }

    private static final class Cutter {
        private final AlignedGenomes genomes;
        private final List<Segment> segments;
        private final CigarBuilder columns = new CigarBuilder();

        /** The segment at hand starts where this alignment does. */
        private Alignment first;

        private @Nullable Alignment previous;

        Cutter(AlignedGenomes genomes, Alignment first, List<Segment> segments) {
            this.genomes = genomes;
            this.first = first;
            this.segments = segments;
            columns.add(first.cigar());
        }

        void cut(List<Gap> gaps) {
            for (Gap gap : gaps) {
                Strand reference = new Strand(genomes.reference(), gap.referenceStart(), false);
                Strand query = Strand.ofQuery(genomes.query(), gap);
                if (reference.basesFrom(0) >= gap.referenceLength() && query.basesFrom(0) >= gap.queryLength()) {
                    cross(gap, reference, query);
                } else {
                    finish();
                    previous = null;
                    first = gap.right();
                }
                columns.add(gap.right().cigar());
            }
            finish();
        }

        /** The bases that both sides of a gap start or end with are no part of the variant. */
        private void cross(Gap gap, Strand reference, Strand query) {
            int deleted = (int) gap.referenceLength();
            int inserted = (int) gap.queryLength();
            int shorter = Math.min(deleted, inserted);
            int before = reference.nextMismatch(0, query, 0, 0, shorter);
            int after = reference
                    .from(deleted)
                    .turned()
                    .nextMismatch(0, query.from(inserted).turned(), 0, 0, shorter - before);
            deleted -= before + after;
            inserted -= before + after;
            columns.add(Cigar.MATCH, before);
            if (deleted == 1 && inserted == 1) {
                columns.add(Cigar.MISMATCH, 1);
            } else if (deleted == 0 || inserted == 0) {
                columns.add(Cigar.DELETION, deleted).add(Cigar.INSERTION, inserted);
            } else {
                previous = finish();
                first = gap.right()
                        .part(
                                -after,
                                -after,
                                new CigarBuilder().add(Cigar.MATCH, after).build());
            }
            columns.add(Cigar.MATCH, after);
        }

        private Alignment finish() {
            Alignment whole = first.part(0, 0, columns.build());
            segments.add(new Segment(whole, previous));
            columns.clear();
            return whole;
        }
    }
}
