package org.caudex.variants;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.caudex.support.PositionSet;
import org.caudex.variants.small.Genotype;
import org.caudex.variants.small.Variant;
import org.jspecify.annotations.Nullable;

/** Joins the variants and the callable regions of two haplotypes, each of which was aligned alone. */
public final class Diploid {
    private final List<Haplotype> haplotypes;

    /** One haplotype's variants, read a segment at a time. */
    private static final class Haplotype {
        private final Differences differences;
        private final PositionSet callable;
        private final Deque<Variant> waiting = new ArrayDeque<>();
        private int nextSegment;

        /** The haplotype lacks the reference's bases from the first of these positions to before the second. */
        private long lackedFrom;

        private long lackedTo;

        Haplotype(Differences differences) {
            this.differences = differences;
            callable = differences.callable();
        }

        @Nullable
        Variant peek() {
            while (waiting.size() < 2 && nextSegment < differences.segments().size()) {
                differences.spell(differences.segments().get(nextSegment++), waiting::add);
            }
            return waiting.peekFirst();
        }

        void pass() {
            Variant variant = waiting.removeFirst();
            if (variant.referenceAllele().length() > 1 && variant.referenceEnd() > lackedTo) {
                lackedFrom = variant.position() + (variant.isReplacement() ? 0 : 1);
                lackedTo = variant.referenceEnd();
            }
        }

        /** Returns whether the variant after the next one starts before a position. */
        boolean differsAgainBefore(long position) {
            return waiting.stream()
                    .skip(1)
                    .findFirst()
                    .filter(second -> second.position() < position)
                    .isPresent();
        }

        /**
         * Returns whether the haplotype has the reference's allele of a row. With a variant of its own inside, it has
         * neither allele, and bcftools consensus would skip that variant after a 0.
         */
        boolean hasReferenceAt(long position, int length) {
            Variant next = peek();
            boolean differs =
                    next != null && next.position() < position + length && (length > 1 || next.isReplacement());
            return !differs
                    && (position < lackedFrom || position >= lackedTo)
                    && callable.sizeWithin(position, position + length) == length;
        }
    }

    private Diploid(List<Differences> two) {
        haplotypes = List.of(new Haplotype(two.get(0)), new Haplotype(two.get(1)));
    }

    /** Returns the positions at which every haplotype is callable. */
    public static PositionSet callableInAll(List<Differences> haplotypes) {
        return PositionSet.inAtLeast(
                haplotypes.size(),
                haplotypes.stream().map(Differences::callable).toList());
    }

    /** Reports the rows of two haplotypes, in the order of the reference. */
    public static void forEachGenotype(List<Differences> two, Consumer<Genotype> rows) {
        Diploid diploid = new Diploid(two);
        for (Genotype row = diploid.next(); row != null; row = diploid.next()) {
            rows.accept(row);
        }
    }

    private @Nullable Genotype next() {
        Variant first = haplotypes.get(0).peek();
        Variant second = haplotypes.get(1).peek();
        int order = first == null || second == null
                ? Boolean.compare(first == null, second == null)
                : compareRows(first, second);
        Variant leading = order <= 0 ? first : second;
        if (leading == null) {
            return null;
        }
        List<@Nullable Variant> variants = Arrays.asList(order <= 0 ? first : null, order >= 0 ? second : null);
        Variant longest =
                order == 0 && second != null && second.referenceEnd() > leading.referenceEnd() ? second : leading;
        List<String> alleles = new ArrayList<>(List.of(longest.referenceAllele()));
        List<Integer> numbers =
                List.of(numberOf(variants.get(0), 0, leading, alleles), numberOf(variants.get(1), 1, leading, alleles));
        return new Genotype(leading.position(), leading.filter(), variants, alleles, numbers);
    }

    /**
     * Two variants share a row if they start at one place, have one filter, and leave no third variant inside the row.
     */
    private int compareRows(Variant first, Variant second) {
        int order = Long.compare(first.position(), second.position());
        order = order != 0 ? order : Boolean.compare(second.isSnp(), first.isSnp());
        order = order != 0 ? order : first.filter().compareTo(second.filter());
        int byEnd = Long.compare(first.referenceEnd(), second.referenceEnd());
        if (order != 0 || byEnd == 0) {
            return order;
        }
        return haplotypes.get(byEnd < 0 ? 0 : 1).differsAgainBefore((byEnd < 0 ? second : first).referenceEnd())
                ? byEnd
                : 0;
    }

    /** Adds a haplotype's allele to those of the row, and moves on past its variant. */
    private int numberOf(@Nullable Variant variant, int haplotype, Variant leading, List<String> alleles) {
        String reference = alleles.get(0);
        if (variant == null) {
            return haplotypes.get(haplotype).hasReferenceAt(leading.position(), reference.length())
                    ? 0
                    : Genotype.UNKNOWN;
        }
        haplotypes.get(haplotype).pass();
        String allele = variant.queryAllele()
                .concat(reference.substring(variant.referenceAllele().length()));
        if (!alleles.contains(allele)) {
            alleles.add(allele);
        }
        return alleles.indexOf(allele);
    }
}
