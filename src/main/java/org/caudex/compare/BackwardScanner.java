package org.caudex.compare;

import org.caudex.concurrent.Workers;
import org.caudex.index.DnaIndex;
import org.caudex.index.search.BurrowsWheeler;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Runs;
import org.caudex.suffix.LcpArray;
import org.caudex.suffix.LcpIntervals;

/**
 * Finds what {@link SkippingScanner} finds, for the slices that it gives up on. It keeps the ranks of the longest match
 * at every query position by backward search, and shortens the match to its parent interval where a base does not fit
 * (Ohlebusch, Gog and Kügel 2010). That is at most two steps a base, whatever the text.
 */
final class BackwardScanner {
    private final DnaIndex index;
    private final BurrowsWheeler transform;
    private final LcpArray lcp;
    private final LcpIntervals intervals;

    BackwardScanner(DnaIndex index, Workers workers) {
        this.index = index;
        transform = new BurrowsWheeler(index, workers);
        lcp = index.lcp(workers);
        intervals = new LcpIntervals(lcp, workers);
    }

    /** Returns the matches that start in the slice, by query position. */
    MatchList scan(PackedDna query, long from, long to, int minLength) {
        Runs runs = query.runs();
        MatchList found = new MatchList();
        MatchList ofRun = new MatchList();
        for (int run = runs.atOrAfter(from); run < runs.count() && runs.start(run) < to; run++) {
            long end = Math.min(to, runs.end(run));
            LongestMatch match = new LongestMatch(query.bases(), end, (int) (runs.end(run) - end));
            for (long start = end - 1; start >= Math.max(from, runs.start(run)); start--) {
                match.prepend(query.code(start));
                if (match.length >= minLength && match.isUniqueAndMaximal(query.codeBefore(start))) {
                    ofRun.add(start, index.suffixes().get(match.low), match.length);
                }
            }
            found.addReversed(ofRun);
            ofRun.clear();
        }
        return found;
    }

    /** The longest match at a position starts the suffixes of the ranks from {@code low} up to {@code high}. */
    private final class LongestMatch {
        private long low;
        private long high;
        private int length;

        LongestMatch(PackedBases query, long position, int available) {
            if (available > 0) {
                long rank = index.longestMatchRank(query, position, available);
                widen(rank, rank, index.shared(rank, query, position, available));
            }
        }

        void prepend(int code) {
            while (length > 0) {
                long newLow = transform.prepend(code, low);
                long newHigh = transform.prepend(code, high);
                if (newLow < newHigh) {
                    low = newLow;
                    high = newHigh;
                    length++;
                    return;
                }
                widen(low, high - 1, lcp.sharedOutside(low, high));
            }
            low = transform.firstRank(code);
            high = transform.firstRank(code + 1);
            length = low < high ? 1 : 0;
        }

        private void widen(long first, long last, int newLength) {
            length = newLength;
            if (length > 0) {
                low = intervals.start(first, length);
                high = intervals.end(last, length);
            }
        }

        boolean isUniqueAndMaximal(int codeBefore) {
            return high - low == 1 && (codeBefore < 0 || !transform.follows(low, codeBefore));
        }
    }
}
