package org.caudex.suffix;

import java.util.concurrent.atomic.AtomicLong;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.PackedDna;
import org.caudex.support.KeySorter;
import org.caudex.support.Search;
import org.jspecify.annotations.Nullable;

/**
 * Orders the suffixes that agree for longer than the cover's period. Most genomes have so few that comparing them to
 * the end is cheaper than ranking the cover's sample. Once that has used up a linear allowance, {@link CoverRanks}
 * takes over.
 */
final class LongTies implements BucketSorter.Ties {
    private static final int LETTERS_COMPARED_PER_BASE = 96;
    /** Larger groups come from satellites, and would spend the allowance anyway. */
    private static final int MAX_COMPARED_GROUP = 1 << 10;

    private final PackedDna text;
    private final Workers workers;
    private final AtomicLong allowance;
    private volatile @Nullable CoverRanks ranks;

    LongTies(PackedDna text, Workers workers) {
        this.text = text;
        this.workers = workers;
        allowance = new AtomicLong(LETTERS_COMPARED_PER_BASE * text.size());
    }

    @Override
    public void settle(long[] entries, int from, int to) {
        if (ranks != null || to - from > MAX_COMPARED_GROUP || !sortByComparing(entries, from, to)) {
            coverRanks().settle(entries, from, to);
        }
    }

    /** Sorts by stable binary insertion, and returns false if the allowance runs out first. */
    private boolean sortByComparing(long[] entries, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            if (allowance.get() < 0) {
                return false;
            }
            long entry = entries[i];
            int slot = (int) Search.firstWhere(from, i, at -> isBelow(entry, entries[(int) at]));
            System.arraycopy(entries, slot, entries, slot + 1, i - slot);
            entries[slot] = entry;
        }
        return true;
    }

    private boolean isBelow(long entry, long otherEntry) {
        long position = KeySorter.payload(entry) + CoverRanks.TIE_DEPTH;
        long other = KeySorter.payload(otherEntry) + CoverRanks.TIE_DEPTH;
        int shared = text.commonPrefix(position, other, Integer.MAX_VALUE);
        allowance.addAndGet(-((long) shared + CoverRanks.TIE_DEPTH));
        return text.runs().lettersFrom(other + shared) > 0
                && (text.runs().lettersFrom(position + shared) == 0
                        || text.code(position + shared) < text.code(other + shared));
    }

    private CoverRanks coverRanks() {
        CoverRanks ready = ranks;
        return ready != null ? ready : rankCover();
    }

    private synchronized CoverRanks rankCover() {
        if (ranks == null) {
            ranks = new CoverRanks(text, workers);
        }
        return ranks;
    }
}
