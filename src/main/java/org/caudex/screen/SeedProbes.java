package org.caudex.screen;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.caudex.support.Words;

/**
 * Tests a seed at every step of each run of a batch against one index. Such a test is a probe. Most reads have no
 * positive probe, and need nothing more.
 */
final class SeedProbes {
    private final ContaminantIndex contaminant;
    private final ReadRuns runs;
    private final long[] seeds = new long[SeedTest.BLOCK_SIZE];
    private final int[] rechecked = new int[seeds.length / 2];
    private final byte[] neighbourFlags = new byte[seeds.length];
    private SeedTest test;
    private boolean filtered;

    /** This has the first probe of each run, and then the number of probes. */
    private int[] firstProbes = new int[0];

    private byte[] flags = new byte[0];
    private int tested;
    private int pending;

    SeedProbes(ContaminantIndex contaminant, ReadRuns runs) {
        this.contaminant = contaminant;
        this.runs = runs;
        test = SeedTest.direct(contaminant.index, contaminant.seedLength);
    }

    /** Probes all runs but those that their ends have settled. */
    void probeAll(RunEnds ends) {
        SeedFilter filter = filtered ? null : contaminant.filterFor(runs.totalLength() - ends.settledBases());
        if (filter != null) {
            filtered = true;
            test = filter.newTest();
        }
        firstProbes = IntArrays.grow(firstProbes, runs.count() + 1);
        flags = ByteArrays.grow(flags, (int) (runs.totalLength() / contaminant.step) + runs.count() + Long.BYTES);
        tested = 0;
        for (int run = 0; run < runs.count(); run++) {
            if (!ends.isSettled(run)) {
                addSeeds(run);
            }
            firstProbes[run + 1] = tested + pending;
        }
        testPending();
        if (filtered && contaminant.step > 1) {
            recheckHits();
        }
    }

    private void addSeeds(int run) {
        int count = probeFor(runs.length(run) - contaminant.minLength) + 1;
        for (int done = 0; done < count; ) {
            int added = Math.min(count - done, seeds.length - pending);
            long position = runs.start(run, false) + offsetOf(done);
            runs.bases(run, false).seeds(position, contaminant.step, contaminant.seedLength, seeds, pending, added);
            pending += added;
            done += added;
            if (pending == seeds.length) {
                testPending();
            }
        }
    }

    private void testPending() {
        test.test(seeds, pending, flags, tested);
        tested += pending;
        pending = 0;
    }

    /**
     * A match that holds a probe also holds the seed half a step before it or the one half a step after. Testing those
     * removes nearly every false positive of the filter, for much less than the search that it would cause.
     */
    private void recheckHits() {
        int run = 0;
        for (int probe = nextHit(0); probe < tested; probe = nextHit(probe + 1)) {
            while (firstProbes[run + 1] <= probe) {
                run++;
            }
            addNeighbours(run, probe);
            if (pending == seeds.length) {
                testNeighbours();
            }
        }
        testNeighbours();
    }

    /** Returns the next positive probe, or a number past the last probe if there is none. */
    private int nextHit(int from) {
        int probe = from;
        while (probe < tested && Words.read(flags, probe) == 0) {
            probe += Long.BYTES;
        }
        return probe < tested ? probe + Words.firstSetByte(Words.read(flags, probe)) : probe;
    }

    private void addNeighbours(int run, int probe) {
        int before = offsetOf(probe - firstProbes[run]) - contaminant.step / 2;
        int after = Math.min(before + contaminant.step, runs.length(run) - contaminant.seedLength);
        long position = runs.start(run, false) + before;
        runs.bases(run, false).seeds(position, after - before, contaminant.seedLength, seeds, pending, 2);
        rechecked[pending / 2] = probe;
        pending += 2;
    }

    private void testNeighbours() {
        test.test(seeds, pending, neighbourFlags, 0);
        for (int i = 0; i < pending; i += 2) {
            flags[rechecked[i / 2]] &= (byte) (neighbourFlags[i] | neighbourFlags[i + 1]);
        }
        pending = 0;
    }

    /** Returns the probe that lies inside the l-mer at this offset of a run. */
    int probeFor(int offset) {
        return offset / contaminant.step;
    }

    /** Returns where a probe's seed starts in the run. That is also the offset of the last l-mer that holds it. */
    int offsetOf(int probe) {
        return (probe + 1) * contaminant.step - 1;
    }

    /** Returns the strands on which these runs may match, as the flags of {@link SeedTest}. */
    int strands(int firstRun, int endRun) {
        int strands = 0;
        for (int probe = firstProbes[firstRun]; probe < firstProbes[endRun]; probe++) {
            strands |= flags[probe];
        }
        return strands;
    }

    boolean mayOccur(int run, int probe, boolean reverse) {
        return (flags[firstProbes[run] + probe] & (reverse ? SeedTest.REVERSE : SeedTest.FORWARD)) != 0;
    }
}
