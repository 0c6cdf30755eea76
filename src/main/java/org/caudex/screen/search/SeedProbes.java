package org.caudex.screen.search;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntPredicate;
import org.caudex.support.Words;

/**
 * Tests a seed at every step of each run of a batch against one index. Such a test is a probe. Most reads have no
 * positive probe, and need nothing more.
 */
final class SeedProbes {
    private final int minLength;
    private final int seedLength;
    private final int step;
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

    /** Starts with an exact test. */
    SeedProbes(SeedSpacing spacing, ReadRuns runs, SeedTest test) {
        minLength = spacing.minLength();
        seedLength = spacing.seedLength();
        step = spacing.step();
        this.runs = runs;
        this.test = test;
    }

    boolean usesFilter() {
        return filtered;
    }

    void useFilter(SeedFilter filter) {
        filtered = true;
        test = filter.newTest();
    }

    /** Probes all runs of the batch but the skipped ones. */
    void probeAll(IntPredicate skipped) {
        firstProbes = IntArrays.grow(firstProbes, runs.count() + 1);
        flags = ByteArrays.grow(flags, (int) (runs.totalLength() / step) + runs.count() + Long.BYTES);
        tested = 0;
        for (int run = 0; run < runs.count(); run++) {
            if (!skipped.test(run)) {
                addSeeds(run);
            }
            firstProbes[run + 1] = tested + pending;
        }
        testPending();
        if (filtered && step > 1) {
            recheckHits();
        }
    }

    private void addSeeds(int run) {
        int count = probeFor(runs.length(run) - minLength) + 1;
        for (int done = 0; done < count; ) {
            int added = Math.min(count - done, seeds.length - pending);
            long position = runs.start(run, false) + offsetOf(done);
            runs.bases(run, false).seeds(position, step, seedLength, seeds, pending, added);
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
        int before = offsetOf(probe - firstProbes[run]) - step / 2;
        int after = Math.min(before + step, runs.length(run) - seedLength);
        long position = runs.start(run, false) + before;
        runs.bases(run, false).seeds(position, after - before, seedLength, seeds, pending, 2);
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
        return offset / step;
    }

    /** Returns where a probe's seed starts in the run. That is also the offset of the last l-mer that holds it. */
    int offsetOf(int probe) {
        return (probe + 1) * step - 1;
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
