package org.caudex.suffix;

import java.util.function.Supplier;
import org.caudex.support.IntArray;
import org.caudex.support.KeySorter;
import org.caudex.support.Pages;

/** Receives a suffix array in order, from one thread at a time. */
public interface SuffixSink {
    /** Each {@link KeySorter} entry has a suffix's position as payload, and its LCP byte, if asked for, as key. */
    void accept(long firstRank, long[] entries, int from, int to);

    static SuffixSink into(Supplier<IntArray> suffixes) {
        return (firstRank, entries, from, to) -> suffixes.get().setAll(firstRank, entries, from, to);
    }

    static SuffixSink lcpInto(Pages bytes) {
        return (firstRank, entries, from, to) -> {
            for (int i = from; i < to; i++) {
                bytes.set(firstRank + i - from, (int) KeySorter.key(entries[i]));
            }
        };
    }

    default SuffixSink andThen(SuffixSink next) {
        return (firstRank, entries, from, to) -> {
            accept(firstRank, entries, from, to);
            next.accept(firstRank, entries, from, to);
        };
    }
}
