package org.caudex.screen;

import java.util.List;
import org.caudex.index.lmers.LabelSearch;
import org.caudex.index.lmers.LmerSearch;
import org.caudex.index.lmers.LmerSet;
import org.caudex.support.MarkedSet;
import org.jspecify.annotations.Nullable;

/** Searches a set of l-mers. Its hits are the stretches that those cover, and have no place in the contaminant. */
final class LmerSetSearch implements ContaminantSearch {
    private final Contaminants.Part part;
    private final ReadRuns runs;
    private final LmerSearch search;

    /** This is null unless several of the part's records are counted. */
    private final @Nullable LabelSearch recordSearch;

    private final MarkedSet records;
    private final int lmerLength;
    private final boolean verdictSuffices;
    private int lastCountedRun;

    LmerSetSearch(Contaminants.Part part, LmerSet lmers, ReadRuns runs, ScreenSettings settings, MarkedSet records) {
        this.part = part;
        this.runs = runs;
        this.records = records;
        lmerLength = lmers.lmerLength();
        verdictSuffices = settings.detail() == ScreenSettings.Detail.VERDICT && settings.minCovered() == 0;
        search = new LmerSearch(lmers, runs);
        recordSearch =
                settings.countsSeveralRecordsOf(part) ? new LabelSearch(lmers, runs, part, part.countedRecords()) : null;
    }

    @Override
    public void startBatch() {
        search.search(verdictSuffices);
        if (recordSearch != null) {
            recordSearch.search(search::matches);
        }
        lastCountedRun = -1;
    }

    @Override
    public boolean mayMatch(int firstRun, int endRun) {
        for (int run = firstRun; run < endRun; run++) {
            if (search.matches(run)) {
                return true;
            }
        }
        return false;
    }

    /** Where a verdict suffices, the hit is the whole run. */
    @Override
    public void findHits(int run, List<Hit> found) {
        int end = search.endOfLmers(run);
        int toRead = runs.offset(run) - runs.start(run);
        for (int next = search.next(true, runs.start(run), end); next < end; ) {
            int start = next;
            int covered = start;
            while (next < end && next <= covered) {
                int gap = search.next(false, next, end);
                covered = gap + lmerLength - 1;
                next = search.next(true, gap, end);
            }
            int record = part.countedAt(search.placeOf(run));
            found.add(new Hit(start + toRead, covered + toRead, record, Hit.NO_PLACE, false));
        }
    }

    /** The first stretch of a run gets the records of the whole run, since hits in a set are never excused. */
    @Override
    public void findRecords(int run, int from, int to) {
        if (run != lastCountedRun && search.matches(run)) {
            records.add(part.countedAt(search.placeOf(run)));
            if (recordSearch != null) {
                recordSearch.addLabels(run, records);
            }
        }
        lastCountedRun = run;
    }
}
