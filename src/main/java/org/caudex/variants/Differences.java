package org.caudex.variants;

import java.util.ArrayList;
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
import org.caudex.variants.small.Variant;
import org.caudex.variants.small.VariantCaller;
import org.caudex.variants.small.VariantSpeller;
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
    private @Nullable DifferenceSummary summary;

    public Differences(AlignedGenomes genomes, Workers workers) {
        this.genomes = genomes;
        this.workers = workers;
        inReferenceOrder = new ArrayList<>(genomes.oneToOne());
        inReferenceOrder.sort((first, second) -> Long.compare(first.referenceStart(), second.referenceStart()));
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
        VariantSpeller speller = new VariantSpeller(genomes, variants);
        for (Alignment alignment : alignments) {
            speller.walk(alignment);
        }
    }

    /**
     * Reports the stretches of the reference, in order, in which no variant means no difference. An alignment with an
     * equal rival gives none, since its query bases may belong to the other place.
     */
    public void forEachCallableRegion(RegionSink regions) {
        CallableRegions callable = new CallableRegions(genomes, regions);
        for (Alignment alignment : inReferenceOrder) {
            if (alignment.quality() != Alignment.EQUAL_RIVAL) {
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
                GapClassifier classifier = new GapClassifier(genomes.reference(), between);
                new SyntenyBlocks(genomes, classifier, between).findEvents(inReferenceOrder);
            } else {
                AlignmentBatches.map(inReferenceOrder, workers, this::examine, found -> {
                    counts.add(found.counts());
                    events.addAll(found.events());
                });
            }
        });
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
        boolean[] aligned = new boolean[records.count()];
        long bases = 0;
        for (Alignment alignment : inReferenceOrder) {
            aligned[records.recordAt(isReference ? alignment.referenceStart() : alignment.queryStart())] = true;
            bases += isReference
                    ? alignment.cigar().referenceSpan()
                    : alignment.cigar().querySpan();
        }
        List<String> unaligned = new ArrayList<>();
        for (int record = 0; record < records.count(); record++) {
            if (!aligned[record]) {
                unaligned.add(records.name(record));
            }
        }
        return new DifferenceSummary.Side(
                records.count(), records.totalLength(), bases, Collections.unmodifiableList(unaligned));
    }
}
