package org.caudex.suffix;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.IntBuffer;
import java.util.Objects;
import org.caudex.concurrent.OrderedPipeline;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Text;
import org.caudex.support.IntArray;
import org.caudex.support.KeySorter;
import org.jspecify.annotations.Nullable;

/** The tables that are filled in passing while a suffix array streams by: LCP values and the prefix table. */
public final class SuffixTables {
    private static final int SLICE_SIZE = 1 << 15;

    private final Text text;
    private final @Nullable LcpBuilder lcp;
    private final PrefixTable.@Nullable Builder prefixes;

    private SuffixTables(Text text, @Nullable LcpBuilder lcp, PrefixTable.@Nullable Builder prefixes) {
        this.text = text;
        this.lcp = lcp;
        this.prefixes = prefixes;
    }

    public static SuffixTables lcpOnly(Text text) {
        return new SuffixTables(text, new LcpBuilder(text), null);
    }

    public static SuffixTables prefixesOnly(PackedDna text) {
        return new SuffixTables(text, null, new PrefixTable.Builder(text.runs().letterCount()));
    }

    public static SuffixTables all(PackedDna text) {
        return new SuffixTables(
                text, new LcpBuilder(text), new PrefixTable.Builder(text.runs().letterCount()));
    }

    /** The text's last position holds no letter, so it stands for the empty suffix before the first. */
    long emptySuffix() {
        return text.size() - 1;
    }

    /** Any thread may call this, with blocks in any order. It may replace the keys of the block's entries. */
    void add(SuffixBlock block, long[] entries, int from) {
        if (prefixes != null) {
            prefixes.add(block);
        }
        if (lcp != null) {
            lcp.add(block, entries, from);
        }
    }

    /** Fills the tables from an array that is sorted already, and hands that array to the sink. */
    void addAll(IntArray suffixes, Workers workers, SuffixSink sink) {
        record Entries(long firstRank, LongArrayList values) {}
        OrderedPipeline.<OrderedPipeline.Slice, Entries>run(
                workers.threads(),
                OrderedPipeline.slices(suffixes.size(), SLICE_SIZE),
                () -> (slice, early) ->
                        new Entries(slice.from(), LongArrayList.wrap(addSlice(suffixes, slice.from(), slice.to()))),
                entries -> sink.accept(
                        entries.firstRank(),
                        entries.values().elements(),
                        0,
                        entries.values().size()));
    }

    private long[] addSlice(IntArray suffixes, long from, long to) {
        long[] entries = new long[(int) (to - from)];
        suffixes.copyTo(from, entries, 0, entries.length);
        SuffixBlock block = new SuffixBlock();
        long previous = from == 0 ? emptySuffix() : suffixes.get(from - 1);
        for (int start = 0; start < entries.length; start += block.size) {
            block.gather(text, previous, entries, start, Math.min(SuffixBlock.CAPACITY, entries.length - start));
            block.firstRank = from + start;
            add(block, entries, start);
            previous = KeySorter.payload(entries[start + block.size - 1]);
        }
        return entries;
    }

    /** Call this once the whole array has passed. */
    public PrefixTable prefixTable(Workers workers) {
        return Objects.requireNonNull(prefixes).build(workers);
    }

    /**
     * Hands the prefix table out piece by piece, so that it can be written while the sort goes on. A sink calls this
     * with its latest suffix, and gets the entries that have become final since its last call.
     */
    public IntBuffer takePrefixesUpTo(long suffix) {
        long[] word = new long[1];
        text.gatherWords(new long[] {suffix}, 1, word, new int[1]);
        return Objects.requireNonNull(prefixes).takeUpTo(word[0]);
    }

    /** Returns the last piece of the prefix table, once the whole array has passed. */
    public IntBuffer takeRemainingPrefixes() {
        return Objects.requireNonNull(prefixes).takeRest();
    }

    public LcpArray.LongValues longLcpValues() {
        return Objects.requireNonNull(lcp).longValues();
    }
}
