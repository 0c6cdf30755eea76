package org.caudex.locate;

import java.util.List;
import org.caudex.index.DnaIndex;
import org.caudex.locate.SearchScheme.Window;
import org.caudex.sequence.Records;
import org.caudex.sequence.Text;
import org.jspecify.annotations.Nullable;

/**
 * Finds a query with up to k mismatches in one index. It tries the places of each window of the query's {@link
 * SearchScheme}, and takes an occurrence at the first window that keeps within its allowance.
 * Each thread needs its own.
 */
final class OccurrenceFinder {
    /** Receives the occurrences of a query, in any order. */
    interface Occurrences {
        /** Takes an occurrence as {@link QueryHits#hit} packs it. */
        void add(long hit);

        /** Takes the suffixes of a range of ranks, which may be many, as exact occurrences. */
        void addRanks(long firstRank, long endRank, boolean reverse);

        /** Returns a position after which no occurrence is wanted any more, so that the search may skip them. */
        default long lastWantedStart() {
            return Long.MAX_VALUE;
        }
    }

    /** Fewer copies of an exact piece are tried one by one, without the candidate filter. */
    private static final int MIN_COPIES_TO_SIFT = 8;

    private final SchemePlanner planner;
    private final Text text;
    private final int maxMismatches;
    private final @Nullable Neighbourhood neighbours;
    private final @Nullable CandidateFilter candidates;

    /** This caches the scheme for plain queries of the length that was searched last. */
    private @Nullable SearchScheme plainScheme;

    private int plainLength;

    OccurrenceFinder(SchemePlanner planner, int maxMismatches) {
        this.planner = planner;
        this.text = planner.index().text();
        this.maxMismatches = maxMismatches;
        neighbours = planner.index() instanceof DnaIndex dna ? new Neighbourhood(dna) : null;
        candidates = planner.index() instanceof DnaIndex dna ? new CandidateFilter(dna, maxMismatches) : null;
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
            follow(schemeFor(query), query, found);
        }
    }

    private SearchScheme schemeFor(QueryStrand query) {
        if (query instanceof DnaStrand dna && !dna.isPlain()) {
            return planner.plan(dna.length, maxMismatches, offset -> Integer.bitCount(dna.baseSet(offset)));
        }
        if (plainScheme == null || plainLength != query.length) {
            plainLength = query.length;
            plainScheme = planner.plainScheme(query.length, maxMismatches);
        }
        return plainScheme;
    }

    private void follow(SearchScheme scheme, QueryStrand query, Occurrences found) {
        for (int window = 0; window < scheme.windows().size(); window++) {
            new WindowSearch(scheme, window, query, found).run();
        }
        if (scheme.byNeighbours()) {
            planner.ambiguous().forOverlaps(query.length, maxMismatches, start -> tryStart(query, start, found));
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
        if (start > found.lastWantedStart()) {
            return;
        }
        int mismatches = query.mismatches(start, 0, query.length, maxMismatches);
        if (mismatches <= maxMismatches) {
            found.add(QueryHits.hit(start, query.reverse, mismatches));
        }
    }

    /** The search from one window: it takes ranges of ranks, and then the starts that are worth a full check. */
    private final class WindowSearch implements QueryStrand.SeedAction, CandidateFilter.Survivors {
        private final List<Window> windows;
        private final boolean byNeighbours;
        private final int number;
        private final QueryStrand query;
        private final Occurrences found;

        WindowSearch(SearchScheme scheme, int number, QueryStrand query, Occurrences found) {
            this.windows = scheme.windows();
            this.byNeighbours = scheme.byNeighbours();
            this.number = number;
            this.query = query;
            this.found = found;
        }

        void run() {
            Window window = windows.get(number);
            if (byNeighbours && neighbours != null) {
                neighbours.forRanks((DnaStrand) query, window, this);
            } else {
                query.forSeeds(window.from(), window.to(), this);
            }
            if (candidates != null) {
                candidates.flush((DnaStrand) query, this);
            }
        }

        @Override
        public void accept(int offset, long firstRank, long endRank) {
            if (candidates != null && (byNeighbours || endRank - firstRank >= MIN_COPIES_TO_SIFT)) {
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
        public long lastWantedStart() {
            return found.lastWantedStart();
        }

        @Override
        public void accept(long start) {
            // A search by neighbours leaves the places that overlap an N to a pass of their own.
            if (text.runs().lettersFrom(start) < query.length && (byNeighbours || !fitsInRecord(start))) {
                return;
            }
            int mismatches = query.mismatches(start, 0, query.length, maxMismatches);
            if (mismatches <= maxMismatches && (mismatches == 0 ? number == 0 : firstWindowAt(start) == number)) {
                found.add(QueryHits.hit(start, query.reverse, mismatches));
            }
        }

        private boolean fitsInRecord(long start) {
            int record = text.records().recordAt(start);
            return record >= 0 && start + query.length <= text.records().end(record);
        }

        /** Returns the first window that keeps within its allowance at an occurrence. At least one does. */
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
