package org.caudex.variants.small;

/**
 * A SNP, an indel or a replacement as a VCF row has it: the alleles of an indel start with the reference base before
 * it.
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

    public boolean isSnp() {
        return referenceAllele.length() == 1 && queryAllele.length() == 1;
    }

    /** Unlike those of an indel, the alleles of a replacement do not start with the same base. */
    public boolean isReplacement() {
        return !isSnp()
                && (referenceAllele.charAt(0) != queryAllele.charAt(0)
                        || Math.min(referenceAllele.length(), queryAllele.length()) > 1);
    }

    Variant filtered(Filter newFilter) {
        return new Variant(position, referenceAllele, queryAllele, queryPosition, reverse, newFilter);
    }
}
