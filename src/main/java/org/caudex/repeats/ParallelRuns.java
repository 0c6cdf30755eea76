package org.caudex.repeats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.caudex.concurrent.OrderedPipeline;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.Runs;
import org.caudex.sequence.Text;

/** Works on the runs of a text side by side, and delivers the results in text order. */
final class ParallelRuns {
    private static final int SLICE_SIZE = 1 << 16;

    private ParallelRuns() {}

    static <T> void run(Text text, Workers workers, Supplier<IntFunction<List<T>>> finders, Consumer<T> sink) {
        Runs runs = text.runs();
        workers.progress().begin("finding repeats", runs.letterCount());
        int[] next = {0};
        OrderedPipeline.Source<OrderedPipeline.Slice> groups = () -> {
            int first = next[0];
            while (next[0] < runs.count() && runs.start(next[0]) - runs.start(first) < SLICE_SIZE) {
                next[0]++;
            }
            return next[0] > first ? new OrderedPipeline.Slice(first, next[0]) : null;
        };
        OrderedPipeline.<OrderedPipeline.Slice, List<T>>run(
                workers.threads(),
                groups,
                () -> {
                    IntFunction<List<T>> finder = finders.get();
                    return (group, early) -> {
                        List<T> found = new ArrayList<>();
                        for (int run = (int) group.from(); run < group.to(); run++) {
                            found.addAll(finder.apply(run));
                            workers.progress().advance(runs.end(run) - runs.start(run));
                        }
                        return found;
                    };
                },
                found -> found.forEach(sink));
    }
}
