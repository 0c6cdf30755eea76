package org.caudex.strings;

import java.util.ArrayList;
import java.util.List;
import org.caudex.concurrent.OrderedPipeline;
import org.caudex.concurrent.OrderedPipeline.Slice;
import org.caudex.concurrent.Workers;
import org.caudex.index.TextIndex;
import org.caudex.sequence.Records;
import org.caudex.sequence.Text;
import org.caudex.suffix.LcpArray;
import org.caudex.suffix.LcpIntervals;
import org.caudex.support.BlockMinima;
import org.caudex.support.IntArray;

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

    private static final int SLICE_SIZE = 1 << 14;

    private final LcpArray lcp;
    private final IntArray ranks;
    private final LcpIntervals intervals;
    private final BlockMinima leftmost;
    private final Text text;
    private final Workers workers;

    private record Factor(long start, int length, long source) {
        long end() {
            return start + length;
        }
    }

    public ZivLempel(TextIndex index, Workers workers) {
        this.workers = workers;
        text = index.text();
        lcp = index.lcp(workers);
        ranks = SuffixRanks.of(index, workers);
        intervals = new LcpIntervals(lcp, workers);
        leftmost = new BlockMinima(index.size(), index.suffixes()::get, workers);
    }

    public void factorize(FactorSink sink) {
        factorize(SLICE_SIZE, sink);
    }

    /**
     * Each slice is parsed from its own start, on any thread. A factor depends only on where it starts, and two parses
     * soon meet, so the true parse has to find only a few factors itself before it can follow the slice's.
     */
    void factorize(int sliceSize, FactorSink sink) {
        workers.progress().begin("factorizing", text.size());
        TrueParse parse = new TrueParse(sink);
        OrderedPipeline.run(
                workers.threads(),
                OrderedPipeline.slices(text.size(), sliceSize),
                () -> (slice, early) -> parseFrom(slice),
                parse::follow);
    }

    private List<Factor> parseFrom(Slice slice) {
        List<Factor> factors = new ArrayList<>();
        for (long start = slice.from();
                start < slice.to();
                start = factors.get(factors.size() - 1).end()) {
            factors.add(factorAt(start));
        }
        workers.progress().advance(slice.to() - slice.from());
        return factors;
    }

    /** The parse from the text's start. It leaves out the empty position that ends each record. */
    private final class TrueParse {
        private final FactorSink sink;
        private final Records records = text.records();
        private int record;
        private long position;

        TrueParse(FactorSink sink) {
            this.sink = sink;
        }

        void follow(List<Factor> guessed) {
            for (Factor factor : guessed) {
                while (position <= factor.start()) {
                    take(position == factor.start() ? factor : factorAt(position));
                }
            }
        }

        private void take(Factor factor) {
            if (position < records.end(record)) {
                sink.factor(position, factor.length(), factor.source());
            } else if (records.length(record++) == 0) {
                sink.factor(position, 0, NO_SOURCE);
            }
            position = factor.end();
        }
    }

    /** Returns the longest prefix from here that lies wholly before it, or else one position without a source. */
    private Factor factorAt(long start) {
        if (text.runs().lettersFrom(start) == 0) {
            return new Factor(start, 1, NO_SOURCE);
        }
        long source = NO_SOURCE;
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
        return new Factor(start, Math.max(1, fits), source);
    }
}
