package org.caudex.screen;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.caudex.index.DnaIndex;
import org.caudex.index.SeedBatch;
import org.caudex.sequence.PackedBases;
import org.caudex.support.Heap;
import org.caudex.support.Workers;
import org.jspecify.annotations.Nullable;

/** One index of contaminants, with what all threads share in searching it for one least length. */
final class ContaminantIndex {
    /** With this many bases more than it takes to tell the positions apart, a seed seldom occurs by chance. */
    private static final int SEED_MARGIN = 7;
    /** A filter costs about as much for a contaminant base as it saves for a base of the reads. */
    private static final int READ_BASES_PER_BASE_BEFORE_FILTER = 1;

    final Contaminants.Part part;
    final DnaIndex index;
    final int firstRecord;
    final int minLength;
    final int seedLength;
    /** Every stretch of the least length holds one of the seeds that lie this far apart. */
    final int step;

    private final Workers workers;
    private final AtomicLong basesUntilFilter;
    private boolean filterTried;
    private @Nullable SeedFilter filter;
    /** By the first rank of a frequent string of the least length. Their ranks are disjoint, which bounds the size. */
    private final Map<Long, int[]> recordsOfRepeats = new ConcurrentHashMap<>();

    ContaminantIndex(Contaminants.Part part, int minLength, Workers workers) {
        boolean builtHere = !part.reference().hasIndex();
        this.index = part.reference().dnaIndex(workers);
        this.part = part;
        this.firstRecord = part.firstRecord();
        this.minLength = minLength;
        this.workers = workers;
        seedLength = SeedBatch.seedLength(index.size(), minLength, SEED_MARGIN);
        step = minLength - seedLength + 1;
        basesUntilFilter = new AtomicLong(builtHere ? 0 : index.size() * READ_BASES_PER_BASE_BEFORE_FILTER);
    }

    /** Counts bases that are about to be screened, and returns the filter if it has paid to build one. */
    @Nullable
    SeedFilter filterFor(long bases) {
        return basesUntilFilter.addAndGet(-bases) > 0 ? null : filter();
    }

    private synchronized @Nullable SeedFilter filter() {
        if (!filterTried) {
            filterTried = true;
            long bytes = Math.min(Heap.available() / 2, index.size() * SeedFilter.BYTES_PER_SEED);
            // With less than a byte a seed it would say yes to most reads.
            filter = bytes < index.size() ? null : new SeedFilter(index.text(), seedLength, bytes, workers);
        }
        return filter;
    }

    int recordAt(long position) {
        return firstRecord + index.text().records().recordAt(position);
    }

    /**
     * This index's records for all copies of a frequent string of the least length. They are listed once and
     * remembered.
     */
    int[] recordsOfRepeat(long firstRank, PackedBases query, long position) {
        return recordsOfRepeats.computeIfAbsent(
                firstRank, first -> index.recordsAt(first, index.endRank(first, query, position, minLength)));
    }
}
