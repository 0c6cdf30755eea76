package org.caudex.strings;

import org.caudex.index.TextIndex;
import org.caudex.sequence.Records;
import org.caudex.sequence.Text;
import org.caudex.suffix.LcpArray;
import org.caudex.suffix.LcpIntervals;
import org.caudex.support.BlockMinima;
import org.caudex.support.IntArray;
import org.caudex.support.Workers;

/**
 * Cuts a text into factors: each the longest prefix of the rest that lies wholly in the text before it, or else one
 * letter. A length fits if the leftmost suffix that shares it starts early enough, which takes logarithmic time to
 * tell; and a text has only O(n / log n) factors.
 */
public final class ZivLempel {
    /** Receives text positions. A new letter has length 1 and no source; an empty record has length 0. */
    public interface FactorSink {
        void factor(long start, int length, long source);
    }

    public static final long NO_SOURCE = -1;

    /**
     * The answer is mostly one of the deepest LCP intervals around the suffix, so this many are tried in turn before
     * the search goes on by bisection.
     */
    private static final int NEAREST_TRIES = 6;

    private final LcpArray lcp;
    private final IntArray ranks;
    private final LcpIntervals intervals;
    private final BlockMinima leftmost;
    private final Text text;
    private final Workers workers;
    private long source;

    public ZivLempel(TextIndex index, Workers workers) {
        this.workers = workers;
        text = index.text();
        lcp = index.lcp(workers);
        ranks = SuffixRanks.of(index, workers);
        intervals = new LcpIntervals(lcp, workers);
        leftmost = new BlockMinima(index.size(), index.suffixes()::get, workers);
    }

    public void factorize(FactorSink sink) {
        Records records = text.records();
        workers.progress().begin("factorizing", 0);
        for (int record = 0; record < records.count(); record++) {
            if (records.length(record) == 0) {
                sink.factor(records.start(record), 0, NO_SOURCE);
            }
            for (long start = records.start(record); start < records.end(record); ) {
                source = NO_SOURCE;
                int length = text.runs().lettersFrom(start) == 0 ? 1 : Math.max(1, longestEarlier(start));
                sink.factor(start, length, source);
                start += length;
            }
        }
    }

    /** Returns the length of the longest prefix from here that lies wholly before it, and sets {@link #source}. */
    private int longestEarlier(long start) {
        long rank = ranks.get(start);
        int fits = 0;
        int most = lcp.sharedOutside(rank, rank + 1);
        for (int tries = 0; fits < most; tries++) {
            int length = tries < NEAREST_TRIES ? most : most - (most - fits) / 2;
            long first = intervals.start(rank, length);
            long end = intervals.end(rank, length);
            long earliest = leftmost.minimum(first, end);
            if (earliest + length <= start) {
                fits = length;
                source = earliest;
            } else {
                // Shorter strings have the same copies, down to the length that the ranks outside share.
                most = (int) Math.max(start - earliest, lcp.sharedOutside(first, end));
            }
        }
        return fits;
    }
}
