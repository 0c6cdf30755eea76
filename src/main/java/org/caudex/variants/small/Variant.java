package org.caudex.variants.small;

/**
 * A SNP or an indel as a VCF row has it: the alleles of an indel start with the reference base before it.
 *
 * @param position of the reference allele's first base, in the reference's text
 * @param queryPosition the lowest position of the query allele's bases, in the query's text
 * @param reverse whether the query has the allele's reverse complement there
 */
public record Variant(
        long position, String referenceAllele, String queryAllele, long queryPosition, boolean reverse, Filter filter) {
    public long referenceEnd() {
        return position + referenceAllele.length();
    }

    Variant filtered(Filter newFilter) {
        return new Variant(position, referenceAllele, queryAllele, queryPosition, reverse, newFilter);
    }
}
