package org.caudex.screen;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.caudex.index.lmers.LmerSet;
import org.caudex.index.lmers.LmerSetBuilder;
import org.caudex.index.lmers.Pieces;
import org.caudex.support.Heap;
import org.caudex.support.MarkedSet;
import org.caudex.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how a group of contaminants is searched; both ways give the same results. A large one is searched fastest
 * through a set of its l-mers. That is built at once for a sequence file, and for a full index only when the reads have
 * cost about as much as building it will, so that a small job starts at once.
 */
final class SearchChoice {
    // These are the costs of a read's base in a full index. The unit is the cost of adding one base to a set.
    private static final int COST_OF_ANY_BASE = 2;
    private static final int COST_OF_MATCHED_BASE = 6;
    private static final int COST_OF_COUNTED_BASE = 40;

    private final Contaminants.Part part;
    private final ScreenSettings settings;
    private final ScreenSettings.Detail detail;
    private final Workers workers;
    private final @Nullable ContaminantIndex index;
    private final boolean mayUseSet;
    private final AtomicLong costUntilSet = new AtomicLong();
    private volatile @Nullable LmerSet lmers;

    SearchChoice(Contaminants.Part part, ScreenSettings settings, ScreenSettings.Detail detail, Workers workers) {
        this.part = part;
        this.settings = settings;
        this.detail = detail;
        this.workers = workers;
        lmers = part.screeningIndex();
        long size = part.reference().text().size();
        boolean indexed = part.reference().hasIndex();
        mayUseSet = lmers == null
                && settings.suitsLmerSet(size)
                && (!indexed || LmerSetBuilder.bytesToBuild(size, settings.minLength()) < Heap.available() * 3 / 4);
        costUntilSet.set(size);
        if (mayUseSet && !indexed) {
            buildSet(workers);
        }
        index = lmers == null ? new ContaminantIndex(part, settings.minLength(), workers) : null;
    }

    private synchronized void buildSet(Workers builders) {
        if (lmers == null) {
            LmerSetBuilder builder = new LmerSetBuilder(settings.minLength(), builders);
            if (settings.countsSeveralRecordsOf(part)) {
                builder.labelledBy(part);
            }
            lmers = builder.buildIfRoom(Pieces.of(part.reference().dna()));
        }
    }

    /** Adds the cost of a batch that was searched, and builds the set once that is worth it. */
    void noteCost(long bases, long matchedBases) {
        int costOfMatch = settings.countsSeveralRecordsOf(part) ? COST_OF_COUNTED_BASE : COST_OF_MATCHED_BASE;
        long cost = COST_OF_ANY_BASE * bases + costOfMatch * matchedBases;
        if (mayUseSet && lmers == null && costUntilSet.addAndGet(-cost) <= 0) {
            buildSet(Workers.of(workers.threads()));
        }
    }

    /** Returns the thread's current search if that is still the best, and else a new one. */
    ContaminantSearch best(@Nullable ContaminantSearch current, ReadRuns runs, MarkedSet records) {
        LmerSet set = lmers;
        if (set != null) {
            return current instanceof LmerSetSearch ? current : new LmerSetSearch(part, set, runs, settings, records);
        }
        return current != null ? current : new SuffixArraySearch(Objects.requireNonNull(index), runs, detail, records);
    }
}
