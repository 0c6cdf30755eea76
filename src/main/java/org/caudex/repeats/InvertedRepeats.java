package org.caudex.repeats;

import org.caudex.index.DnaIndex;
import org.caudex.index.search.LongestMatchBatch;
import org.caudex.index.search.SeedBatch;
import org.caudex.sequence.BasePacker;
import org.caudex.sequence.Runs;

/**
 * Marks the strings of the least length whose reverse complement occurs in the text. It takes the reverse complement of
 * a piece of the text, and divides the start offsets in it into windows, so that the strings of a window all hold one
 * seed. Most windows are marked already, or ruled out because their seed does not occur. The others are searched side
 * by side, each from its greatest offset down.
 */
final class InvertedRepeats {
    /** A seed that occurs leads to searches that cost far more than a probe, so seeds are long. */
    private static final int SEED_MARGIN = 16;

    private static final int PIECE_SIZE = 1 << 16;

    private final DnaIndex index;
    private final int minLength;
    private final RepeatRegions regions;
    private final int seedLength;
    private final int step;
    private final SeedBatch seeds;
    /** Offsets count in this reverse complement of the piece at hand. */
    private final BasePacker reversed = new BasePacker(0);
    /** The string at offset 0 is the reverse complement of the string at this text position. */
    private long lastStart;

    private final LongestMatchBatch matches;
    private final int[] probes = new int[SeedBatch.CAPACITY];
    /** This holds the greatest unsettled offset of each window under way. Windows start at multiples of the step. */
    private final int[] windows = new int[LongestMatchBatch.CAPACITY];

    private int windowCount;

    InvertedRepeats(DnaIndex index, int minLength, RepeatRegions regions) {
        this.index = index;
        this.minLength = minLength;
        this.regions = regions;
        seedLength = SeedBatch.seedLength(index.size(), minLength, Math.min(SEED_MARGIN, minLength / 4));
        step = minLength - seedLength + 1;
        seeds = new SeedBatch(index);
        matches = new LongestMatchBatch(index);
    }

    /** Marks the strings that start in a range of the text. */
    void mark(long from, long to) {
        Runs runs = index.text().runs();
        long pieceSize = Math.max(PIECE_SIZE, minLength);
        for (int run = runs.atOrAfter(from); run < runs.count() && runs.start(run) < to; run++) {
            long end = Math.min(to, runs.end(run) - minLength + 1);
            for (long start = Math.max(from, runs.start(run)); start < end; start += pieceSize) {
                markPiece(start, Math.min(end, start + pieceSize));
            }
        }
    }

    private void markPiece(long from, long to) {
        lastStart = to - 1;
        int top = (int) (lastStart - from);
        reversed.clear();
        reversed.appendReverseComplement(index.text().bases(), from, lastStart + minLength);
        for (int floor = 0; floor <= top; floor += step) {
            int probe = skipMarked(Math.min(top, floor + step - 1), floor);
            if (probe >= floor) {
                addSeed(probe);
            }
        }
        searchSeeds();
        while (windowCount > 0) {
            advanceWindows();
        }
    }

    /** Returns the greatest unmarked offset from this one down to the floor, or else a number below the floor. */
    private int skipMarked(int offset, int floor) {
        return (int) (lastStart - regions.firstUnmarked(lastStart - offset, lastStart - floor + 1));
    }

    private void addSeed(int probe) {
        probes[seeds.size()] = probe;
        seeds.add(reversed.bases().word(probe), seedLength);
        if (seeds.isFull()) {
            searchSeeds();
        }
    }

    private void searchSeeds() {
        seeds.search();
        for (int seed = 0; seed < seeds.size(); seed++) {
            if (seeds.occurs(seed)) {
                addWindow(probes[seed]);
            }
        }
        seeds.clear();
    }

    private void addWindow(int probe) {
        while (windowCount == windows.length) {
            advanceWindows();
        }
        windows[windowCount++] = probe;
    }

    /** Searches once in each window, and drops those that are done. */
    private void advanceWindows() {
        matches.clear();
        for (int window = 0; window < windowCount; window++) {
            matches.add(windows[window], minLength);
        }
        matches.search(reversed.bases());
        int kept = 0;
        for (int window = 0; window < windowCount; window++) {
            int floor = windows[window] - windows[window] % step;
            windows[kept] = skipMarked(settle(window, floor), floor);
            kept += windows[kept] >= floor ? 1 : 0;
        }
        windowCount = kept;
    }

    /** Returns the next offset to search at. No string that covers the end of a match too short can occur. */
    private int settle(int window, int floor) {
        int offset = windows[window];
        if (matches.length(window) < minLength) {
            return offset - (minLength - matches.length(window));
        }
        int left = index.text().commonSuffix(matches.suffix(window), reversed.bases(), offset, offset - floor);
        regions.mark(lastStart - offset, lastStart - offset + left + 1);
        return offset - left - 1;
    }
}
