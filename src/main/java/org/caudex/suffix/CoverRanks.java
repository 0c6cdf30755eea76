package org.caudex.suffix;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.PackedDna;
import org.caudex.support.Heap;
import org.caudex.support.KeySorter;

/**
 * The ranks of the suffixes that the {@link DifferenceCover} samples, among themselves. They order, in constant time,
 * any two suffixes that agree in more bases than the cover's period.
 *
 * <p>The samples are first sorted by just over a period of bases, which names them. The names of samples a period apart
 * spell the suffixes in larger letters, and DC3 sorts that text. A unique name settles every comparison that reaches
 * it, so DC3 is given only the tied names and the one after each stretch of them: in a genome, a small share.
 */
final class CoverRanks implements BucketSorter.Ties {
    /** This is one more than the period, so that a tied suffix still has a base a period on. */
    static final int TIE_DEPTH = DifferenceCover.PERIOD + 1;

    private static final int MIN_SIZE_FOR_RUNS = 1 << 8;

    /** These are indexed by sample number. Until DC3 has run, tied samples share the lowest of their ranks. */
    private final int[] ranks;

    CoverRanks(PackedDna text, Workers workers) {
        ranks = new int[DifferenceCover.samplesBefore(text.size())];
        boolean[] tied = new boolean[ranks.length];
        rankByPeriod(text, workers, tied);
        Heap.reclaim((long) Long.BYTES * ranks.length);
        rankTied(tied);
    }

    private void rankByPeriod(PackedDna text, Workers workers, boolean[] tied) {
        SuffixBuckets buckets = new SuffixBuckets(text, DifferenceCover.SAMPLES, ranks.length, workers);
        long[] sorted = new long[(int) buckets.total()];
        BucketSorter.Ties shareRank = (entries, from, to) -> {
            for (int i = from; i < to; i++) {
                int sample = DifferenceCover.samplesBefore(KeySorter.payload(entries[i]));
                tied[sample] = true;
                ranks[sample] = from;
            }
        };
        buckets.sortAll(sorted, shareRank, () -> (bucket, from, to) -> rankUntied(sorted, from, to, tied));
    }

    private void rankUntied(long[] sorted, int from, int to, boolean[] tied) {
        for (int rank = from; rank < to; rank++) {
            int sample = DifferenceCover.samplesBefore(KeySorter.payload(sorted[rank]));
            if (!tied[sample]) {
                ranks[sample] = rank;
            }
        }
    }

    private void rankTied(boolean[] tied) {
        int[] samples = tiedStretches(tied);
        int[] names = new int[samples.length];
        int distinct = nameDensely(samples, names);
        int previousName = -1;
        int earlierTies = 0;
        for (int index : Dc3.sort(names, distinct)) {
            earlierTies = names[index] == previousName ? earlierTies + 1 : 0;
            previousName = names[index];
            ranks[samples[index]] += earlierTies;
        }
    }

    /** Lists each stretch of tied samples a period apart, with the untied one that ends it. */
    private static int[] tiedStretches(boolean[] tied) {
        IntArrayList samples = new IntArrayList();
        for (int first = 0; first < tied.length; first++) {
            if (tied[first] && (first < DifferenceCover.SIZE || !tied[first - DifferenceCover.SIZE])) {
                int sample = first;
                for (; tied[sample]; sample += DifferenceCover.SIZE) {
                    samples.add(sample);
                }
                samples.add(sample);
            }
        }
        return samples.toIntArray();
    }

    private int nameDensely(int[] samples, int[] names) {
        long[] byRank = new long[samples.length];
        Arrays.setAll(byRank, index -> KeySorter.entry(ranks[samples[index]], index));
        new KeySorter().sort(byRank, 0, byRank.length);
        int distinct = 0;
        for (int i = 0; i < byRank.length; i++) {
            if (i == 0 || KeySorter.key(byRank[i]) != KeySorter.key(byRank[i - 1])) {
                distinct++;
            }
            names[(int) byRank[i]] = distinct - 1;
        }
        return distinct;
    }

    @Override
    public void settle(long[] entries, int from, int to) {
        // In periodic text, position order is already the suffix order or its reverse.
        int direction = Integer.signum(compare(entries[from], entries[from + 1]));
        int end = from + 2;
        while (end < to && Integer.signum(compare(entries[end - 1], entries[end])) == direction) {
            end++;
        }
        if (end < to) {
            sort(entries, from, to);
        } else if (direction > 0) {
            LongArrays.reverse(entries, from, to);
        }
    }

    private void sort(long[] entries, int from, int to) {
        if (to - from < MIN_SIZE_FOR_RUNS) {
            LongArrays.quickSort(entries, from, to, this::compare);
            return;
        }
        long[] group = Arrays.copyOfRange(entries, from, to);
        sortIntoRuns(group);
        LongArrays.mergeSort(group, this::compare);
        System.arraycopy(group, 0, entries, from, group.length);
    }

    /**
     * Suffixes equally far from their next sample sort by its rank alone. That leaves a few dozen runs to be merged.
     */
    private void sortIntoRuns(long[] group) {
        KeySorter sorter = new KeySorter();
        for (int i = 0; i < group.length; i++) {
            long position = KeySorter.payload(group[i]);
            group[i] = KeySorter.entry(ranks[DifferenceCover.samplesBefore(position)], position);
        }
        sorter.sort(group, 0, group.length);
        for (int i = 0; i < group.length; i++) {
            long position = KeySorter.payload(group[i]);
            group[i] = KeySorter.entry(DifferenceCover.distanceToSample(position), position);
        }
        sorter.sort(group, 0, group.length);
    }

    private int compare(long entry, long otherEntry) {
        long position = KeySorter.payload(entry);
        long other = KeySorter.payload(otherEntry);
        int shift = DifferenceCover.shift(position, other);
        return ranks[DifferenceCover.samplesBefore(position + shift)]
                - ranks[DifferenceCover.samplesBefore(other + shift)];
    }
}
