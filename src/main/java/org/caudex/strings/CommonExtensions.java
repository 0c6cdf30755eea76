package org.caudex.strings;

import org.caudex.CaudexException;
import org.caudex.concurrent.Workers;
import org.caudex.index.TextIndex;
import org.caudex.sequence.Text;
import org.caudex.suffix.LcpArray;
import org.caudex.suffix.SortAlgorithm;
import org.caudex.support.IntArray;
import org.caudex.support.Quantities;
import org.caudex.support.RangeMinimum;

/** Tells in constant time how far two suffixes agree, which is the least LCP value between their ranks. */
public final class CommonExtensions {
    private final Text text;
    private final LcpArray lcp;
    private final IntArray ranks;
    private final RangeMinimum minima;

    public CommonExtensions(TextIndex index, Workers workers) {
        if (index.size() > SortAlgorithm.MAX_SYMBOLS) {
            throw new CaudexException(
                    "lce takes at most " + Quantities.grouped(SortAlgorithm.MAX_SYMBOLS) + " letters");
        }
        text = index.text();
        lcp = index.lcp(workers);
        ranks = SuffixRanks.of(index, workers);
        minima = new RangeMinimum((int) index.size(), lcp::get);
    }

    public int length(long position, long other) {
        int room = Math.min(text.runs().lettersFrom(position), text.runs().lettersFrom(other));
        if (room == 0 || position == other) {
            return room;
        }
        int rank = (int) ranks.get(position);
        int otherRank = (int) ranks.get(other);
        return lcp.get(minima.placeOfMinimum(Math.min(rank, otherRank) + 1, Math.max(rank, otherRank) + 1));
    }
}
