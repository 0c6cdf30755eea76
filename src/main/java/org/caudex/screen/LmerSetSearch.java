package org.caudex.screen;

import java.util.List;
import org.caudex.index.lmers.LmerSearch;
import org.caudex.index.lmers.LmerSet;
import org.caudex.support.MarkedSet;

/** Searches a set of l-mers. Its hits are the stretches that those cover, and have no place in the contaminant. */
final class LmerSetSearch implements ContaminantSearch {
    private final Contaminants.Part part;
    private final ReadRuns runs;
    private final LmerSearch search;
    private final MarkedSet records;
    private final int lmerLength;
    private final boolean verdictSuffices;

    LmerSetSearch(Contaminants.Part part, LmerSet lmers, ReadRuns runs, ScreenSettings settings, MarkedSet records) {
        this.part = part;
        this.runs = runs;
        this.records = records;
        lmerLength = lmers.lmerLength();
        verdictSuffices = settings.detail() == ScreenSettings.Detail.VERDICT && settings.minCovered() == 0;
        search = new LmerSearch(lmers, runs);
    }

    @Override
    public void startBatch() {
        search.search(verdictSuffices);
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

    @Override
    public void findRecords(int run, int from, int to) {
        if (search.matches(run)) {
            records.add(part.countedAt(search.placeOf(run)));
            if (part.countedRecords() > 1) {
                // The records of other groups that are there already must not count as this one's.
                int others = 0;
                for (int i = 0; i < records.size(); i++) {
                    others += part.holds(records.get(i)) ? 0 : 1;
                }
                search.useLabels(part, records, others + part.countedRecords());
                search.addLabels(run, runs.start(run) + from, runs.start(run) + to - lmerLength + 1);
            }
        }
    }
}
