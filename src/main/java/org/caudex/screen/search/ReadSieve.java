package org.caudex.screen.search;

import static org.caudex.screen.search.LetterFilter.SEED_LENGTH;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.caudex.io.reads.ReadBatch;

/**
 * Finds the suspects of a batch: the stretches of reads that a {@link LetterFilter} does not clear. It probes each read
 * at a step at which every l-mer holds one probe. Each thread needs its own.
 */
final class ReadSieve {
    private static final int BLOCK_SIZE = 256;
    /** A probe that passes is checked by about this many seeds of one l-mer. */
    private static final int SEEDS_OF_CHECK = 4;

    private final LetterFilter filter;
    private final int minLength;
    private final int step;
    private final int checkStep;

    // These hold a block of probes, whose words are fetched together so that the cache misses overlap.
    private final int[] readOfProbe = new int[BLOCK_SIZE];
    private final int[] indexOfProbe = new int[BLOCK_SIZE];
    private final long[] hashes = new long[BLOCK_SIZE];
    private final long[] words = new long[BLOCK_SIZE];
    private final int[] passed = new int[BLOCK_SIZE];
    private int pending;

    // A suspect is a read and the offsets in it of a first and a last probe, between which all probes passed.
    private final IntArrayList suspectReads = new IntArrayList();
    private final IntArrayList firstProbes = new IntArrayList();
    private final IntArrayList lastProbes = new IntArrayList();
    private long probeCount;
    private long suspectProbeCount;

    ReadSieve(LetterFilter filter, int minLength) {
        this.filter = filter;
        this.minLength = minLength;
        step = minLength - SEED_LENGTH + 1;
        checkStep = Math.max(1, step / SEEDS_OF_CHECK);
    }

    /** Finds the suspects of a new batch, and marks their reads. */
    void sift(ReadBatch reads, BitSet marked) {
        suspectReads.clear();
        firstProbes.clear();
        lastProbes.clear();
        probeCount = 0;
        suspectProbeCount = 0;
        for (int read = 0; read < reads.count(); read++) {
            int last = reads.lettersEnd(read) - SEED_LENGTH;
            for (long index = reads.lettersStart(read) + step - 1L; index <= last; ) {
                index = addProbes(reads.bytes(), read, index, last);
                if (pending == BLOCK_SIZE) {
                    testPending(reads);
                }
            }
        }
        testPending(reads);
        for (int suspect = 0; suspect < suspectReads.size(); suspect++) {
            marked.set(suspectReads.getInt(suspect));
        }
    }

    /** Whether the last batch was mostly suspect, so that sifting it did not pay. */
    boolean passedMost() {
        return 3 * suspectProbeCount > 2 * probeCount;
    }

    /** Adds probes until the read ends or the block is full, and returns the index of the next one. */
    private long addProbes(byte[] letters, int read, long first, int last) {
        int count = pending;
        long index = first;
        for (; index <= last && count < BLOCK_SIZE; index += step) {
            readOfProbe[count] = read;
            indexOfProbe[count] = (int) index;
            hashes[count++] = LetterFilter.hash(letters, (int) index);
        }
        pending = count;
        return index;
    }

    private void testPending(ReadBatch reads) {
        filter.fetch(hashes, pending, words);
        int count = listPassed();
        for (int i = 0; i < count; i++) {
            judge(reads, readOfProbe[passed[i]], indexOfProbe[passed[i]]);
        }
        probeCount += pending;
        pending = 0;
    }

    private int listPassed() {
        int count = 0;
        for (int i = 0; i < pending; i++) {
            passed[count] = i;
            count += LetterFilter.passes(hashes[i], words[i]);
        }
        return count;
    }

    /** A probe that follows a suspect one joins it unchecked, as it is most likely a part of the same match. */
    private void judge(ReadBatch reads, int read, int index) {
        int offset = index - reads.lettersStart(read);
        int last = suspectReads.size() - 1;
        if (last >= 0 && suspectReads.getInt(last) == read && lastProbes.getInt(last) == offset - step) {
            lastProbes.set(last, offset);
            suspectProbeCount++;
        } else if (passesCheck(reads.bytes(), index, reads.lettersEnd(read) - SEED_LENGTH)) {
            suspectReads.add(read);
            firstProbes.add(offset);
            lastProbes.add(offset);
            suspectProbeCount++;
        }
    }

    /**
     * All seeds of a matching l-mer pass, so a true probe lies in a row of evenly spaced seeds that pass. Looking for
     * that row removes nearly every wrong yes of the filter, for much less than the search that it would cause.
     */
    private boolean passesCheck(byte[] letters, int index, int last) {
        int missing = step / checkStep - 1;
        for (int at = index - checkStep; missing > 0 && filter.mayHold(letters, at); at -= checkStep) {
            missing--;
        }
        for (int at = index; missing > 0 && last - at >= checkStep && filter.mayHold(letters, at + checkStep); ) {
            at += checkStep;
            missing--;
        }
        return missing == 0;
    }

    /** Adds the parts of the runs that lie in suspects. No other l-mer of the batch can match. */
    void addSuspects(ReadRuns runs, Stretches target) {
        int firstRun = 0;
        for (int suspect = 0; suspect < suspectReads.size(); suspect++) {
            int read = suspectReads.getInt(suspect);
            int from = firstProbes.getInt(suspect) - step + 1;
            long to = (long) lastProbes.getInt(suspect) + minLength;
            int endRun = runs.firstOf(read + 1);
            firstRun = Math.max(firstRun, runs.firstOf(read));
            while (firstRun < endRun && runs.offset(firstRun) + runs.length(firstRun) - from < minLength) {
                firstRun++;
            }
            for (int run = firstRun; run < endRun && runs.offset(run) < to; run++) {
                int start = Math.max(0, from - runs.offset(run));
                int end = (int) Math.min(runs.length(run), to - runs.offset(run));
                if (end - start >= minLength) {
                    target.add(run, start, end);
                }
            }
        }
    }
}
