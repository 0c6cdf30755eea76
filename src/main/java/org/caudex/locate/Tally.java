package org.caudex.locate;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.caudex.index.TextIndex;
import org.caudex.io.reads.ReadBatch;
import org.caudex.support.KeySorter;
import org.caudex.support.MarkedSet;
import org.jspecify.annotations.Nullable;

/** Collects the occurrences of one query after another: their number, the first few, and their records if asked for. */
final class Tally implements OccurrenceFinder.Occurrences {
    /** From this many exact occurrences on, what is kept of them is remembered for the next query of that string. */
    private static final int FREQUENT = 1 << 8;

    private static final int MAX_REMEMBERED_VALUES = 1 << 21;

    private final TextIndex index;
    private final int listed;
    private final @Nullable MarkedSet records;
    private final LongArrayList hits = new LongArrayList();
    private final KeySorter sorter = new KeySorter();
    private long count;

    /** By first rank over end rank: the first positions, or one in each record. */
    private final Map<Long, long[]> digests = new HashMap<>();

    private int rememberedValues;

    Tally(TextIndex index, LocateSettings settings) {
        this.index = index;
        this.listed = settings.listed();
        boolean byRecord = settings.question() == LocateSettings.Question.RECORDS;
        this.records = byRecord ? new MarkedSet(index.text().records().count()) : null;
    }

    @Override
    public void add(long position, boolean reverse, int mismatches) {
        count++;
        keep(position, reverse, mismatches);
    }

    private void keep(long position, boolean reverse, int mismatches) {
        if (records != null) {
            records.add(index.text().records().recordAt(position));
            return;
        }
        hits.add(Answer.hit(position, reverse, mismatches));
        if (hits.size() > 2L * listed + FREQUENT) {
            keepFirst(hits);
        }
    }

    /** The sort is stable and the forward strand is searched first, so it leads at equal positions. */
    private void keepFirst(LongArrayList entries) {
        sorter.sort(entries.elements(), 0, entries.size());
        entries.size(Math.min(listed, entries.size()));
    }

    @Override
    public void addRanks(long firstRank, long endRank, boolean reverse) {
        count += endRank - firstRank;
        if (endRank - firstRank < (long) listed + FREQUENT) {
            for (long rank = firstRank; rank < endRank; rank++) {
                keep(index.suffixes().get(rank), reverse, 0);
            }
        } else {
            for (long position : digest(firstRank, endRank)) {
                keep(position, reverse, 0);
            }
        }
    }

    private long[] digest(long firstRank, long endRank) {
        if (rememberedValues > MAX_REMEMBERED_VALUES) {
            digests.clear();
            rememberedValues = 0;
        }
        return digests.computeIfAbsent(KeySorter.entry(firstRank, endRank), key -> {
            long[] digest = records != null ? recordStarts(firstRank, endRank) : firstPositions(firstRank, endRank);
            rememberedValues += digest.length + FREQUENT / Long.BYTES;
            return digest;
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

    /** Empties the tally. */
    Answer finish(ReadBatch queries, int query, int length) {
        keepFirst(hits);
        int[] holders = records == null ? IntArrays.EMPTY_ARRAY : records.toSortedArray();
        Answer answer = new Answer(queries, query, length, count, hits.toLongArray(), holders);
        count = 0;
        hits.clear();
        if (records != null) {
            records.clear();
        }
        return answer;
    }
}
