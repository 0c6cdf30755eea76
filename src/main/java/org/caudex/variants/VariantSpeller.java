package org.caudex.variants;

import java.util.function.Consumer;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.sequence.Bases;

/** Makes a {@link Variant} of each SNP and indel. A SNP comes before an indel whose alleles start with its base. */
final class VariantSpeller extends VariantCaller {
    private static final String[] BASES = {"A", "C", "G", "T"};

    private final Consumer<Variant> variants;
    private boolean repeat;

    VariantSpeller(AlignedGenomes genomes, Consumer<Variant> variants) {
        super(genomes);
        this.variants = variants;
    }

    @Override
    void walk(Alignment alignment) {
        repeat = alignment.quality() == Alignment.EQUAL_RIVAL;
        super.walk(alignment);
    }

    @Override
    void paired(Strand reference, int referenceOffset, Strand query, int queryOffset, int length) {
        int done = 0;
        while (done < length) {
            int count = Math.min(Bases.PER_WORD, length - done);
            int shared =
                    Bases.shared(reference.word(referenceOffset + done, count), query.word(queryOffset + done, count));
            done += Math.min(shared, count);
            if (shared < count) {
                variants.accept(new Variant(
                        reference.start(referenceOffset + done, 1),
                        BASES[reference.code(referenceOffset + done)],
                        BASES[query.code(queryOffset + done)],
                        query.start(queryOffset + done, 1),
                        query.reverse(),
                        repeat));
                done++;
            }
        }
    }

    @Override
    void indel(Strand reference, int referenceOffset, int deleted, Strand query, int queryOffset, int inserted) {
        variants.accept(new Variant(
                reference.start(referenceOffset - 1, 1),
                reference.bases(referenceOffset - 1, 1 + deleted),
                BASES[reference.code(referenceOffset - 1)].concat(query.bases(queryOffset, inserted)),
                query.start(queryOffset - 1, 1 + inserted),
                query.reverse(),
                repeat));
    }
}
