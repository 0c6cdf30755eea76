package org.caudex.compare;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.caudex.compare.BestCopy.Copy;
import org.caudex.compare.Lanes.Lane;
import org.caudex.index.seeds.LandmarkBatch;
import org.caudex.index.seeds.LandmarkIndex;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedDna;
import org.caudex.suffix.Landmarks;
import org.caudex.support.IntArray;
import org.jspecify.annotations.Nullable;

/**
 * Finds what {@link SkippingScanner} finds, and from right to left too, but in a {@link LandmarkIndex}.
 *
 * <p>A match that starts at a probe, or a little before it, holds the probe's landmark. So one search at that landmark
 * serves all those starts. Its {@link BestCopy} gives the longest match at the rightmost start that has one. Without
 * such a copy, all those starts are skipped.
 *
 * <p>Periodic text and large satellites cost it much work, so it gives up past an allowance.
 */
final class LandmarkScanner {
    private final PackedDna reference;
    private final IntArray suffixes;
    private final PackedDna query;
    private final AtomicLong allowance;
    private final LandmarkBatch batch;
    private final BestCopy best;

    // For each active lane, these hold its landmark and how far that lies from the probe.
    private final long[] landmarks = new long[Lanes.COUNT];
    private final int[] minBefore = new int[Lanes.COUNT];

    // For each best copy that a round has found, these hold its text position and the number of its lane.
    private final Copy[] copies = new Copy[Lanes.COUNT];
    private final long[] positions = new long[Lanes.COUNT];
    private final int[] owners = new int[Lanes.COUNT];
    private final long[] fetched = new long[Lanes.COUNT];
    private int copyCount;

    private long wordsUsed;

    /** All threads draw on one allowance of word comparisons. */
    LandmarkScanner(LandmarkIndex index, PackedDna query, int minLength, AtomicLong allowance) {
        this.query = query;
        this.allowance = allowance;
        reference = index.sorted().text();
        suffixes = index.sorted().suffixes();
        Arrays.setAll(copies, i -> new Copy());
        batch = new LandmarkBatch(index, minLength);
        best = new BestCopy(index, batch, query, minLength);
    }

    /** Returns the slice's matches by query position, or null if the allowance runs out. */
    @Nullable
    MatchList scan(Lanes lanes) {
        for (int count = lanes.settleProbes(); count > 0; count = lanes.settleProbes()) {
            passLandmarks(lanes, count);
            long allowed = allowance.get();
            wordsUsed = 0;
            findCopies(lanes, batch.search(query.bases(), landmarks, minBefore, count), allowed);
            extendCopies(lanes);
            if (allowance.addAndGet(-wordsUsed) < 0 || wordsUsed > allowed) {
                return null;
            }
        }
        return lanes.matches();
    }

    /** Finds each probe's landmark, and moves the probe on as if the batch had dropped that already. */
    private void passLandmarks(Lanes lanes, int count) {
        for (int i = 0; i < count; i++) {
            Lane lane = lanes.active(i);
            minBefore[i] = Landmarks.distanceInWord(query.bases().word(lane.probe));
            landmarks[i] = lane.probe + minBefore[i];
            lane.probe = landmarks[i] - batch.filteredReach() - 1;
        }
    }

    /** Finds the best copies of so many kept landmarks. It stops early if the work passes what is allowed. */
    private void findCopies(Lanes lanes, int kept, long allowed) {
        copyCount = 0;
        for (int i = 0; i < kept && wordsUsed <= allowed; i++) {
            int number = batch.kept(i);
            Lane lane = lanes.active(number);
            if (best.find(number, landmarks[number], minBefore[number], lane.available - minBefore[number])) {
                best.describe(copies[copyCount]);
                positions[copyCount] = copies[copyCount].rank;
                owners[copyCount++] = number;
            } else {
                lane.probe = landmarks[number] - best.ruledOutBefore() - 1;
            }
            wordsUsed += best.takeWordsUsed();
        }
    }

    private void extendCopies(Lanes lanes) {
        suffixes.gather(positions, copyCount);
        // This only brings the text into the cache.
        reference.bases().gather(positions, copyCount, fetched);
        for (int i = 0; i < copyCount; i++) {
            extend(lanes.active(owners[i]), owners[i], copies[i], positions[i]);
        }
    }

    private void extend(Lane lane, int number, Copy copy, long position) {
        long landmark = landmarks[number];
        int room = (int) Math.min(query.runs().lettersBefore(landmark), landmark - lane.from + 1);
        int left = reference.commonSuffix(position, query.bases(), landmark, room);
        long start = landmark - left;
        lane.probe = start - 1;
        if (start < lane.from) {
            return;
        }
        if (!copy.tied) {
            int available = lane.available - minBefore[number];
            int right =
                    copy.mayGoOn ? reference.commonPrefix(position, query.bases(), landmark, available) : copy.length;
            wordsUsed += right / Bases.PER_WORD;
            lane.found.add(start, position - left, left + right);
        } else if (left > copy.neededBefore) {
            // With these further bases on its left it may be unique after all.
            lane.probe = start;
        }
    }
}
