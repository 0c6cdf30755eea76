package org.caudex.locate;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.caudex.index.TextIndex;
import org.caudex.support.KeySorter;
import org.caudex.support.MarkedSet;
import org.jspecify.annotations.Nullable;

/** Collects the occurrences of one query after another: their number, the first few, and their records if asked for. */
final class HitCollector implements OccurrenceFinder.Occurrences {
    /** From this many exact occurrences on, what is kept of them is remembered for the next query of that string. */
    private static final int FREQUENT = 1 << 8;

    private static final int MAX_REMEMBERED_VALUES = 1 << 21;

    private final TextIndex index;
    private final int listed;
    private final @Nullable MarkedSet records;
    private final boolean countsUnlisted;
    private final KeySorter sorter = new KeySorter();
    private long[] hits = {};
    private int hitCount;
    private long count;
    private long lastWantedStart = Long.MAX_VALUE;

    /** For a range of ranks, this holds what is kept of it: its first positions, or one position in each record. */
    private final Map<Long, long[]> summaries = new HashMap<>();

    private int rememberedValues;

    HitCollector(TextIndex index, LocateSettings settings) {
        this.index = index;
        this.listed = settings.listed();
        countsUnlisted = settings.question() != LocateSettings.Question.OCCURRENCES;
        boolean byRecord = settings.question() == LocateSettings.Question.RECORDS;
        this.records = byRecord ? new MarkedSet(index.text().records().count()) : null;
    }

    @Override
    public void add(long hit) {
        count++;
        keep(hit);
    }

    @Override
    public long lastWantedStart() {
        return lastWantedStart;
    }

    private void keep(long hit) {
        if (records != null) {
            records.add(index.text().records().recordAt(KeySorter.key(hit)));
        } else if (KeySorter.key(hit) <= lastWantedStart) {
            if (hitCount == hits.length) {
                hits = LongArrays.grow(hits, hitCount + 1);
            }
            hits[hitCount++] = hit;
            if (hitCount >= 2L * listed) {
                keepFirstHits();
                lastWantedStart = KeySorter.key(hits[listed - 1]);
            }
        }
    }

    /** The sort is stable and the forward strand is searched first, so it leads at equal positions. */
    private void keepFirstHits() {
        sorter.sort(hits, 0, hitCount);
        hitCount = Math.min(listed, hitCount);
    }

    private void keepFirst(LongArrayList entries) {
        sorter.sort(entries.elements(), 0, entries.size());
        entries.size(Math.min(listed, entries.size()));
    }

    @Override
    public void addRanks(long firstRank, long endRank, boolean reverse) {
        count += endRank - firstRank;
        if (endRank - firstRank < (long) listed + FREQUENT) {
            for (long rank = firstRank; rank < endRank; rank++) {
                keep(QueryHits.hit(index.suffixes().get(rank), reverse, 0));
            }
        } else {
            for (long position : summary(firstRank, endRank)) {
                keep(QueryHits.hit(position, reverse, 0));
            }
        }
    }

    private long[] summary(long firstRank, long endRank) {
        if (rememberedValues > MAX_REMEMBERED_VALUES) {
            summaries.clear();
            rememberedValues = 0;
        }
        return summaries.computeIfAbsent(KeySorter.entry(firstRank, endRank), key -> {
            long[] summary = records != null ? recordStarts(firstRank, endRank) : firstPositions(firstRank, endRank);
            rememberedValues += summary.length + FREQUENT / Long.BYTES;
            return summary;
        });
    }

    private long[] recordStarts(long firstRank, long endRank) {
        return IntStream.of(index.recordsAt(firstRank, endRank))
                .mapToLong(index.text().records()::start)
                .toArray();
    }

    private long[] firstPositions(long firstRank, long endRank) {
        LongArrayList first = new LongArrayList();
        for (long rank = firstRank; rank < endRank; rank++) {
            first.add(KeySorter.entry(index.suffixes().get(rank), 0));
            if (first.size() > 2L * listed + FREQUENT) {
                keepFirst(first);
            }
        }
        keepFirst(first);
        return first.longStream().map(KeySorter::key).toArray();
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** Hands over all that was collected, and starts afresh for the next query. */
    void moveTo(QueryHits target) {
        if (hitCount > 1) {
            keepFirstHits();
        }
        target.hits = hits;
        target.hitCount = hitCount;
        target.occurrences = countsUnlisted ? count : hitCount;
        if (records != null) {
            target.records = records.toSortedArray();
            records.clear();
        }
        count = 0;
        hitCount = 0;
        lastWantedStart = Long.MAX_VALUE;
    }
}
