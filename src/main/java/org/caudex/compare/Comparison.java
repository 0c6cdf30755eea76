package org.caudex.compare;

import java.util.Iterator;
import java.util.function.Function;
import org.caudex.concurrent.OrderedPipeline;
import org.caudex.concurrent.OrderedPipeline.Slice;
import org.caudex.concurrent.OrderedPipeline.Worker;
import org.caudex.concurrent.Workers;
import org.caudex.index.DnaIndex;
import org.caudex.index.Reference;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Strands;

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

    /** Says how the work is cut, and when a scanner of unique matches gives up. No result depends on it. */
    record Tuning(int minSliceSize, int wordsPerBase) {
        static final Tuning DEFAULT = new Tuning(1 << 17, 8);
    }

    /** A slice may have to follow a match to its record's end, so a record is cut into a bounded number of them. */
    private static final int SLICES_PER_THREAD = 8;

    private final Reference reference;
    private final Settings settings;
    private final Workers workers;
    private final Tuning tuning;

    /** Makes one thread's scanner for a text of query strands. */
    private final Function<PackedDna, Worker<Slice, MatchList>> scanners;

    /** Indexes the reference, unless it came with an index. */
    public Comparison(Reference reference, Settings settings, Workers workers) {
        this(reference, settings, workers, Tuning.DEFAULT);
    }

    Comparison(Reference reference, Settings settings, Workers workers, Tuning tuning) {
        this.reference = reference;
        this.settings = settings;
        this.workers = workers;
        this.tuning = tuning;
        scanners = settings.mode() == MatchMode.MEM ? scannersOfAllMatches() : scannersOfUniqueMatches();
    }

    private Function<PackedDna, Worker<Slice, MatchList>> scannersOfAllMatches() {
        PackedDna text = reference.dna();
        SeedPlan sampled = SeedPlan.cheapest(text.size(), settings.minLength());
        if (!reference.hasIndex() && SeedTable.suits(text, sampled)) {
            SeedTable table = new SeedTable(text, sampled, workers);
            return query -> new MemScanner(text, table.newSearch(), sampled, query, settings.minLength());
        }
        DnaIndex index = index();
        SeedPlan plan = SeedPlan.unsampled(text.size(), settings.minLength());
        return query ->
                new MemScanner(text, SeedSearch.in(index, plan.seedLength()), plan, query, settings.minLength());
    }

    private Function<PackedDna, Worker<Slice, MatchList>> scannersOfUniqueMatches() {
        if (settings.mode() == MatchMode.STRICT_MUM) {
            // Its filter needs the full index, so the scan may as well use it.
            index();
        }
        return new UniqueMatchSearch(reference, settings.minLength(), tuning.wordsPerBase(), workers)::scannerOf;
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
        StrandWalker walker = new StrandWalker(batch.records(), query.records(), strands, sink);
        workers.progress().begin("matching", query.size());
        OrderedPipeline.run(
                workers.threads(),
                OrderedPipeline.slices(query.size(), sliceSize),
                () -> reporting(scanners.apply(query)),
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
}
