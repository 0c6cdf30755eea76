package org.caudex.ani;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import org.caudex.concurrent.Workers;

/**
 * Finds how many k-mers each pair of sketches shares, through an index from each k-mer to the genomes that have it. Two
 * genomes meet only at a k-mer that both have, so unrelated ones cost no more than reading their sketches.
 *
 * <p>The index is built and used one {@link IndexSlice} of hashes at a time. It thus stays in the CPU's cache, and
 * needs no second copy of the sketches.
 */
final class SketchIndex {
    private static final int MIN_SLICE_SAMPLES = 1 << 15;

    /** A slice takes enough from each sketch to pay for finding its place there. */
    private static final int SLICE_SAMPLES_PER_GENOME = 64;

    private SketchIndex() {}

    static SharedKmers count(List<Sketch> sketches, Pairing pairing, Workers workers) {
        SharedKmers shared = new SharedKmers(pairing);
        long[] bounds = sliceBounds(sketches);
        workers.progress().begin("comparing sketches", bounds.length - 1);
        workers.forEach(bounds.length - 1, () -> {
            IndexSlice slice = new IndexSlice(sketches, pairing, shared);
            return number -> {
                slice.count(bounds[number], bounds[number + 1]);
                workers.progress().advance(1);
            };
        });
        return shared;
    }

    /** Cuts the hashes into ranges with about equal numbers of samples. Large genomes have only low hashes. */
    private static long[] sliceBounds(List<Sketch> sketches) {
        double wanted = Math.max(MIN_SLICE_SAMPLES, (double) SLICE_SAMPLES_PER_GENOME * sketches.size());
        long end = sketches.stream().mapToLong(Sketch::ceiling).max().orElse(0) + 1;
        LongArrayList bounds = new LongArrayList();
        long from = 0;
        while (from < end) {
            bounds.add(from);
            long width = (long) (wanted / samplesPerHash(sketches, from));
            from += Math.min(width, end) + 1;
        }
        bounds.add(end);
        return bounds.toLongArray();
    }

    private static double samplesPerHash(List<Sketch> sketches, long hash) {
        double density = 0;
        for (Sketch sketch : sketches) {
            density += hash <= sketch.ceiling() ? (double) sketch.size() / sketch.ceiling() : 0;
        }
        return density;
    }
}
