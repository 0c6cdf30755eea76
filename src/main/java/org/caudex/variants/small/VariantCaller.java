package org.caudex.variants.small;

import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.Gap;
import org.caudex.sequence.Bases;
import org.caudex.sequence.Records;
import org.caudex.variants.Strand;

/**
 * Walks segments in the order of the reference, and tells a subclass what it meets. Counts, VCF rows and callable
 * regions all come from this one walk, so they agree. Offsets count from the alignment's first column.
 */
public abstract class VariantCaller {
    private final AlignedGenomes genomes;
    private final LeftAlignedGaps gaps = new LeftAlignedGaps();

    public VariantCaller(AlignedGenomes genomes) {
        this.genomes = genomes;
    }

    /** Takes paired columns that have a base on both sides. */
    protected abstract void paired(Strand reference, int referenceOffset, Strand query, int queryOffset, int length);

    /** Takes an indel that gets a VCF row. One of the two lengths is 0. */
    protected abstract void indel(
            Strand reference, int referenceOffset, int deleted, Strand query, int queryOffset, int inserted);

    /** Takes an insertion before this reference offset that gets no VCF row. */
    void unspelledInsertion(Strand reference, int referenceOffset) {}

    /**
     * Takes bases of the reference that the query has others for. Neither length is 0, and the strands start at them.
     */
    protected abstract void replacement(Strand reference, int deleted, Strand query, int inserted);

    public void walk(Segment segment) {
        Alignment alignment = segment.alignment();
        Strand reference = new Strand(genomes.reference(), alignment.referenceStart(), false);
        Strand query = Strand.ofQuery(genomes.query(), alignment);
        // A record's first base has none before it, so it stays in front of a gap for the alleles to start with.
        gaps.fill(alignment.cigar(), reference, query, startsRecord(alignment) ? 1 : 0);
        if (segment.previous() != null) {
            walkReplacement(new Gap(segment.previous(), alignment));
        }
        int referenceOffset = 0;
        int queryOffset = 0;
        for (int gap = 0; gap < gaps.count(); gap++) {
            walkColumns(reference, referenceOffset, query, queryOffset, gaps.referenceOffset(gap) - referenceOffset);
            if (gaps.referenceOffset(gap) > 0 || segment.previous() == null) {
                walkGap(reference, query, gap);
            }
            referenceOffset = gaps.referenceOffset(gap) + gaps.deleted(gap);
            queryOffset = gaps.queryOffset(gap) + gaps.inserted(gap);
        }
        walkColumns(
                reference,
                referenceOffset,
                query,
                queryOffset,
                alignment.cigar().referenceSpan() - referenceOffset);
    }

    /** A gap that has moved left up to the replacement becomes part of it. */
    private void walkReplacement(Gap gap) {
        boolean touches = gaps.count() > 0 && gaps.referenceOffset(0) == 0;
        int deleted = (int) gap.referenceLength() + (touches ? gaps.deleted(0) : 0);
        int inserted = (int) gap.queryLength() + (touches ? gaps.inserted(0) : 0);
        Strand reference = new Strand(genomes.reference(), gap.referenceStart(), false);
        Strand query = Strand.ofQuery(genomes.query(), gap);
        if (reference.basesFrom(0) >= deleted && query.basesFrom(0) >= inserted) {
            int alike = reference
                    .from(deleted)
                    .turned()
                    .nextMismatch(0, query.from(inserted).turned(), 0, 0, Math.min(deleted, inserted) - 1);
            replacement(reference, deleted - alike, query, inserted - alike);
            if (alike > 0) {
                paired(reference, deleted - alike, query, inserted - alike, alike);
            }
        }
    }

    private boolean startsRecord(Alignment alignment) {
        Records records = genomes.reference().records();
        return records.start(records.recordAt(alignment.referenceStart())) == alignment.referenceStart();
    }

    private void walkColumns(Strand reference, int referenceOffset, Strand query, int queryOffset, int length) {
        int done = 0;
        while (done < length) {
            int bases = Math.min(reference.basesFrom(referenceOffset + done), query.basesFrom(queryOffset + done));
            if (bases > 0) {
                paired(reference, referenceOffset + done, query, queryOffset + done, Math.min(bases, length - done));
            }
            done += Math.max(1, Math.min(bases, length - done));
        }
    }

    /** A gap that has moved out of its alignment gets no row, since the alignment is as good without it. */
    private void walkGap(Strand reference, Strand query, int gap) {
        int offset = gaps.referenceOffset(gap);
        int queryOffset = gaps.queryOffset(gap);
        if (offset > 0
                && reference.basesFrom(offset - 1) > gaps.deleted(gap)
                && query.basesFrom(queryOffset) >= gaps.inserted(gap)) {
            indel(reference, offset, gaps.deleted(gap), query, queryOffset, gaps.inserted(gap));
        } else if (gaps.inserted(gap) > 0) {
            unspelledInsertion(reference, offset);
        }
    }

    /** Counts the rows, 32 columns a step. */
    public static final class Counter extends VariantCaller {
        public long snps;
        public long insertions;
        public long deletions;
        public long replacements;

        public Counter(AlignedGenomes genomes) {
            super(genomes);
        }

        public void add(Variant variant) {
            if (variant.isSnp()) {
                snps++;
            } else if (variant.queryAllele().length()
                    > variant.referenceAllele().length()) {
                insertions++;
            } else {
                deletions++;
            }
        }

        @Override
        protected void replacement(Strand reference, int deleted, Strand query, int inserted) {
            replacements++;
        }

        public void add(Counter other) {
            snps += other.snps;
            insertions += other.insertions;
            deletions += other.deletions;
            replacements += other.replacements;
        }

        @Override
        protected void paired(Strand reference, int referenceOffset, Strand query, int queryOffset, int length) {
            for (int done = 0; done < length; done += Bases.PER_WORD) {
                int count = Math.min(Bases.PER_WORD, length - done);
                snps += Bases.mismatches(
                        reference.word(referenceOffset + done, count), query.word(queryOffset + done, count));
            }
        }

        @Override
        protected void indel(
                Strand reference, int referenceOffset, int deleted, Strand query, int queryOffset, int inserted) {
            insertions += inserted > 0 ? 1 : 0;
            deletions += deleted > 0 ? 1 : 0;
        }
    }
}
