package org.caudex.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.caudex.index.DnaIndex;
import org.caudex.index.SeedBatch;
import org.caudex.index.TextIndex;
import org.caudex.io.reads.ReadBatch;
import org.caudex.locate.LocateSettings.Question;
import org.caudex.sequence.Alphabet;
import org.caudex.sequence.Strands;
import org.caudex.support.OrderedPipeline;
import org.caudex.support.Search;
import org.jspecify.annotations.Nullable;

/**
 * One thread's share of a lookup. It takes a group of queries at a time, so that their seeds are looked up together.
 */
final class BatchLocator implements OrderedPipeline.Worker<QuerySlices.Slice, List<Answer>> {
    private static final int MAX_HELD_HITS = 1 << 18;

    private final Locator locator;
    private final LocateSettings settings;
    private final Strands strands;
    /** For each number of mismatches. */
    private final OccurrenceFinder[] finders;

    private final Map<Junctions, OccurrenceFinder[]> junctionFinders = new HashMap<>();
    private final Tally tally;
    private final @Nullable SeedBatch seeds;
    /** The strands of the group's queries, query by query. */
    private final QueryStrand[] group;
    /** The group's strands whose seeds are still to be looked up. */
    private final DnaStrand[] unsettled;

    private final int groupSize;

    BatchLocator(Locator locator, Planner planner, LocateSettings settings) {
        TextIndex index = planner.index();
        this.locator = locator;
        this.settings = settings;
        boolean oneStrand = index.text().alphabet() != Alphabet.DNA || settings.question() == Question.STARTS_WITH;
        strands = oneStrand ? Strands.FORWARD : settings.strands();
        finders = findersFor(planner, settings.mismatches());
        tally = new Tally(index, settings);
        boolean wholeQueries = settings.question() == Question.OCCURRENCES || settings.question() == Question.RECORDS;
        seeds = wholeQueries && index instanceof DnaIndex dna ? new SeedBatch(dna) : null;
        groupSize = SeedBatch.CAPACITY / strands.count() / (settings.mismatches() + 1);
        group = new QueryStrand[groupSize * strands.count()];
        unsettled = new DnaStrand[group.length];
        Arrays.setAll(group, slot -> QueryStrand.forIndex(index, settings.degenerate()));
    }

    private static OccurrenceFinder[] findersFor(Planner planner, int maxMismatches) {
        OccurrenceFinder[] finders = new OccurrenceFinder[maxMismatches + 1];
        for (int mismatches = 0; mismatches <= maxMismatches; mismatches++) {
            finders[mismatches] = new OccurrenceFinder(planner, mismatches);
        }
        return finders;
    }

    @Override
    public List<Answer> process(QuerySlices.Slice slice, Consumer<List<Answer>> early) {
        ReadBatch queries = slice.queries();
        List<Answer> answers = new ArrayList<>(slice.to() - slice.from());
        long held = 0;
        for (int query = slice.from(); query < slice.to(); query++) {
            int inGroup = (query - slice.from()) % groupSize;
            if (inGroup == 0) {
                loadGroup(queries, query, Math.min(groupSize, slice.to() - query) * strands.count());
            }
            Answer answer = answer(queries, query, inGroup * strands.count());
            answers.add(answer);
            held += answer.hitCount() + (long) answer.recordCount();
            if (held > MAX_HELD_HITS) {
                early.accept(answers);
                answers.clear();
                held = 0;
            }
        }
        return answers;
    }

    private void loadGroup(ReadBatch queries, int firstQuery, int slots) {
        for (int slot = 0; slot < slots; slot++) {
            load(group[slot], queries, firstQuery + slot / strands.count(), strands.isReverse(slot));
        }
        if (seeds == null) {
            return;
        }
        int count = slots;
        for (int slot = 0; slot < slots; slot++) {
            unsettled[slot] = (DnaStrand) group[slot];
        }
        if (settings.best() && settings.mismatches() > 0) {
            hint(seeds, count, 1);
            count = dropExact(count);
        }
        hint(seeds, count, settings.mismatches() + 1);
    }

