package org.caudex;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.caudex.GenomeIndex.Place;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.output.LongGaps;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Records;
import org.caudex.support.PositionSet;
import org.caudex.variants.DifferenceSummary;
import org.caudex.variants.Differences;
import org.caudex.variants.structural.StructuralEvent;

/**
 * A query genome aligned to a reference, from {@link GenomeIndex#align}. It is immutable and safe for any number of
 * threads. Variants, events and figures come from the one-to-one alignments, whichever are kept. Places are 0-based and
 * on the forward strand.
 */
public final class GenomeAlignment {
    /** Chooses the alignments that {@link #alignments} returns, as {@code align --keep} does. */
    public enum Keep {
        BEST,
        ONE_TO_ONE,
        ALL
    }

    /** The kinds of {@link Event}, which are those that the command {@code align} reports. */
    public enum Kind {
        INSERTION,
        DELETION,
        DUPLICATION,
        INVERSION,
        REPLACEMENT,
        RELOCATION,
        TRANSLOCATION
    }

    /** Whether a variant can be trusted, as the column FILTER of the VCF says. */
    public enum Filter {
        PASS,
        /** No unique flank holds its alignment, and that fits another copy nearly as well. */
        REPEAT,
        /** Two stretches of the query have an equal claim to its place, and disagree. */
        CONFLICT
    }

    /**
     * Two stretches aligned base by base.
     *
     * @param cigar with =, X, I and D, along the reference; if {@code reverse}, along the query's reverse complement
     * @param quality the mapping quality: from 0 to 29 for a repeat that may belong elsewhere, and else from 30 to 60
     */
    public record Alignment(
            Place reference,
            Place query,
            boolean reverse,
            String cigar,
            double identity,
            int quality,
            boolean secondary) {}

    /**
     * A row of the VCF: a SNP, a replacement, or a left-aligned indel whose alleles start with the reference base
     * before it.
     *
     * @param repeat whether its {@link Filter} is any but {@code PASS}
     */
    public record Variant(
            Place reference,
            String referenceAllele,
            Place query,
            String queryAllele,
            boolean reverse,
            boolean repeat) {}

    /** A difference of 50 bases or more. A genome that has no bases in it gets the empty place at its breakpoint. */
    public record Event(Kind kind, int length, Place reference, Place query) {}

    /**
     * One side of a {@link Junction}.
     *
     * @param position the border between two bases of a record of the reference
     * @param endsThere whether the aligned stretch lies before that border, and not after it
     */
    public record Breakend(String record, int position, boolean endsThere) {}

    /**
     * A place at which a record of the query passes from one stretch of the reference to another that does not follow
     * it.
     *
     * @param lower the side that comes first in the reference
     */
    public record Junction(Event event, Breakend lower, Breakend upper, String queryRecord) {}

    /** Alignments that follow each other in both genomes. They are in the order of the reference. */
    public record Chain(Place reference, Place query, boolean reverse, List<Alignment> alignments) {}

    /**
     * Where a record of the query lies, as a row of {@code align --placements} says.
     *
     * @param chain its best chain, which runs past inversions and moved pieces; empty if it has no alignment
     * @param basesAligned in all its best alignments
     * @param misjoins the number of its junctions that belong to inversions, relocations and translocations
     */
    public record Placement(String record, int length, Optional<Chain> chain, long basesAligned, int misjoins) {}

    /** How much of one genome aligns, and the names of its records that do not. */
    public record Coverage(long length, long basesAligned, List<String> unalignedRecords) {}

    /** The totals. Identity is matches over alignment columns, gap bases included, and 0 if nothing aligns. */
    public record Figures(
            double identity, long snps, long insertions, long deletions, Coverage reference, Coverage query) {}

    private final AlignedGenomes genomes;
    private final org.caudex.align.Keep keep;
    private final Differences differences;

    GenomeAlignment(AlignedGenomes genomes, org.caudex.align.Keep keep, Differences differences) {
        this.genomes = genomes;
        this.keep = keep;
        this.differences = differences;
    }

    /** Returns the kept alignments in the order of the query. */
    public List<Alignment> alignments() {
        return alignmentsOf(genomes.kept(keep));
    }

    /**
     * Returns the kept alignments, joined or cut so that each holds the indels of up to this length, as {@code align
     * --max-gap} does. Those of {@link #alignments} hold up to 200 bases.
     */
    public List<Alignment> alignmentsWithGapsUpTo(int maxGap) {
        if (maxGap < 0) {
            throw new IllegalArgumentException("the longest gap must be at least 0, not " + maxGap);
        }
        return alignmentsOf(LongGaps.upTo(maxGap, genomes, keep));
    }

    /** Returns the one-to-one chains, which a chain file holds, in the order of the reference. */
    public List<Chain> chains() {
        return genomes.net().chains().stream().map(this::chain).toList();
    }

