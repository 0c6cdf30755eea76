package org.caudex.compare;

import java.util.Arrays;
import org.caudex.index.search.SeedBatch;
import org.caudex.sequence.Runs;

/**
 * A slice of a query, cut into lanes that are scanned leftwards side by side, so that their cache misses overlap. Each
 * thread needs its own.
 */
final class Lanes {
    static final int COUNT = SeedBatch.CAPACITY;

    private final Runs runs;
    private final int minLength;
    private final Lane[] all = new Lane[COUNT];
    private final Lane[] active = new Lane[COUNT];
    private int activeCount;

    /** A lane has yet to find the matches that start from {@code from} up to {@code probe}. */
    static final class Lane {
        final MatchList found = new MatchList();
        long from;
        long probe;

        /** The bases from the probe to the end of its run. */
        int available;
    }

    Lanes(Runs runs, int minLength) {
        this.runs = runs;
        this.minLength = minLength;
        Arrays.setAll(all, i -> new Lane());
    }

    /** Forgets the last slice, and cuts this one. */
    void start(long from, long to) {
        for (int i = 0; i < COUNT; i++) {
            all[i].found.clear();
            all[i].from = from + (to - from) * i / COUNT;
            all[i].probe = from + (to - from) * (i + 1) / COUNT - 1;
            active[i] = all[i];
        }
        activeCount = COUNT;
    }

    /** Moves each probe left until its run has room for a match, and returns how many lanes have not ended. */
    int settleProbes() {
        int left = 0;
        for (int i = 0; i < activeCount; i++) {
            if (!findRoom(active[i])) {
                continue;
            }
            // Storing a reference is slow, and most lanes stay in their place.
            if (left < i) {
                active[left] = active[i];
            }
            left++;
        }
        activeCount = left;
        return left;
    }

    private boolean findRoom(Lane lane) {
        while (lane.probe >= lane.from) {
            lane.available = runs.lettersFrom(lane.probe);
            if (lane.available >= minLength) {
                return true;
            }
            lane.probe -= minLength - lane.available;
        }
        return false;
    }

    Lane active(int number) {
        return active[number];
    }

    /** Returns the matches of all lanes by query position. */
    MatchList matches() {
        int count = 0;
        for (Lane lane : all) {
            count += lane.found.size();
        }
        MatchList found = new MatchList(count);
        for (Lane lane : all) {
            found.addReversed(lane.found);
        }
        return found;
    }
}
