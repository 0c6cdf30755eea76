package org.caudex.locate;

import org.caudex.concurrent.OrderedPipeline;
import org.caudex.io.reads.ReadBatch;
import org.jspecify.annotations.Nullable;

/** Cuts batches of queries into slices of about equal work, so that a few costly queries still use every thread. */
final class QuerySlices implements OrderedPipeline.Source<QuerySlices.Slice> {
    /** The queries of a batch from one number up to another. */
    record Slice(ReadBatch queries, int from, int to) {}

    /** A slice ends when its queries add up to a {@link SearchScheme#cost}. This is that of a few thousand reads. */
    private static final double MIN_SLICE_COST = 50_000;

    /** In a long run the slices grow by a fraction each, so that threads seldom wait for each other to take one. */
    private static final double MAX_SLICE_COST = 250_000;

    private static final double GROWTH = 1.01;

    /** The expected cost is that of a random text. Repeats make a short query dearer by about this factor. */
    private static final double REPEAT_FACTOR = 4;

    private final OrderedPipeline.Source<ReadBatch> batches;
    private final SchemePlanner planner;
    private final int mismatches;
    private @Nullable ReadBatch batch;
    private int next;
    private double sliceCost = MIN_SLICE_COST;

    QuerySlices(OrderedPipeline.Source<ReadBatch> batches, SchemePlanner planner, int mismatches) {
        this.batches = batches;
        this.planner = planner;
        this.mismatches = mismatches;
    }

    @Override
    public @Nullable Slice next() {
        if (batch == null || next == batch.count()) {
            batch = batches.next();
            next = 0;
        }
        if (batch == null) {
            return null;
        }
        int from = next;
        int length = -1;
        double each = 0;
        for (double cost = 0; next < batch.count() && cost < sliceCost; cost += each) {
            if (batch.length(next) != length) {
                length = batch.length(next);
                SearchScheme scheme = planner.plainScheme(length, mismatches);
                each = scheme.byNeighbours() ? REPEAT_FACTOR * scheme.cost() : scheme.cost();
            }
            next++;
        }
        sliceCost = Math.min(MAX_SLICE_COST, GROWTH * sliceCost);
        return new Slice(batch, from, next);
    }
}
