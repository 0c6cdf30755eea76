package org.caudex.locate;

import java.util.List;
import java.util.function.LongConsumer;
import org.caudex.index.DnaIndex;
import org.caudex.locate.Plan.Window;
import org.caudex.sequence.Records;
import org.caudex.sequence.Text;
import org.jspecify.annotations.Nullable;

/**
 * Finds a query with up to k mismatches in one index. It tries the places of each window of the query's {@link Plan},
 * and takes an occurrence at the first window that keeps within its allowance. Each thread needs its own.
 */
final class OccurrenceFinder {
    interface Occurrences {
        void add(long position, boolean reverse, int mismatches);

        /** Exact occurrences, which may be many. */
        void addRanks(long firstRank, long endRank, boolean reverse);
    }

    /** Fewer copies of an exact piece are tried one by one. */
    private static final int MIN_COPIES_TO_SIFT = 8;

    private final Planner planner;
    private final Text text;
    private final int maxMismatches;
    private final @Nullable Variants variants;
    private final @Nullable Candidates candidates;

    /** The plan for plain queries of the length that was searched last. */
    private @Nullable Plan plainPlan;

    private int plainLength;

    OccurrenceFinder(Planner planner, int maxMismatches) {
        this.planner = planner;
        this.text = planner.index().text();
        this.maxMismatches = maxMismatches;
        variants = planner.index() instanceof DnaIndex dna ? new Variants(dna.prefixes()) : null;
        candidates = planner.index() instanceof DnaIndex dna ? new Candidates(dna, maxMismatches) : null;
    }

    void find(QueryStrand query, Occurrences found) {
        if (query.length == 0) {
            return;
        }
        if (query.length <= maxMismatches) {
            tryEverywhere(query, found);
        } else if (maxMismatches == 0 && query.isPlain()) {
            query.forSeeds(0, query.length, (offset, first, end) -> found.addRanks(first, end, query.reverse));
        } else {
            follow(planFor(query), query, found);
        }
    }

    private Plan planFor(QueryStrand query) {
        if (query instanceof DnaStrand dna && !dna.isPlain()) {
            return planner.plan(dna.length, maxMismatches, offset -> Integer.bitCount(dna.baseSet(offset)));
        }
        if (plainPlan == null || plainLength != query.length) {
            plainLength = query.length;
            plainPlan = planner.plainPlan(query.length, maxMismatches);
        }
        return plainPlan;
    }

    private void follow(Plan plan, QueryStrand query, Occurrences found) {
        for (int window = 0; window < plan.windows().size(); window++) {
            new WindowSearch(plan, window, query, found).run();
        }
        if (plan.byVariants()) {
            planner.gaps().forOverlaps(query.length, maxMismatches, start -> tryStart(query, start, found));
        }
    }

    private void tryEverywhere(QueryStrand query, Occurrences found) {
        Records records = text.records();
        for (int record = 0; record < records.count(); record++) {
            for (long start = records.start(record); start + query.length <= records.end(record); start++) {
                tryStart(query, start, found);
            }
        }
    }

    private void tryStart(QueryStrand query, long start, Occurrences found) {
        int mismatches = query.mismatches(start, 0, query.length, maxMismatches);
        if (mismatches <= maxMismatches) {
            found.add(start, query.reverse, mismatches);
        }
    }

    /** The search from one window: it takes ranges of ranks, and then the starts that are worth a full check. */
    private final class WindowSearch implements QueryStrand.SeedAction, LongConsumer {
        private final List<Window> windows;
        private final boolean byVariants;
        private final int number;
        private final QueryStrand query;
        private final Occurrences found;

        WindowSearch(Plan plan, int number, QueryStrand query, Occurrences found) {
            this.windows = plan.windows();
            this.byVariants = plan.byVariants();
            this.number = number;
            this.query = query;
            this.found = found;
        }

        void run() {
            Window window = windows.get(number);
            if (byVariants && variants != null) {
                variants.forRanks((DnaStrand) query, window, this);
            } else {
                query.forSeeds(window.from(), window.to(), this);
            }
            if (candidates != null) {
                candidates.flush((DnaStrand) query, this);
            }
        }

        @Override
        public void accept(int offset, long firstRank, long endRank) {
            if (candidates != null && (byVariants || endRank - firstRank >= MIN_COPIES_TO_SIFT)) {
                candidates.add((DnaStrand) query, offset, firstRank, endRank, this);
                return;
            }
            for (long rank = firstRank; rank < endRank; rank++) {
                long start = query.index.suffixes().get(rank) - offset;
                if (start >= 0) {
                    accept(start);
                }
            }
        }

        @Override
        public void accept(long start) {
            // A search by variants leaves the places that overlap a gap to a pass of their own.
            if (text.runs().lettersFrom(start) < query.length && (byVariants || !fitsInRecord(start))) {
                return;
            }
            int mismatches = query.mismatches(start, 0, query.length, maxMismatches);
            if (mismatches <= maxMismatches && (mismatches == 0 ? number == 0 : firstWindowAt(start) == number)) {
                found.add(start, query.reverse, mismatches);
            }
        }

        private boolean fitsInRecord(long start) {
            int record = text.records().recordAt(start);
            return record >= 0 && start + query.length <= text.records().end(record);
        }

        /** The first window that keeps within its allowance at an occurrence. If no other does, the last one must. */
        private int firstWindowAt(long start) {
            int first = 0;
            while (first < windows.size() - 1 && exceeds(windows.get(first), start)) {
                first++;
            }
            return first;
        }

        private boolean exceeds(Window window, long start) {
            return query.mismatches(start, window.from(), window.to(), window.allowance()) > window.allowance();
        }
    }
}
