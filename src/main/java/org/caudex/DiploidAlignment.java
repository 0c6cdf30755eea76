package org.caudex;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.caudex.GenomeAlignment.Filter;
import org.caudex.GenomeIndex.Place;
import org.caudex.sequence.Records;
import org.caudex.variants.Differences;
import org.caudex.variants.Diploid;

/**
 * Two haplotypes aligned to one reference, from {@link GenomeIndex#alignDiploid}. It is immutable and safe for any
 * number of threads. Places are 0-based.
 */
public final class DiploidAlignment {
    /**
     * A row of the VCF with its phased genotype.
     *
     * @param alleles the reference's allele and then one or two others, all spelled over the same stretch
     * @param first the index of the first haplotype's allele; empty if that haplotype is not callable there, lacks the
     *     base, or has another variant inside the stretch
     * @param second the same for the second haplotype
     */
    public record Genotype(
            Place reference, List<String> alleles, OptionalInt first, OptionalInt second, Filter filter) {}

    private final GenomeAlignment first;
    private final GenomeAlignment second;
    private final List<Differences> both;
    private final Records reference;

    DiploidAlignment(GenomeAlignment first, GenomeAlignment second) {
        this.first = first;
        this.second = second;
        both = List.of(first.differences(), second.differences());
        reference = first.differences().genomes().reference().records();
    }

    /** Returns the first haplotype as if it had been aligned alone, with its own events and figures. */
    public GenomeAlignment first() {
        return first;
    }

    /** Returns the second haplotype in the same way. */
    public GenomeAlignment second() {
        return second;
    }

    /** Passes on the rows in the order of the reference, one at a time, since there may be millions. */
    public void genotypes(Consumer<Genotype> genotypes) {
        Diploid.forEachGenotype(
                both,
                row -> genotypes.accept(new Genotype(
                        GenomeIndex.place(
                                reference, row.position(), row.alleles().get(0).length()),
                        List.copyOf(row.alleles()),
                        known(row.numbers().get(0)),
                        known(row.numbers().get(1)),
                        Filter.valueOf(row.filter().name()))));
    }

    /** Passes on in order the regions in which both haplotypes are callable. */
    public void callable(Consumer<Place> regions) {
        GenomeAlignment.forEachPlace(Diploid.callableInAll(both), reference, regions);
    }

    private static OptionalInt known(int number) {
        return number == org.caudex.variants.small.Genotype.UNKNOWN ? OptionalInt.empty() : OptionalInt.of(number);
    }
}
