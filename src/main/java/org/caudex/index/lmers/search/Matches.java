package org.caudex.index.lmers.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;

/** A list of exact matches between the runs of a query and the text, each given as a range of l-mers. */
final class Matches {
    private final IntArrayList runs = new IntArrayList();
    private final IntArrayList queryStarts = new IntArrayList();
    private final IntArrayList lmerCounts = new IntArrayList();
    private final LongArrayList textStarts = new LongArrayList();
    private final BitSet reversed = new BitSet();

    void clear() {
        runs.clear();
        queryStarts.clear();
        lmerCounts.clear();
        textStarts.clear();
    }

    void add(int run, int queryStart, int lmerCount, long textStart, boolean reverse) {
        reversed.set(size(), reverse);
        runs.add(run);
        queryStarts.add(queryStart);
        lmerCounts.add(lmerCount);
        textStarts.add(textStart);
    }

    int size() {
        return runs.size();
    }

    int run(int match) {
        return runs.getInt(match);
    }

    long textStart(int match) {
        return textStarts.getLong(match);
    }

    /** Returns the text position just past the start of the last l-mer. */
    long textEnd(int match) {
        return textStart(match) + lmerCounts.getInt(match);
    }

    /** Marks the query's l-mers that match those of a range of the text, which must overlap the match. */
    void markInQuery(int match, long from, long to, Marks target) {
        long start = Math.max(from, textStart(match));
        long end = Math.min(to, textEnd(match));
        long offset = reversed.get(match) ? textEnd(match) - end : start - textStart(match);
        int first = queryStarts.getInt(match) + (int) offset;
        target.set(first, first + (int) (end - start));
    }
}