    /**
     * Returns one for each record of the query: those that align in the order of the reference, and then the others.
     */
    public List<Placement> placements() {
        Records query = genomes.query().records();
        return org.caudex.variants.Placement.allOf(differences).stream()
                .map(placement -> new Placement(
                        query.name(placement.record()),
                        query.length(placement.record()),
                        Optional.ofNullable(placement.chain()).map(this::chain),
                        placement.basesAligned(),
                        placement.misjoins()))
                .toList();
    }

    /** Passes on the variants in the order of the reference, one at a time, since there may be millions. */
    public void variants(Consumer<Variant> variants) {
        variantsWithFilters((variant, filter) -> variants.accept(variant));
    }

    /** Does the same, and gives each variant's filter. */
    public void variantsWithFilters(BiConsumer<Variant, Filter> variants) {
        differences.forEachVariant(variant -> {
            Filter filter = Filter.valueOf(variant.filter().name());
            variants.accept(
                    new Variant(
                            allelePlace(genomes.reference(), variant.position(), variant.referenceAllele()),
                            variant.referenceAllele(),
                            allelePlace(genomes.query(), variant.queryPosition(), variant.queryAllele()),
                            variant.queryAllele(),
                            variant.reverse(),
                            filter != Filter.PASS),
                    filter);
        });
    }

    /** Passes on the callable regions in order: the reference stretches where no variant means no difference. */
    public void callable(Consumer<Place> regions) {
        forEachPlace(differences.callable(), genomes.reference().records(), regions);
    }

    static void forEachPlace(PositionSet positions, Records records, Consumer<Place> places) {
        for (int stretch = 0; stretch < positions.count(); stretch++) {
            long start = positions.start(stretch);
            places.accept(GenomeIndex.place(records, start, (int) (positions.end(stretch) - start)));
        }
    }

    /** Returns the structural events in the order of the reference. */
    public List<Event> events() {
        return differences.summary().events().stream().map(this::event).toList();
    }

    /**
     * Returns those of the events of which only one junction was seen, so that their kind and other end are a guess.
     */
    public List<Event> partialEvents() {
        return differences.summary().events().stream()
                .filter(StructuralEvent::isPartial)
                .map(this::event)
                .toList();
    }

    /** Returns the junctions that were seen of inverted and moved pieces, in the order of their events. */
    public List<Junction> junctions() {
        Records query = genomes.query().records();
        return differences.summary().events().stream()
                .flatMap(event -> event.junctions().stream()
                        .map(junction -> new Junction(
                                event(event),
                                breakend(junction.lower()),
                                breakend(junction.upper()),
                                query.name(query.recordAt(junction.queryPosition())))))
                .toList();
    }

    /** Returns the query's records that align, but only as further copies of what others hold. */
    public List<String> redundantRecords() {
        return differences.summary().query().redundantRecords();
    }

    /**
     * Returns the share of the reference that two stretches of the query have an equal claim to. From a tenth on, the
     * query looks like two haplotypes, several genomes or reads.
     */
    public double shareClaimedTwice() {
        return genomes.shareClaimedTwice();
    }

    public Figures figures() {
        DifferenceSummary summary = differences.summary();
        return new Figures(
                summary.identity(),
                summary.snps(),
                summary.insertions(),
                summary.deletions(),
                coverage(summary.reference()),
                coverage(summary.query()));
    }

    /** Returns the number of variants that are neither SNPs nor indels, and so in none of the {@link #figures}. */
    public long replacements() {
        return differences.summary().replacements();
    }

    Differences differences() {
        return differences;
    }

    private List<Alignment> alignmentsOf(List<org.caudex.align.Alignment> alignments) {
        return alignments.stream()
                .map(alignment -> new Alignment(
                        place(genomes.reference(), alignment.referenceStart(), alignment.referenceEnd()),
                        place(genomes.query(), alignment.queryStart(), alignment.queryEnd()),
                        alignment.reverse(),
                        alignment.cigar().toString(),
                        alignment.cigar().identity(),
                        alignment.quality(),
                        alignment.secondary()))
                .toList();
    }

    private Chain chain(org.caudex.align.Chain chain) {
        return new Chain(
                place(genomes.reference(), chain.referenceStart(), chain.referenceEnd()),
                place(genomes.query(), chain.queryStart(), chain.queryEnd()),
                chain.reverse(),
                alignmentsOf(chain.alignments()));
    }

    private Breakend breakend(org.caudex.variants.structural.Junction.Breakend side) {
        Place border = place(genomes.reference(), side.position(), side.position());
        return new Breakend(border.record(), border.start(), side.endsThere());
    }

    private Event event(StructuralEvent event) {
        return new Event(
                Kind.valueOf(event.kind().name()),
                event.length(),
                place(genomes.reference(), event.referenceStart(), event.referenceEnd()),
                place(genomes.query(), event.queryStart(), event.queryEnd()));
    }

    private static Coverage coverage(DifferenceSummary.Side side) {
        return new Coverage(side.length(), side.basesAligned(), side.unalignedRecords());
    }

    private static Place allelePlace(PackedDna genome, long start, String allele) {
        return place(genome, start, start + allele.length());
    }

    private static Place place(PackedDna genome, long start, long end) {
        return GenomeIndex.place(genome.records(), start, (int) (end - start));
    }
}
