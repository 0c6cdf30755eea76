package org.caudex.variants.small;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.AlignmentBatches;
import org.caudex.align.Net;
import org.caudex.concurrent.Workers;
import org.caudex.support.PositionSet;
import org.caudex.support.Search;

/**
 * The sites at which two stretches of the query have an equal claim and disagree, as the two haplotypes of a diploid
 * do.
 */
public final class Conflicts {
    private static final Comparator<Variant> BY_ALLELES = Conflicts::compareAlleles;

    private final PositionSet sites;

    /** Holds the variants that only a loser of a contest has, in the order of the reference. */
    private final List<Variant> ofLosers = new ArrayList<>();

    /** The variants that one side of a contest has and the other lacks. */
    private record Disagreement(Set<Variant> ofWinner, Set<Variant> ofLoser) {}

    public Conflicts(AlignedGenomes genomes, Workers workers) {
        List<Net.Contest> contests = genomes.net().contests();
        PositionSet.Builder disputed = new PositionSet.Builder();
        disputed.addAll(genomes.net().disputedGaps());
        Set<Variant> losing = new TreeSet<>(BY_ALLELES);
        for (Disagreement found : AlignmentBatches.collect(
                workers, contests.size(), () -> i -> List.of(compare(contests.get(i), genomes)))) {
            found.ofWinner()
                    .forEach(variant -> disputed.add(
                            variant.position(), variant.referenceAllele().length()));
            losing.addAll(found.ofLoser());
        }
        for (Variant variant : losing) {
            disputed.add(variant.position(), variant.referenceAllele().length());
            ofLosers.add(variant.filtered(Filter.CONFLICT));
        }
        sites = disputed.build();
    }

    private static int compareAlleles(Variant first, Variant second) {
        int order = Long.compare(first.position(), second.position());
        order = order != 0 ? order : first.referenceAllele().compareTo(second.referenceAllele());
        order = order != 0
                ? order
                : Integer.compare(
                        first.queryAllele().length(), second.queryAllele().length());
        return order != 0 ? order : first.queryAllele().compareTo(second.queryAllele());
    }

    private static Disagreement compare(Net.Contest contest, AlignedGenomes genomes) {
        Set<Variant> ofWinner = new TreeSet<>(BY_ALLELES);
        Set<Variant> ofLoser = new TreeSet<>(BY_ALLELES);
        new VariantSpeller(genomes, ofWinner::add).walk(contest.winner());
        new VariantSpeller(genomes, variant -> {
                    if (!ofWinner.remove(variant)) {
                        ofLoser.add(variant);
                    }
                })
                .walk(contest.loser());
        return new Disagreement(ofWinner, ofLoser);
    }

    /** Returns the reference positions that are not callable because of a conflict. */
    public PositionSet sites() {
        return sites;
    }

    public List<Variant> ofLosers() {
        return ofLosers;
    }

    /** Reports the rows of a one-to-one alignment in order: its own with their filters, and those of its losers. */
    public void spell(AlignedGenomes genomes, Alignment alignment, Consumer<Variant> rows) {
        if (sites.sizeWithin(alignment.referenceStart(), alignment.referenceEnd()) == 0) {
            new VariantSpeller(genomes, rows).walk(alignment);
            return;
        }
        List<Variant> merged = new ArrayList<>(
                ofLosers.subList(firstFrom(alignment.referenceStart()), firstFrom(alignment.referenceEnd())));
        new VariantSpeller(genomes, variant -> {
                    boolean disputed = sites.sizeWithin(variant.position(), variant.referenceEnd()) > 0;
                    merged.add(
                            disputed && variant.filter() == Filter.PASS ? variant.filtered(Filter.CONFLICT) : variant);
                })
                .walk(alignment);
        merged.sort(BY_ALLELES);
        merged.forEach(rows);
    }

    private int firstFrom(long position) {
        return (int) Search.firstWhere(
                0, ofLosers.size(), at -> ofLosers.get((int) at).position() >= position);
    }
}
