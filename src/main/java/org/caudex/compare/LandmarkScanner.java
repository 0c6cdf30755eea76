package org.caudex.compare;

import java.util.concurrent.atomic.AtomicLong;
import org.caudex.compare.Lanes.Lane;
import org.caudex.index.LandmarkBatch;
import org.caudex.index.LandmarkIndex;
import org.caudex.sequence.PackedDna;
import org.caudex.suffix.Landmarks;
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
    private final PackedDna query;
    private final AtomicLong allowance;
    private final LandmarkBatch batch;
    private final BestCopy best;

    // For each active lane, these hold its landmark and how far that lies from the probe.
    private final long[] landmarks = new long[Lanes.COUNT];
    private final int[] minBefore = new int[Lanes.COUNT];

    /** All threads draw on one allowance of word comparisons. */
    LandmarkScanner(LandmarkIndex index, PackedDna query, int minLength, AtomicLong allowance) {
        this.query = query;
        this.allowance = allowance;
        reference = index.sorted().text();
        batch = new LandmarkBatch(index, minLength);
        best = new BestCopy(index, batch, query, minLength);
    }

    /** Returns the slice's matches by query position, or null if the allowance runs out. */
    @Nullable
    MatchList scan(Lanes lanes) {
        for (int count = lanes.settleProbes(); count > 0; count = lanes.settleProbes()) {
            passLandmarks(lanes, count);
            if (!followKept(lanes, batch.search(query.bases(), landmarks, minBefore, count))) {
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

    /** Returns false if the allowance runs out. */
    private boolean followKept(Lanes lanes, int count) {
        long allowed = allowance.get();
        long used = 0;
        for (int i = 0; i < count && used <= allowed; i++) {
            int number = batch.kept(i);
            Lane lane = lanes.active(number);
            int available = lane.available - minBefore[number];
            if (best.find(number, landmarks[number], minBefore[number], available)) {
                extend(lane, landmarks[number]);
            } else {
                lane.probe = landmarks[number] - best.ruledOutBefore() - 1;
            }
            used += best.takeWordsUsed();
        }
        return allowance.addAndGet(-used) >= 0 && used <= allowed;
    }

    private void extend(Lane lane, long landmark) {
        int room = (int) Math.min(query.runs().lettersBefore(landmark), landmark - lane.from + 1);
        int left = reference.commonSuffix(best.position(), query.bases(), landmark, room);
        long start = landmark - left;
        lane.probe = start - 1;
        if (start < lane.from) {
            return;
        }
        if (!best.isTied()) {
            lane.found.add(start, best.position() - left, left + best.fullLength());
        } else if (left > best.neededBefore()) {
            // With these further bases on its left it may be unique after all.
            lane.probe = start;
        }
    }
}
