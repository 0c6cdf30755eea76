package org.caudex.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.caudex.io.reads.ReadSource;
import org.caudex.support.OrderedPipeline;
import org.caudex.support.Workers;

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
        Queue<ScreenedBatch> spare = new ConcurrentLinkedQueue<>();
        workers.progress().begin("screening reads", 0);
        OrderedPipeline.<StartedBatch, ScreenedBatch>run(
                workers.threads(),
                () -> {
                    ScreenedBatch used = spare.poll();
                    ScreenedBatch batch = used != null ? used : new ScreenedBatch(source.newBatch());
                    Runnable completion = source.startFilling(batch.reads());
                    return completion == null ? null : new StartedBatch(batch, completion);
                },
                () -> newWorker(counts),
                batch -> {
                    sink.accept(batch);
                    workers.progress().advance(batch.reads().count());
                    spare.add(batch);
                });
        return counts;
    }

    /** A batch with the rest of its reading, which its worker does outside the pipeline's lock on the source. */
    private record StartedBatch(ScreenedBatch batch, Runnable completion) {}

    private OrderedPipeline.Worker<StartedBatch, ScreenedBatch> newWorker(ScreenCounts counts) {
        ReadJudge judge = new ReadJudge(choices, contaminants, settings, detail, counts);
        return (started, early) -> {
            started.completion().run();
            judge.judge(started.batch());
            return started.batch();
        };
    }
}
