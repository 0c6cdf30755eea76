package org.caudex.screen.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.caudex.index.lmers.search.LmerSearch;
import org.caudex.sequence.PackedBases;

/** The parts of a batch's runs that are looked up in a set of l-mers, in order. No two of them share an l-mer. */
final class Stretches implements LmerSearch.Query {
    private final ReadRuns runs;
    private final IntArrayList starts = new IntArrayList();
    private final IntArrayList lengths = new IntArrayList();

    /** This has the first stretch of each run, up to the run that was added last. */
    private int[] firstOfRun = new int[0];

    private int runsSeen;

    Stretches(ReadRuns runs) {
        this.runs = runs;
    }

    void clear() {
        starts.clear();
        lengths.clear();
        runsSeen = 0;
        firstOfRun = IntArrays.grow(firstOfRun, runs.count());
    }

    /** Adds the bases between two offsets of a run. */
    void add(int run, int from, int to) {
        while (runsSeen <= run) {
            firstOfRun[runsSeen++] = count();
        }
        starts.add(runs.start(run) + from);
        lengths.add(to - from);
    }

    void addWholeRuns() {
        for (int run = 0; run < runs.count(); run++) {
            add(run, 0, runs.length(run));
        }
    }

    /** Returns a run's first stretch. Its stretches end where those of the next run start. */
    int firstOf(int run) {
        return run < runsSeen ? firstOfRun[run] : count();
    }

    @Override
    public PackedBases bases() {
        return runs.bases();
    }

    @Override
    public long totalLength() {
        return runs.totalLength();
    }

    @Override
    public int count() {
        return starts.size();
    }

    @Override
    public int start(int stretch) {
        return starts.getInt(stretch);
    }

    @Override
    public int length(int stretch) {
        return lengths.getInt(stretch);
    }
}
