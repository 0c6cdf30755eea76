package org.caudex.compare;

import java.util.concurrent.atomic.AtomicLong;
import org.caudex.concurrent.OrderedPipeline.Slice;
import org.caudex.concurrent.OrderedPipeline.Worker;
import org.caudex.concurrent.Workers;
import org.caudex.index.DnaIndex;
import org.caudex.index.Reference;
import org.caudex.index.seeds.LandmarkIndex;
import org.caudex.sequence.PackedDna;
import org.jspecify.annotations.Nullable;

/**
 * Finds the maximal matches that are unique in the reference, with the cheapest of three scanners that copes with the
 * query. Each needs larger tables than the one before it, so those are built only when a slice needs them. It is
 * thread-safe.
 */
final class UniqueMatchSearch {
    private final Reference reference;
    private final int minLength;
    private final int wordsPerBase;
    private final Workers workers;

    /** Giving the landmarks up costs a full index, so their scanner may first use about as much work as that takes. */
    private final AtomicLong landmarkAllowance;

    private volatile @Nullable LandmarkIndex landmarks;
    private volatile @Nullable BackwardScanner backward;

    /** A scanner gives up after about {@code wordsPerBase} word comparisons for each base. */
    UniqueMatchSearch(Reference reference, int minLength, int wordsPerBase, Workers workers) {
        this.reference = reference;
        this.minLength = minLength;
        this.wordsPerBase = wordsPerBase;
        this.workers = workers;
        landmarkAllowance = new AtomicLong(wordsPerBase * reference.dna().size());
        landmarks = reference.hasIndex() ? null : LandmarkIndex.build(reference.dna(), minLength, workers);
        if (landmarks == null) {
            reference.dnaIndex(workers);
        }
    }

    /** Returns a worker that gives the matches which start in a slice of the query, by query position. */
    Worker<Slice, MatchList> scannerOf(PackedDna query) {
        int longestRecord = query.records().longestLength();
        Lanes lanes = new Lanes(query.runs(), minLength);
        return (slice, early) -> {
            MatchList found = scanLandmarks(query, slice, lanes);
            return found != null ? found : scanFullIndex(query, slice, lanes, longestRecord);
        };
    }

    private @Nullable MatchList scanLandmarks(PackedDna query, Slice slice, Lanes lanes) {
        LandmarkIndex index = landmarks;
        if (index == null) {
            return null;
        }
        landmarkAllowance.addAndGet(wordsPerBase * (slice.to() - slice.from()));
        lanes.start(slice.from(), slice.to());
        MatchList found = new LandmarkScanner(index, query, minLength, landmarkAllowance).scan(lanes);
        if (found == null) {
            // The other threads stop too, so that the full index can have this one's memory.
            landmarks = null;
            landmarkAllowance.set(Long.MIN_VALUE / 2);
        }
        return found;
    }

    private MatchList scanFullIndex(PackedDna query, Slice slice, Lanes lanes, int longestRecord) {
        DnaIndex index = reference.dnaIndex(workers);
        long allowance = wordsPerBase * (slice.to() - slice.from() + longestRecord / Long.SIZE);
        lanes.start(slice.from(), slice.to());
        // Once the backward scanner's tables are built, it costs less to give up and switch to it.
        MatchList found =
                new SkippingScanner(index, query, minLength).scan(lanes, backward == null ? allowance : allowance / 4);
        return found != null ? found : backward(index).scan(query, slice.from(), slice.to(), minLength);
    }

    private synchronized BackwardScanner backward(DnaIndex index) {
        if (backward == null) {
            backward = new BackwardScanner(index, workers);
        }
        return backward;
    }
}
