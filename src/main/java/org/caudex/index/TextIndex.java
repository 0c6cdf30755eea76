package org.caudex.index;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Records;
import org.caudex.sequence.Text;
import org.caudex.suffix.Dc3;
import org.caudex.suffix.LcpArray;
import org.caudex.suffix.SortAlgorithm;
import org.caudex.support.IntArray;

/** A text of any alphabet with its suffix and LCP arrays. Safe to share between threads. */
public interface TextIndex {
    Text text();

    IntArray suffixes();

    /** Most searches do without it, so an index that was built in memory may compute it on first use. */
    LcpArray lcp(Workers workers);

    /** Returns the number of suffixes. */
    default long size() {
        return suffixes().size();
    }

    /** Returns the records that hold the suffixes of a range of ranks, each once. */
    default int[] recordsAt(long firstRank, long endRank) {
        Records records = text().records();
        IntOpenHashSet found = new IntOpenHashSet();
        for (long rank = firstRank; rank < endRank && found.size() < records.count(); rank++) {
            found.add(records.recordAt(suffixes().get(rank)));
        }
        return found.toIntArray();
    }

    /** With {@code withLcp}, the LCP array is filled during the sort, which is cheaper than afterwards. */
    static TextIndex build(Text text, boolean withLcp, Workers workers) {
        if (text instanceof PackedDna dna) {
            return withLcp ? DnaIndex.buildWithLcp(dna, workers) : DnaIndex.build(dna, workers);
        }
        MemoryPlan.requireHeap((Dc3.BYTES_PER_SYMBOL + 2L) * text.size());
        workers.progress().begin("sorting", 0);
        IntArray suffixes = SortAlgorithm.DC3.sortSymbols(text);
        return new Plain(text, suffixes, LcpArray.build(text, suffixes, workers));
    }

    /** The index of protein or text, which has no prefix table. */
    record Plain(Text text, IntArray suffixes, LcpArray lcpArray) implements TextIndex {
        @Override
        public LcpArray lcp(Workers workers) {
            return lcpArray;
        }
    }
}
