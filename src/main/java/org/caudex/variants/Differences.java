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
import org.caudex.variants.small.CallableRegions;
import org.caudex.variants.small.Conflicts;
import org.caudex.variants.small.Variant;
import org.caudex.variants.small.VariantCaller;
import org.caudex.variants.structural.GapClassifier;
import org.caudex.variants.structural.InnerEvents;
import org.caudex.variants.structural.StructuralEvent;
import org.caudex.variants.structural.SyntenyBlocks;
import org.jspecify.annotations.Nullable;

/** The variants, callable regions, events and figures of two genomes' one-to-one alignments. */
public final class Differences {
    /** Takes a stretch of one record of the reference's text. */
    public interface RegionSink {
        void accept(long start, int length);
    }

    private final AlignedGenomes genomes;
    private final Workers workers;
    private final List<Alignment> inReferenceOrder;
    private final Conflicts conflicts;
    private @Nullable DifferenceSummary summary;

    public Differences(AlignedGenomes genomes, Workers workers) {
        this.genomes = genomes;
        this.workers = workers;
        inReferenceOrder = new ArrayList<>(genomes.oneToOne());
        inReferenceOrder.sort(AlignedGenomes.REFERENCE_ORDER);
        conflicts = new Conflicts(genomes, workers);
    }

    public AlignedGenomes genomes() {
        return genomes;
    }

    /** Returns the one-to-one alignments in the order of the reference. */
    public List<Alignment> alignments() {
        return inReferenceOrder;
    }

    /** Reports the rows of the VCF, in the order of the reference. */
    public void forEachVariant(Consumer<Variant> variants) {
        spell(inReferenceOrder, variants);
    }

    /**
     * Finds the same variants on all threads. Each batch of them is added to a new collector, and the sink gets the
     * collectors one at a time, in the order of the reference.
     */
    public <C> void collectVariants(Supplier<C> collectors, BiConsumer<C, Variant> add, Consumer<C> sink) {
        AlignmentBatches.map(
                inReferenceOrder,
                workers,
                batch -> {
                    C collector = collectors.get();
                    spell(batch, variant -> add.accept(collector, variant));
                    return collector;
                },
                sink);
    }

    private void spell(List<Alignment> alignments, Consumer<Variant> variants) {
        for (Alignment alignment : alignments) {
            conflicts.spell(genomes, alignment, variants);
        }
    }

    /** Reports the stretches of the reference, in order, in which no variant means no difference. */
    public void forEachCallableRegion(RegionSink regions) {
        CallableRegions callable = new CallableRegions(genomes, conflicts.sites(), regions);
        for (Alignment alignment : inReferenceOrder) {
            if (!alignment.isRepeat()) {
                callable.walk(alignment);
            }
        }
        callable.flush();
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
        List<StructuralEvent> between = new ArrayList<>();
        workers.forEach(2, () -> task -> {
            if (task == 0) {
                between.addAll(SyntenyBlocks.eventsOf(genomes));
            } else {
                AlignmentBatches.map(inReferenceOrder, workers, this::examine, found -> {
                    counts.add(found.counts());
                    events.addAll(found.events());
                });
            }
        });
        conflicts.ofLosers().forEach(counts::add);
        events.addAll(between);
        events.sort(StructuralEvent::compareInReference);
        long matches = 0;
        long columns = 0;
        for (Alignment alignment : inReferenceOrder) {
            matches += alignment.cigar().matches();
            columns += alignment.cigar().columns();
        }
        return new DifferenceSummary(
                side(genomes.reference().records(), true),
                side(genomes.query().records(), false),
                inReferenceOrder.size(),
                matches,
                columns,
                counts.snps,
                counts.insertions,
                counts.deletions,
                Collections.unmodifiableList(events));
    }

    /** The variants and events that lie inside the alignments of a batch. */
    private record Findings(VariantCaller.Counter counts, List<StructuralEvent> events) {}

    private Findings examine(List<Alignment> batch) {
        Findings found = new Findings(new VariantCaller.Counter(genomes), new ArrayList<>());
        InnerEvents inner = new InnerEvents(genomes, new GapClassifier(genomes.reference(), found.events()));
        for (Alignment alignment : batch) {
            if (alignment.cigar().edits() > 0) {
                found.counts().walk(alignment);
                inner.find(alignment);
            }
        }
        return found;
    }

    private DifferenceSummary.Side side(Records records, boolean isReference) {
        BitSet aligned = recordsOf(inReferenceOrder, records, isReference);
        BitSet found = recordsOf(genomes.best(), records, isReference);
        List<String> unaligned = new ArrayList<>();
        List<String> redundant = new ArrayList<>();
        for (int record = aligned.nextClearBit(0);
                record < records.count();
                record = aligned.nextClearBit(record + 1)) {
            (found.get(record) ? redundant : unaligned).add(records.name(record));
        }
        long bases = 0;
        for (Alignment alignment : inReferenceOrder) {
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
