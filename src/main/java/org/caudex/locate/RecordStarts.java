package org.caudex.locate;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.caudex.index.TextIndex;
import org.caudex.sequence.Records;
import org.caudex.sequence.Text;
import org.caudex.support.Search;

/** Finds the records that start with a query, by binary search among the records sorted by their letters. */
final class RecordStarts {
    private final Text text;
    private final long[] starts;

    RecordStarts(TextIndex index) {
        text = index.text();
        Records records = text.records();
        starts = LongStream.range(0, index.size())
                .map(index.suffixes()::get)
                .filter(suffix -> records.start(records.recordAt(suffix)) == suffix)
                .toArray();
    }

    /** Finds the records that start with the longest prefix of the query that starts any. */
    void find(QueryStrand query, QueryHits found) {
        int place = (int) Search.firstWhere(0, starts.length, at -> !isBelow(query, starts[(int) at]));
        int length = Math.max(shared(query, place - 1), shared(query, place));
        int[] records = IntArrays.EMPTY_ARRAY;
        if (length > 0) {
            int first = (int) Search.firstWhere(0, place, at -> shared(query, (int) at) == length);
            int end = (int) Search.firstWhere(place, starts.length, at -> shared(query, (int) at) < length);
            records = Arrays.stream(starts, first, end)
                    .mapToInt(text.records()::recordAt)
                    .sorted()
                    .toArray();
        }
        found.length = length;
        found.occurrences = records.length;
        found.records = records;
    }

    private int shared(QueryStrand query, int place) {
        return place < 0 || place == starts.length ? 0 : query.sharedAt(starts[place]);
    }

    private boolean isBelow(QueryStrand query, long start) {
        int shared = query.sharedAt(start);
        return shared < query.length
                && (shared == text.runs().lettersFrom(start) || text.code(start + shared) < query.code(shared));
    }
}
