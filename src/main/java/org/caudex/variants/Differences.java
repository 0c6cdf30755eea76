package org.caudex.variants;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.AlignmentBatches;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.Records;
import org.caudex.support.PositionSet;
import org.caudex.variants.small.CallableRegions;
import org.caudex.variants.small.Doubts;
import org.caudex.variants.small.Segment;
import org.caudex.variants.small.Variant;
import org.caudex.variants.small.VariantCaller;
import org.caudex.variants.structural.GapClassifier;
import org.caudex.variants.structural.InnerEvents;
import org.caudex.variants.structural.StructuralEvent;
import org.caudex.variants.structural.SyntenyBlocks;
import org.jspecify.annotations.Nullable;

/** The variants, callable regions, events and figures of two genomes' one-to-one alignments. */
public final class Differences {
    private final AlignedGenomes genomes;
    private final boolean linear;
    private final Workers workers;
    private final List<Segment> segments;
    private final Doubts doubts;
    private @Nullable DifferenceSummary summary;
    private @Nullable PositionSet callable;

    public Differences(AlignedGenomes genomes, Workers workers) {
        this(genomes, false, workers);
    }

    /** With {@code linear}, the reference's records are whole linear chromosomes unless their headers say otherwise. */
    public Differences(AlignedGenomes genomes, boolean linear, Workers workers) {
        this.genomes = genomes;
        this.linear = linear;
        this.workers = workers;
        segments = Segment.allOf(genomes);
        doubts = new Doubts(genomes, workers);
    }

    public AlignedGenomes genomes() {
        return genomes;
    }

    /** Returns the segments in the order of the reference. */
    public List<Segment> segments() {
        return segments;
    }

    /** Reports the rows of the VCF, in the order of the reference. */
    public void forEachVariant(Consumer<Variant> variants) {
        segments.forEach(segment -> spell(segment, variants));
    }

    /**
     * Finds the same variants on all threads. Each batch of them is added to a new collector, and the sink gets the
     * collectors one at a time, in the order of the reference.
     */
    public <C> void collectVariants(Supplier<C> collectors, BiConsumer<C, Variant> add, Consumer<C> sink) {
        AlignmentBatches.map(
                segments,
                Segment::alignment,
                workers,
                batch -> {
                    C collector = collectors.get();
                    batch.forEach(segment -> spell(segment, variant -> add.accept(collector, variant)));
                    return collector;
                },
                sink);
    }

    void spell(Segment segment, Consumer<Variant> variants) {
        doubts.spell(segment, variants);
    }

    /** Returns the positions of the reference at which no variant means no difference. */
    public synchronized PositionSet callable() {
        if (callable == null) {
            CallableRegions regions = new CallableRegions(genomes);
            segments.forEach(regions::walk);
            callable = regions.positions().without(doubts.positions());
        }
        return callable;
    }

    /** Returns the figures and events, which are worked out at the first call. */
    public synchronized DifferenceSummary summary() {
        if (summary == null) {
            summary = summarize();
        }
        return summary;
    }

    private DifferenceSummary summarize() {
        VariantCaller.Counter counts = new VariantCaller.Counter(genomes);
        List<StructuralEvent> events = new ArrayList<>();
        workers.runTogether(
                () -> {
                    events.addAll(SyntenyBlocks.eventsOf(genomes, linear));
                    AlignmentBatches.map(
                            genomes.oneToOne(), alignment -> alignment, workers, this::innerEvents, events::addAll);
                },
                () -> AlignmentBatches.map(segments, Segment::alignment, workers, this::count, counts::add));
        doubts.ofLosers().forEach(counts::add);
        events.sort(StructuralEvent::compareInReference);
        long matches = 0;
        long columns = 0;
        for (Alignment alignment : genomes.oneToOne()) {
            matches += alignment.cigar().matches();
            columns += alignment.cigar().columns();
        }
        return new DifferenceSummary(
                side(genomes.reference().records(), true),
                side(genomes.query().records(), false),
                genomes.oneToOne().size(),
                matches,
                columns,
                counts.snps,
                counts.insertions,
                counts.deletions,
                counts.replacements,
                Collections.unmodifiableList(events));
    }

    private VariantCaller.Counter count(List<Segment> batch) {
        VariantCaller.Counter counts = new VariantCaller.Counter(genomes);
        for (Segment segment : batch) {
            if (segment.alignment().cigar().edits() > 0 || segment.previous() != null) {
                counts.walk(segment);
            }
        }
        return counts;
    }

    private List<StructuralEvent> innerEvents(List<Alignment> batch) {
        List<StructuralEvent> events = new ArrayList<>();
        batch.forEach(new InnerEvents(genomes, new GapClassifier(genomes.reference(), events))::find);
        return events;
    }

    private DifferenceSummary.Side side(Records records, boolean isReference) {
        BitSet aligned = recordsOf(genomes.oneToOne(), records, isReference);
        BitSet found = recordsOf(genomes.best(), records, isReference);
        List<String> unaligned = new ArrayList<>();
        List<String> redundant = new ArrayList<>();
        for (int record = aligned.nextClearBit(0);
                record < records.count();
                record = aligned.nextClearBit(record + 1)) {
            (found.get(record) ? redundant : unaligned).add(records.name(record));
        }
        long bases = 0;
        for (Alignment alignment : genomes.oneToOne()) {
            bases += isReference
                    ? alignment.cigar().referenceSpan()
                    : alignment.cigar().querySpan();
        }
        return new DifferenceSummary.Side(
                records.count(), records.totalLength(), bases, List.copyOf(unaligned), List.copyOf(redundant));
    }

    private static BitSet recordsOf(List<Alignment> alignments, Records records, boolean isReference) {
        BitSet met = new BitSet();
        for (Alignment alignment : alignments) {
            met.set(records.recordAt(isReference ? alignment.referenceStart() : alignment.queryStart()));
        }
        return met;
    }
}
