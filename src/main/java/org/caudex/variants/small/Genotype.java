package org.caudex.variants.small;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of a diploid VCF: what each of two haplotypes has at one place.
 *
 * @param variants for each haplotype, its variant if it has one in this row; at least one has
 * @param alleles the reference's allele and then the others, all spelled over the same stretch
 * @param numbers for each haplotype, the number of its allele or {@link #UNKNOWN}
 */
public record Genotype(
        long position, Filter filter, List<@Nullable Variant> variants, List<String> alleles, List<Integer> numbers) {
    public static final int UNKNOWN = -1;
}
