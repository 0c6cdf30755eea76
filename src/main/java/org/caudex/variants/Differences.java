package org.caudex.variants;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.sequence.Records;
import org.caudex.support.Workers;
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

    /** The rows of the VCF, in the order of the reference. */
    public void forEachVariant(Consumer<Variant> variants) {
        VariantSpeller speller = new VariantSpeller(genomes, variants);
        for (Alignment alignment : inReferenceOrder) {
            speller.walk(alignment);
        }
    }

    /**
     * The stretches of the reference, in order, in which no variant means no difference. An alignment with an equal
     * rival gives none, since its query bases may belong to the other place.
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

    /** It is worked out at the first call. */
    public synchronized DifferenceSummary summary() {
        if (summary == null) {
            summary = summarize();
        }
        return summary;
    }

    private DifferenceSummary summarize() {
        VariantCaller.Counter counts = new VariantCaller.Counter(genomes);
        List<StructuralEvent> events = new ArrayList<>();
        workers.forEach(2, () -> task -> {
            if (task == 0) {
                countVariants(counts);
            } else {
                findEvents(events);
            }
        });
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

    private void countVariants(VariantCaller.Counter counts) {
        for (Alignment alignment : inReferenceOrder) {
            if (alignment.cigar().edits() > 0) {
                counts.walk(alignment);
            }
        }
    }

    private void findEvents(List<StructuralEvent> events) {
        GapClassifier classifier = new GapClassifier(genomes.reference(), events);
        InnerEvents inner = new InnerEvents(genomes, classifier);
        for (Alignment alignment : inReferenceOrder) {
            inner.find(alignment);
        }
        new SyntenyBlocks(genomes, classifier, events).findEvents(inReferenceOrder);
        events.sort(StructuralEvent::compareInReference);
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
