package org.caudex.screen;

import java.util.List;
import org.caudex.support.MarkedSet;

/** Searches a full index, which also tells where each hit stands and how long it is. */
final class SuffixArraySearch implements ContaminantSearch {
    private final SeedProbes probes;
    private final HitFinder hits;
    private final RecordFinder records;

    SuffixArraySearch(ContaminantIndex index, ReadRuns runs, ScreenSettings.Detail detail, MarkedSet found) {
        probes = new SeedProbes(index, runs);
        hits = new HitFinder(index, runs, probes, detail);
        records = new RecordFinder(index, runs, probes, found);
    }

    @Override
    public void startBatch() {
        probes.probeAll();
    }

    @Override
    public boolean mayMatch(int firstRun, int endRun) {
        return probes.strands(firstRun, endRun) != 0;
    }

    @Override
    public void findHits(int run, List<Hit> found) {
        hits.find(run, found);
    }

    @Override
    public void findRecords(int run, int from, int to) {
        records.find(run, from, to);
    }
}
