package org.caudex.locate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.caudex.index.DnaIndex;
import org.caudex.index.TextIndex;
import org.caudex.locate.LocateSettings.Question;
import org.caudex.sequence.Alphabet;
import org.caudex.sequence.Strands;
import org.caudex.support.Search;
import org.jspecify.annotations.Nullable;

/** Answers the question of the settings for slices of queries. Each thread needs its own. */
final class BatchLocator {
    private final Locator locator;
    private final LocateSettings settings;
    private final Strands strands;
    /** With {@code best}, the searches start at no mismatch, and allow one more until there is a hit. */
    private final int leastMismatches;

    private final @Nullable PigeonholeSearch pigeonhole;
    /** There is a finder for each number of mismatches. */
    private final OccurrenceFinder[] finders;

    private final Map<OriginJunctions, OccurrenceFinder[]> junctionFinders = new HashMap<>();
    private final QueryStrand strand;
    private final HitCollector collector;

    BatchLocator(Locator locator, SchemePlanner planner, LocateSettings settings) {
        TextIndex index = planner.index();
        this.locator = locator;
        this.settings = settings;
        boolean oneStrand = index.text().alphabet() != Alphabet.DNA || settings.question() == Question.STARTS_WITH;
        strands = oneStrand ? Strands.FORWARD : settings.strands();
        leastMismatches = settings.best() ? 0 : settings.mismatches();
        boolean wholeQueries = settings.question() == Question.OCCURRENCES || settings.question() == Question.RECORDS;
        pigeonhole = wholeQueries && index instanceof DnaIndex dna ? new PigeonholeSearch(dna, strands) : null;
        finders = findersFor(planner);
        strand = QueryStrand.forIndex(index, settings.degenerate());
        collector = new HitCollector(index, settings);
    }

    private OccurrenceFinder[] findersFor(SchemePlanner planner) {
        OccurrenceFinder[] made = new OccurrenceFinder[settings.mismatches() + 1];
        Arrays.setAll(made, mismatches -> new OccurrenceFinder(planner, mismatches));
        return made;
    }

    /** Gives the hits of each query of the slice to the sink, in order. */
    void locate(QuerySlices.Slice slice, Consumer<QueryHits> sink) {
        QueryHits hits = new QueryHits(slice.queries());
        for (int first = slice.from(); first < slice.to(); first += PigeonholeSearch.GROUP_SIZE) {
            locateGroup(first, Math.min(PigeonholeSearch.GROUP_SIZE, slice.to() - first), hits, sink);
        }
    }

    private void locateGroup(int first, int count, QueryHits hits, Consumer<QueryHits> sink) {
        if (pigeonhole != null) {
            pigeonhole.search(hits.queries(), first, count, leastMismatches, settings.mismatches());
        }
        for (int inGroup = 0; inGroup < count; inGroup++) {
            hits.query = first + inGroup;
            if (settings.question() == Question.STARTS_WITH) {
                load(strand, hits, hits.queries().length(hits.query), false);
                locator.recordStarts().find(strand, hits);
            } else if (settings.question() == Question.LONGEST_PREFIX) {
                findLongestPrefix(hits);
            } else {
                findOccurrences(hits, inGroup);
            }
            sink.accept(hits);
        }
    }

    /** Loads the first {@code length} letters of the query at hand. */
    private static void load(QueryStrand target, QueryHits hits, int length, boolean reverse) {
        int start = hits.queries().lettersStart(hits.query);
        target.load(hits.queries().bytes(), start, start + length, reverse);
    }

    private void findOccurrences(QueryHits hits, int inGroup) {
        hits.length = hits.queries().length(hits.query);
        hits.knownToHaveOnlyBases = pigeonhole != null && pigeonhole.hasOnlyBases(inGroup);
        for (int allowed = leastMismatches; allowed <= settings.mismatches() && collector.isEmpty(); allowed++) {
            if (pigeonhole == null || !pigeonhole.report(inGroup, allowed, collector)) {
                findOnStrands(hits, finders[allowed], strand, collector);
            }
            if (settings.circular()) {
                findAcrossOrigins(hits, allowed);
            }
        }
        collector.moveTo(hits);
    }

    private void findOnStrands(
            QueryHits hits, OccurrenceFinder finder, QueryStrand target, OccurrenceFinder.Occurrences found) {
        for (int number = 0; number < strands.count(); number++) {
            load(target, hits, hits.length, strands.isReverse(number));
            finder.find(target, found);
        }
    }

    private void findAcrossOrigins(QueryHits hits, int allowed) {
        OriginJunctions junctions = locator.junctionsFor(hits.length);
        findOnStrands(
                hits,
                junctionFinders.computeIfAbsent(junctions, key -> findersFor(key.planner()))[allowed],
                QueryStrand.forIndex(junctions.planner().index(), settings.degenerate()),
                junctions.crossing(hits.length, collector));
    }

    /** Every prefix of a prefix that occurs does too, so the length is found by bisection. */
    private void findLongestPrefix(QueryHits hits) {
        long tooLong = Search.firstWhere(1, hits.queries().length(hits.query) + 1L, tried -> {
            boolean[] occurs = {false};
            forPrefix(hits, (int) tried, (offset, first, end) -> occurs[0] |= first < end);
            return !occurs[0];
        });
        hits.length = (int) tooLong - 1;
        if (hits.length > 0) {
            forPrefix(hits, hits.length, (offset, first, end) -> collector.addRanks(first, end, strand.reverse));
        }
        collector.moveTo(hits);
    }

    private void forPrefix(QueryHits hits, int length, QueryStrand.SeedAction action) {
        for (int number = 0; number < strands.count(); number++) {
            load(strand, hits, length, strands.isReverse(number));
            if (strand.isPlain()) {
                strand.forSeeds(0, length, action);
            }
        }
    }
}
