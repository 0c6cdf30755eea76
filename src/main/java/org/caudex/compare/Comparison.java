package org.caudex.compare;

import java.util.Iterator;
import java.util.function.Supplier;
import org.caudex.index.DnaIndex;
import org.caudex.index.Reference;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Strands;
import org.caudex.support.OrderedPipeline;
import org.caudex.support.OrderedPipeline.Slice;
import org.caudex.support.OrderedPipeline.Worker;
import org.caudex.support.Workers;
import org.jspecify.annotations.Nullable;

/** Finds the maximal exact matches between an indexed reference and queries, on all threads. */
public final class Comparison {
    /** Within a strand matches come by query position, except that MUMs can be asked for by reference position. */
    public record Settings(MatchMode mode, int minLength, Strands strands, boolean mumsInReferenceOrder) {
        public Settings {
            if (minLength < 1) {
                throw new IllegalArgumentException("the least length must be at least 1, not " + minLength);
            }
        }
    }

    /** Says how the work is cut, and when {@link SkippingScanner} gives a slice up. No result depends on it. */
    record Tuning(int minSliceSize, int wordsPerBase) {
        static final Tuning DEFAULT = new Tuning(1 << 17, 8);
    }

    /** A slice may have to follow a match to its record's end, so a record is cut into a bounded number of them. */
    private static final int SLICES_PER_THREAD = 8;

    private final Reference reference;

    // Only the search for all maximal matches uses these two.
    private final SeedPlan plan;
    private final Supplier<SeedSearch> searches;

    private final Settings settings;
    private final Workers workers;
    private final Tuning tuning;
    private volatile @Nullable BackwardScanner backward;

    /** Indexes the reference, unless it came with an index. */
    public Comparison(Reference reference, Settings settings, Workers workers) {
        this(reference, settings, workers, Tuning.DEFAULT);
    }

    Comparison(Reference reference, Settings settings, Workers workers, Tuning tuning) {
        this.reference = reference;
        PackedDna text = reference.dna();
        SeedPlan sampled = SeedPlan.cheapest(text.size(), settings.minLength());
        if (settings.mode() == MatchMode.MEM && !reference.hasIndex() && SeedTable.suits(text, sampled)) {
            plan = sampled;
            searches = new SeedTable(text, plan, workers)::newSearch;
        } else {
            DnaIndex index = settings.mode() == MatchMode.MEM
                    ? reference.dnaIndex(workers)
                    : reference.dnaIndexForMatches(settings.minLength(), workers);
            plan = SeedPlan.unsampled(text.size(), settings.minLength());
            searches = () -> SeedSearch.in(index, plan.seedLength());
        }
        this.settings = settings;
        this.workers = workers;
        this.tuning = tuning;
    }

    /** Compares one query file, which comes in batches of whole records. */
    public void run(Iterator<PackedDna> batches, MatchSink sink) {
        MatchSink filtered = switch (settings.mode()) {
            case MUM -> new MumFilter(sink, settings.mumsInReferenceOrder());
            case STRICT_MUM -> new StrictMumFilter(index(), settings.strands(), sink, workers);
            case MUMREF, MEM -> sink;
        };
        while (batches.hasNext()) {
            scan(batches.next(), filtered);
        }
        filtered.finish();
    }

    private void scan(PackedDna batch, MatchSink sink) {
        Strands strands = settings.mode() == MatchMode.STRICT_MUM ? Strands.BOTH : settings.strands();
        PackedDna query = batch.strands(strands);
        boolean all = settings.mode() == MatchMode.MEM;
        int longest = batch.records().longestLength();
        long sliceSize = Math.max(tuning.minSliceSize(), all ? 0 : longest / SLICES_PER_THREAD / workers.threads());
        long allowance = tuning.wordsPerBase() * (sliceSize + longest / Long.SIZE);
        StrandWalker walker = new StrandWalker(batch.records(), query.records(), strands, sink);
        workers.progress().begin("matching", query.size());
        OrderedPipeline.run(
                workers.threads(),
                OrderedPipeline.slices(query.size(), sliceSize),
                () -> reporting(all ? allMatches(query) : unique(query, allowance)),
                walker::pass);
        walker.finish();
    }

    private Worker<Slice, MatchList> reporting(Worker<Slice, MatchList> scanner) {
        return (slice, early) -> {
            MatchList found = scanner.process(slice, early);
            workers.progress().advance(slice.to() - slice.from());
            return found;
        };
    }

    private DnaIndex index() {
        return reference.dnaIndex(workers);
    }

    private Worker<Slice, MatchList> allMatches(PackedDna query) {
        return new MemScanner(reference.dna(), searches.get(), plan, query, settings.minLength());
    }

    private Worker<Slice, MatchList> unique(PackedDna query, long allowance) {
        SkippingScanner skipping = new SkippingScanner(index(), query, settings.minLength());
        return (slice, early) -> {
            // Once the backward scanner's tables are built, it costs less to give up and switch to it.
            MatchList found = skipping.scan(slice.from(), slice.to(), backward == null ? allowance : allowance / 4);
            return found != null ? found : backward().scan(query, slice.from(), slice.to(), settings.minLength());
        };
    }

    /** The backward scanner's tables are large, so they are built only when a slice needs them. */
    private synchronized BackwardScanner backward() {
        if (backward == null) {
            backward = new BackwardScanner(index(), workers);
        }
        return backward;
    }
}
