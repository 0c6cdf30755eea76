package org.caudex.index;

import java.util.function.Supplier;
import org.caudex.concurrent.Background;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.PackedDna;
import org.caudex.suffix.LcpArray;
import org.caudex.suffix.PrefixTable;
import org.caudex.suffix.SortAlgorithm;
import org.caudex.suffix.SuffixSink;
import org.caudex.suffix.SuffixTables;
import org.caudex.support.Heap;
import org.caudex.support.IntArray;
import org.caudex.support.Pages;
import org.jspecify.annotations.Nullable;

/** DNA with its suffix array, ready to be searched. It is the same whether built here or mapped, and thread-safe. */
public final class DnaIndex implements TextIndex {
    private final PackedDna text;
    private final IntArray suffixes;
    private final PrefixTable prefixes;
    private final @Nullable Supplier<LcpArray> storedLcp;
    private @Nullable LcpArray lcp;

    public DnaIndex(PackedDna text, IntArray suffixes, PrefixTable prefixes, @Nullable Supplier<LcpArray> storedLcp) {
        this.text = text;
        this.suffixes = suffixes;
        this.prefixes = prefixes;
        this.storedLcp = storedLcp;
    }

    public static DnaIndex build(PackedDna text, Workers workers) {
        long size = text.runs().letterCount();
        int maxPartSize = MemoryPlan.maxPartSize(text, Integer.BYTES);
        Supplier<IntArray> suffixes = allocateAside(size, workers);
        SuffixTables tables = SuffixTables.prefixesOnly(text);
        SortAlgorithm.AUTO.stream(text, maxPartSize, workers, tables, SuffixSink.into(suffixes));
        Heap.reclaim(size);
        return new DnaIndex(text, suffixes.get(), tables.prefixTable(workers), null);
    }

    static DnaIndex buildWithLcp(PackedDna text, Workers workers) {
        long size = text.runs().letterCount();
        int maxPartSize = MemoryPlan.maxPartSize(text, Integer.BYTES + 1);
        // Jobs on the LCP array read suffixes so often that one plain array is worth the wait for it.
        Supplier<IntArray> suffixes = allocateAside(size, Workers.of(1));
        Pages lcpBytes = Pages.allocate(size, Pages.DEFAULT_SHIFT);
        SuffixTables tables = SuffixTables.all(text);
        SortAlgorithm.AUTO.stream(
                text, maxPartSize, workers, tables, SuffixSink.into(suffixes).andThen(SuffixSink.lcpInto(lcpBytes)));
        Heap.reclaim(size);
        return new DnaIndex(
                text,
                suffixes.get(),
                tables.prefixTable(workers),
                () -> new LcpArray(text, suffixes.get(), lcpBytes, tables.longLcpValues()));
    }

    private static Supplier<IntArray> allocateAside(long size, Workers workers) {
        return Background.allocate(size * Integer.BYTES, () -> IntArray.allocate(size, workers));
    }

    /**
     * Returns this index with as much of it on the heap as fits into so many bytes: the bases, or the tables too.
     * Random reads are faster there than in a mapped file, because the heap has huge pages and plain arrays.
     */
    public DnaIndex copiedToHeap(long maxBytes) {
        long basesBytes = text.size() / 4;
        long tableBytes = (size() + prefixes.starts().size()) * Integer.BYTES;
        if (basesBytes + tableBytes <= maxBytes) {
            return new DnaIndex(
                    text.onHeap(),
                    suffixes.onHeap(),
                    new PrefixTable(prefixes.starts().onHeap()),
                    storedLcp);
        }
        return basesBytes <= maxBytes ? new DnaIndex(text.onHeap(), suffixes, prefixes, storedLcp) : this;
    }

    @Override
    public PackedDna text() {
        return text;
    }

    @Override
    public IntArray suffixes() {
        return suffixes;
    }

    public PrefixTable prefixes() {
        return prefixes;
    }

    @Override
    public synchronized LcpArray lcp(Workers workers) {
        if (lcp == null) {
            lcp = storedLcp != null ? storedLcp.get() : LcpArray.build(text, suffixes, workers);
        }
        return lcp;
    }

    /** Returns how many of a query's bases the suffix of a rank starts with, or 0 for a rank outside the array. */
    public int shared(long rank, PackedBases query, long position, int length) {
        return rank < 0 || rank >= size() ? 0 : text.commonPrefix(suffixes.get(rank), query, position, length);
    }

    /** Returns the first rank whose suffix starts with the query or sorts after it. */
    public long firstRank(PackedBases query, long position, int length) {
        return search(query, position, length, prefixes.low(query.word(position), length), false);
    }

    /** Returns a rank whose suffix shares most with the query. */
    public long longestMatchRank(PackedBases query, long position, int length) {
        long rank = firstRank(query, position, length);
        int shared = shared(rank, query, position, length);
        boolean below = shared < length && rank > 0 && shared(rank - 1, query, position, length) >= shared;
        return below ? rank - 1 : rank;
    }

    public boolean contains(PackedBases query, long position, int length) {
        return shared(firstRank(query, position, length), query, position, length) == length;
    }

    /** Returns the {@link #firstRank} for a caller who knows that it is not below {@code low}. */
    public long firstRankFrom(long low, PackedBases query, long position, int length) {
        return search(query, position, length, low, false);
    }

    /** Returns the {@link #firstRank} for a caller who knows that it is from {@code low} to {@code high}. */
    public long firstRankWithin(long low, long high, PackedBases query, long position, int length) {
        return search(query, position, length, low, high, false);
    }

    /** Returns the end of the ranks, from {@code first} on, whose suffixes start with the query. */
    public long endRank(long first, PackedBases query, long position, int length) {
        return search(query, position, length, first, true);
    }

    private long search(PackedBases query, long position, int length, long from, boolean pastMatches) {
        return search(query, position, length, from, prefixes.high(query.word(position), length), pastMatches);
    }

    /** Binary search that does not compare again what both bounds share with the query (Manber and Myers 1993). */
    private long search(PackedBases query, long position, int length, long from, long to, boolean pastMatches) {
        long low = from;
        long high = to;
        int sharedLow = 0;
        int sharedHigh = 0;
        while (low < high) {
            long middle = (low + high) >>> 1;
            long suffix = suffixes.get(middle);
            int known = Math.min(sharedLow, sharedHigh);
            int limit = Math.min(length, text.runs().lettersFrom(suffix));
            int shared = known + text.bases().commonPrefix(suffix + known, query, position + known, limit - known);
            boolean below = shared == length
                    ? pastMatches
                    : shared == limit || text.code(suffix + shared) < query.code(position + shared);
            if (below) {
                low = middle + 1;
                sharedLow = shared;
            } else {
                high = middle;
                sharedHigh = shared;
            }
        }
        return low;
    }
}
