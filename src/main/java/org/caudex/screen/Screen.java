package org.caudex.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.caudex.concurrent.OrderedPipeline;
import org.caudex.concurrent.Workers;
import org.caudex.io.reads.ReadBatch;
import org.caudex.io.reads.ReadSource;
import org.caudex.screen.search.SearchChoice;

/** Finds the reads that share a substring of at least some length with a contaminant, on either strand. */
public final class Screen {
    private final Contaminants contaminants;
    private final ScreenSettings settings;
    private final ScreenSettings.Detail detail;
    private final Workers workers;
    private final List<SearchChoice> choices = new ArrayList<>();

    /** Indexes the contaminants that need it. */
    public Screen(Contaminants contaminants, ScreenSettings settings, Workers workers) {
        this.contaminants = contaminants;
        this.settings = settings;
        this.workers = workers;
        detail = settings.neededDetail(contaminants.countedRecords());
        for (Contaminants.Part part : contaminants.parts()) {
            choices.add(new SearchChoice(part, settings, detail, workers));
        }
    }

    /** The sink gets the batches in input order, one at a time, and must not keep them. */
    public ScreenCounts run(ReadSource source, Consumer<ScreenedBatch> sink) {
        ScreenCounts counts = new ScreenCounts(contaminants.recordCount());
        long leastBytes = source.leastBytes();
        choices.forEach(choice -> choice.foresee(leastBytes));
        workers.progress().begin("screening reads", 0);
        AtomicLong bytesSoFar = new AtomicLong();
        ToDoubleFunction<ReadBatch> shareAfter =
                reads -> bytesSoFar.addAndGet(reads.sizeInBytes()) / (leastBytes + 1.0);
        try (BatchFeed feed = new BatchFeed(source, workers.threads())) {
            OrderedPipeline.<BatchFeed.Started, ScreenedBatch>run(
                    workers.threads(), feed, () -> newWorker(feed, counts, shareAfter), batch -> {
                        sink.accept(batch);
                        workers.progress().advance(batch.reads().count());
                        feed.recycle(batch);
                    });
        }
        return counts;
    }

    private OrderedPipeline.Worker<BatchFeed.Started, ScreenedBatch> newWorker(
            BatchFeed feed, ScreenCounts counts, ToDoubleFunction<ReadBatch> shareAfter) {
        ReadJudge judge = new ReadJudge(choices, contaminants, settings, detail, counts);
        return (started, early) -> {
            ScreenedBatch batch = feed.finish(started);
            judge.judge(batch, shareAfter.applyAsDouble(batch.reads()));
            return batch;
        };
    }
}
