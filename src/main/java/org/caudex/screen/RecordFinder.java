package org.caudex.screen;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.caudex.index.DnaIndex;
import org.caudex.index.SeedCopies;
import org.caudex.sequence.PackedBases;
import org.caudex.support.MarkedSet;

/**
 * Finds every record of one index that shares the least length with a stretch of a read. It tries the copies of a rare
 * seed one by one. Around a frequent seed it looks each string of the least length up, and takes the records of a
 * frequent one from memory.
 */
final class RecordFinder {
    private static final int MAX_LISTED_COPIES = 64;

    private final ContaminantIndex contaminant;
    private final DnaIndex index;
    private final int minLength;
    private final ReadRuns runs;
    private final SeedProbes probes;
    private final MarkedSet records;
    private final SeedCopies copies;
    /** A periodic read meets the same few repeats at every offset. */
    private final LongOpenHashSet repeatsSeen = new LongOpenHashSet();

    // The stretch at hand, as positions on one of its strands.
    private PackedBases bases;
    private long start;
    private long end;

    RecordFinder(ContaminantIndex contaminant, ReadRuns runs, SeedProbes probes, MarkedSet records) {
        this.contaminant = contaminant;
        this.index = contaminant.index;
        this.minLength = contaminant.minLength;
        this.runs = runs;
        this.probes = probes;
        this.records = records;
        copies = new SeedCopies(index);
        bases = index.text().bases();
    }

    /** Adds the records for a stretch of a run, given by its offsets in the run. */
    void find(int run, int from, int to) {
        if (contaminant.part.countedRecords() == 1 && records.contains(contaminant.firstRecord)) {
            return;
        }
        if (!repeatsSeen.isEmpty()) {
            repeatsSeen.clear();
            repeatsSeen.trim();
        }
        for (int probe = probes.probeFor(from); probe <= probes.probeFor(to - minLength); probe++) {
            if (probes.mayOccur(run, probe, false)) {
                visit(run, false, probes.offsetOf(probe), from, to);
            }
            if (probes.mayOccur(run, probe, true)) {
                visit(run, true, probes.offsetOf(probe), from, to);
            }
        }
    }

    private void visit(int run, boolean reverse, int seedOffset, int from, int to) {
        // All strings of the least length that hold this seed and lie in the stretch.
        int first = Math.max(from, seedOffset - contaminant.step + 1);
        int length = Math.min(to - minLength, seedOffset) + minLength - first;
        bases = runs.bases(run, reverse);
        start = runs.start(run, reverse) + runs.onStrand(run, reverse, first, length);
        end = start + length;
        if (!tryCopies(runs.start(run, reverse) + runs.onStrand(run, reverse, seedOffset, contaminant.seedLength))) {
            for (long position = start; position + minLength <= end; position++) {
                lookUp(position);
            }
        }
    }

    /** False if the seed has too many. */
    private boolean tryCopies(long seed) {
        copies.start(index.firstRank(bases, seed, contaminant.seedLength), bases.word(seed), contaminant.seedLength);
        int listed = 0;
        for (int count = copies.next(); count > 0; count = copies.next()) {
            listed += count;
            if (listed > MAX_LISTED_COPIES) {
                return false;
            }
            for (int i = 0; i < count; i++) {
                tryCopy(copies.position(i), seed);
            }
        }
        return true;
    }

    private void tryCopy(long copy, long seed) {
        int record = contaminant.part.countedAt(copy);
        if (!records.contains(record)) {
            int left = index.text().commonSuffix(copy, bases, seed, (int) (seed - start));
            if (left + index.text().commonPrefix(copy, bases, seed, (int) (end - seed)) >= minLength) {
                records.add(record);
            }
        }
    }

    private void lookUp(long position) {
        long first = index.firstRank(bases, position, minLength);
        if (!startsWith(first, position)) {
            return;
        }
        if (!startsWith(first + MAX_LISTED_COPIES, position)) {
            for (long rank = first; startsWith(rank, position); rank++) {
                records.add(contaminant.part.countedAt(index.suffixes().get(rank)));
            }
        } else if (repeatsSeen.add(first)) {
            for (int record : contaminant.recordsOfRepeat(first, bases, position)) {
                records.add(contaminant.part.counted(record));
            }
        }
    }

    private boolean startsWith(long rank, long position) {
        return index.shared(rank, bases, position, minLength) == minLength;
    }
}
