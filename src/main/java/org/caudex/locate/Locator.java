package org.caudex.locate;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.caudex.index.TextIndex;
import org.caudex.io.reads.ReadBatch;
import org.caudex.support.OrderedPipeline;
import org.caudex.support.Workers;
import org.jspecify.annotations.Nullable;

/** Looks queries up in an index, on all threads. */
public final class Locator {
    private static final int MIN_JUNCTION_WIDTH = 64;

    private final TextIndex index;
    private final Planner planner;
    private final LocateSettings settings;
    private final Workers workers;
    private final Map<Integer, Junctions> junctionsByWidth = new ConcurrentHashMap<>();
    private @Nullable RecordStarts recordStarts;

    public Locator(TextIndex index, LocateSettings settings, Workers workers) {
        this.index = index;
        this.planner = new Planner(index);
        this.settings = settings;
        this.workers = workers;
    }

    /** The sink gets an answer for every query, in order, from one thread at a time. */
    public void run(OrderedPipeline.Source<ReadBatch> queries, Consumer<Answer> sink) {
        workers.progress().begin("looking up", 0);
        QuerySlices slices = new QuerySlices(queries, planner, settings.mismatches());
        OrderedPipeline.run(workers.threads(), slices, () -> new BatchLocator(this, planner, settings), answers -> {
            answers.forEach(sink);
            workers.progress().advance(answers.size());
        });
    }

    /** Widths are powers of two, so that queries of any lengths need only a few. */
    Junctions junctionsFor(int length) {
        int width = (int) Math.min(Integer.MAX_VALUE, Math.max(MIN_JUNCTION_WIDTH, 2 * Long.highestOneBit(length)));
        return junctionsByWidth.computeIfAbsent(width, key -> new Junctions(index.text(), width));
    }

    synchronized RecordStarts recordStarts() {
        if (recordStarts == null) {
            recordStarts = new RecordStarts(index);
        }
        return recordStarts;
    }
}
