package org.caudex.variants.small;

import java.util.function.Consumer;
import org.caudex.align.AlignedGenomes;
import org.caudex.variants.Strand;

/**
 * Makes a {@link Variant} of each SNP, indel and replacement. A SNP comes before an indel whose alleles start with its
 * base.
 */
public final class VariantSpeller extends VariantCaller {
    private static final String[] BASES = {"A", "C", "G", "T"};

    private final Consumer<Variant> variants;

    public VariantSpeller(AlignedGenomes genomes, Consumer<Variant> variants) {
        super(genomes);
        this.variants = variants;
    }

    @Override
    protected void replacement(Strand reference, int deleted, Strand query, int inserted) {
        variants.accept(new Variant(
                reference.origin(),
                reference.bases(0, deleted),
                query.bases(0, inserted),
                query.start(0, inserted),
                query.reverse(),
                Filter.PASS));
    }

    @Override
    protected void paired(Strand reference, int referenceOffset, Strand query, int queryOffset, int length) {
        for (int column = reference.nextMismatch(referenceOffset, query, queryOffset, 0, length); column < length; ) {
            variants.accept(new Variant(
                    reference.start(referenceOffset + column, 1),
                    BASES[reference.code(referenceOffset + column)],
                    BASES[query.code(queryOffset + column)],
                    query.start(queryOffset + column, 1),
                    query.reverse(),
                    Filter.PASS));
            column = reference.nextMismatch(referenceOffset, query, queryOffset, column + 1, length);
        }
    }

    @Override
    protected void indel(
            Strand reference, int referenceOffset, int deleted, Strand query, int queryOffset, int inserted) {
        variants.accept(new Variant(
                reference.start(referenceOffset - 1, 1),
                reference.bases(referenceOffset - 1, 1 + deleted),
                BASES[reference.code(referenceOffset - 1)].concat(query.bases(queryOffset, inserted)),
                query.start(queryOffset - 1, 1 + inserted),
                query.reverse(),
                Filter.PASS));
    }
}