    /** Looks up the pieces of the first {@code count} unsettled strands together. */
    private void hint(SeedBatch batch, int count, int pieces) {
        batch.clear();
        for (int i = 0; i < count; i++) {
            unsettled[i].addSeeds(pieces, batch);
        }
        batch.search();
        int seed = 0;
        for (int i = 0; i < count; i++) {
            seed = unsettled[i].takeHints(batch, seed);
        }
    }

    /** A query that occurs exactly has its best hits there, and needs no pieces. Returns how many strands are left. */
    private int dropExact(int count) {
        int perQuery = strands.count();
        int left = 0;
        for (int first = 0; first < count; first += perQuery) {
            if (!unsettled[first].isKnownToOccur() && (perQuery == 1 || !unsettled[first + 1].isKnownToOccur())) {
                System.arraycopy(unsettled, first, unsettled, left, perQuery);
                left += perQuery;
            }
        }
        return left;
    }

    private static void load(QueryStrand strand, ReadBatch queries, int query, boolean reverse) {
        strand.load(queries.bytes(), queries.lettersStart(query), queries.lettersEnd(query), reverse);
    }

    private Answer answer(ReadBatch queries, int query, int firstSlot) {
        if (settings.question() == Question.STARTS_WITH) {
            return locator.recordStarts().answer(group[firstSlot], queries, query);
        }
        if (settings.question() == Question.LONGEST_PREFIX) {
            return longestPrefix(queries, query, firstSlot);
        }
        // The best occurrences are those of the first search that finds any, as more and more mismatches are allowed.
        int mismatches = settings.best() ? 0 : settings.mismatches();
        do {
            findOnStrands(queries, query, firstSlot, mismatches++);
        } while (mismatches <= settings.mismatches() && tally.isEmpty());
        return tally.finish(queries, query, queries.length(query));
    }

    private void findOnStrands(ReadBatch queries, int query, int firstSlot, int mismatches) {
        for (int slot = firstSlot; slot < firstSlot + strands.count(); slot++) {
            if (group[slot].leastMismatches() <= mismatches) {
                finders[mismatches].find(group[slot], tally);
            }
            if (settings.circular()) {
                findAcrossOrigins(queries, query, group[slot].reverse, mismatches);
            }
        }
    }

    private void findAcrossOrigins(ReadBatch queries, int query, boolean reverse, int mismatches) {
        Junctions junctions = locator.junctionsFor(queries.length(query));
        QueryStrand strand = QueryStrand.forIndex(junctions.planner().index(), settings.degenerate());
        load(strand, queries, query, reverse);
        OccurrenceFinder[] across =
                junctionFinders.computeIfAbsent(junctions, key -> findersFor(key.planner(), settings.mismatches()));
        across[mismatches].find(strand, junctions.crossing(strand.length, tally));
    }

    /** Every prefix of a prefix that occurs does too, so the length is found by bisection. */
    private Answer longestPrefix(ReadBatch queries, int query, int slot) {
        int length = (int) Search.firstWhere(1, queries.length(query) + 1L, tried -> {
                    boolean[] occurs = {false};
                    forPrefix(queries, query, (int) tried, slot, (offset, first, end) -> occurs[0] |= first < end);
                    return !occurs[0];
                })
                - 1;
        if (length > 0) {
            forPrefix(
                    queries,
                    query,
                    length,
                    slot,
                    (offset, first, end) -> tally.addRanks(first, end, group[slot].reverse));
        }
        return tally.finish(queries, query, length);
    }

    private void forPrefix(ReadBatch queries, int query, int length, int slot, QueryStrand.SeedAction action) {
        for (int strand = 0; strand < strands.count(); strand++) {
            int start = queries.lettersStart(query);
            group[slot].load(queries.bytes(), start, start + length, strands.isReverse(strand));
            if (group[slot].isPlain()) {
                group[slot].forSeeds(0, length, action);
            }
        }
    }
}
