package org.caudex.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.caudex.concurrent.OrderedPipeline;
import org.caudex.concurrent.Workers;
import org.caudex.index.TextIndex;
import org.caudex.io.reads.ReadBatch;
import org.jspecify.annotations.Nullable;

/** Looks queries up in an index, on all threads. */
public final class Locator {
    private static final int MIN_JUNCTION_WIDTH = 64;

    private final TextIndex index;
    private final SchemePlanner planner;
    private final LocateSettings settings;
    private final Workers workers;
    private final Map<Integer, OriginJunctions> junctionsByWidth = new ConcurrentHashMap<>();
    private @Nullable RecordStarts recordStarts;

    public Locator(TextIndex index, LocateSettings settings, Workers workers) {
        this.index = index;
        this.planner = new SchemePlanner(index);
        this.settings = settings;
        this.workers = workers;
    }

    /** Turns the hits of one thread's queries into results, such as lines of text. */
    public interface Reporter<R> {
        /** Starts a slice of queries. Parts of a large result can go to {@code early}, which returns when done. */
        void begin(Consumer<R> early);

        void add(QueryHits hits);

        /** Returns what the slice has given since the last early part. */
        R finish();
    }

    /** A result, with the slice that it completes, if it does. */
    private record Result<R>(R value, QuerySlices.@Nullable Slice completed) {}

    /** Gives the hits of every query to the sink, in order, from one thread at a time. */
    public void run(OrderedPipeline.Source<ReadBatch> queries, Consumer<QueryHits> sink) {
        run(queries, batch -> {}, CopyingReporter::new, copies -> copies.forEach(sink));
    }

    /**
     * Each thread gets a reporter. The sink gets their results in the queries' order, from one thread at a time. The
     * recycler gets each batch when the sink has had all its results.
     */
    public <R> void run(
            OrderedPipeline.Source<ReadBatch> queries,
            Consumer<ReadBatch> recycler,
            Supplier<Reporter<R>> reporters,
            Consumer<R> sink) {
        workers.progress().begin("looking up", 0);
        QuerySlices slices = new QuerySlices(queries, planner, settings.mismatches());
        OrderedPipeline.<QuerySlices.Slice, Result<R>>run(
                workers.threads(), slices, () -> worker(reporters.get()), result -> {
                    sink.accept(result.value());
                    QuerySlices.Slice slice = result.completed();
                    if (slice != null) {
                        workers.progress().advance(slice.to() - slice.from());
                        if (slice.to() == slice.queries().count()) {
                            recycler.accept(slice.queries());
                        }
                    }
                });
    }

    private <R> OrderedPipeline.Worker<QuerySlices.Slice, Result<R>> worker(Reporter<R> reporter) {
        BatchLocator locator = new BatchLocator(this, planner, settings);
        return (slice, early) -> {
            reporter.begin(part -> early.accept(new Result<>(part, null)));
            locator.locate(slice, reporter::add);
            return new Result<>(reporter.finish(), slice);
        };
    }

    /** Returns junctions wide enough for a query. Widths are powers of two, so that only a few are ever built. */
    OriginJunctions junctionsFor(int length) {
        int width = (int) Math.min(Integer.MAX_VALUE, Math.max(MIN_JUNCTION_WIDTH, 2 * Long.highestOneBit(length)));
        return junctionsByWidth.computeIfAbsent(width, key -> new OriginJunctions(index.text(), width));
    }

    synchronized RecordStarts recordStarts() {
        if (recordStarts == null) {
            recordStarts = new RecordStarts(index);
        }
        return recordStarts;
    }

    /** Reports the hits as they are. */
    private static final class CopyingReporter implements Reporter<List<QueryHits>> {
        /** A thread that holds so many hits waits for its turn to deliver them, which bounds the memory. */
        private static final int MAX_HELD_HITS = 1 << 18;

        private List<QueryHits> copies = new ArrayList<>();
        private long held;
        private Consumer<List<QueryHits>> early = part -> {};

        @Override
        public void begin(Consumer<List<QueryHits>> earlySink) {
            early = earlySink;
        }

        @Override
        public void add(QueryHits hits) {
            copies.add(hits.copy());
            held += hits.hitCount() + (long) hits.recordCount();
            if (held > MAX_HELD_HITS) {
                early.accept(finish());
            }
        }

        @Override
        public List<QueryHits> finish() {
            List<QueryHits> finished = copies;
            copies = new ArrayList<>();
            held = 0;
            return finished;
        }
    }
}
