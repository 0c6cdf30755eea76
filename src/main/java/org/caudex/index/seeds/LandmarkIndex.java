package org.caudex.index.seeds;

import java.util.Arrays;
import java.util.function.Supplier;
import org.caudex.concurrent.Background;
import org.caudex.concurrent.Workers;
import org.caudex.index.DnaIndex;
import org.caudex.index.MemoryPlan;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedDna;
import org.caudex.suffix.BucketSink;
import org.caudex.suffix.LandmarkSorter;
import org.caudex.suffix.Landmarks;
import org.caudex.suffix.PrefixTable;
import org.caudex.support.IntArray;
import org.caudex.support.KeySorter;
import org.jspecify.annotations.Nullable;

/**
 * A suffix array of only the {@link Landmarks}, for matches of a least length. Beside each suffix it keeps its
 * {@link Flanks}, so a search seldom has to look at the text.
 */
public final class LandmarkIndex {
    /** A text with a larger share of landmarks is mostly simple repeats, and needs a full index anyway. */
    private static final double MAX_DENSITY = 0.4;

    /** At 12 bytes a landmark, this is enough for the densest index, or for a full one in its place. */
    private static final int MAX_BYTES_PER_BASE = 6;

    private static final int MIN_PREFIX_LENGTH = 2;
    private static final int BLOCK_SIZE = 1 << 9;

    private final PackedDna text;
    private final int prefixLength;

    /** These are by rank. A spare one at the end lets a search touch the end of any range. */
    private final long[] flanks;

    private final int[] suffixes;
    private final int[] prefixStarts;
    private final DnaIndex sorted;

    private LandmarkIndex(PackedDna text, int prefixLength, LandmarkSorter sorter) {
        this.text = text;
        this.prefixLength = prefixLength;
        int size = (int) sorter.count();
        int prefixes = 1 << 2 * prefixLength;
        Supplier<int[][]> tables = Background.allocate(
                (long) Integer.BYTES * size, () -> new int[][] {new int[size], new int[prefixes + 1]});
        flanks = new long[size + 1];
        suffixes = tables.get()[0];
        prefixStarts = tables.get()[1];
        prefixStarts[prefixes] = size;
        sorted = new DnaIndex(
                text, IntArray.wrap(suffixes, size), new PrefixTable(IntArray.wrap(prefixStarts, prefixes + 1)), null);
    }

    /** Returns null if the matches are too short for it to pay, the text too simple or the heap too small. */
    public static @Nullable LandmarkIndex build(PackedDna text, int minLength, Workers workers) {
        long letters = text.runs().letterCount();
        int wantedLength = Math.max(MIN_PREFIX_LENGTH, PrefixTable.lengthFor(letters));
        int prefixLength = Math.min(wantedLength, minLength - Landmarks.REACH);
        if (minLength < Landmarks.REACH + Landmarks.SPAN
                || prefixLength < wantedLength - 1
                || !MemoryPlan.fitsHeap(text, MAX_BYTES_PER_BASE)) {
            return null;
        }
        LandmarkSorter sorter = new LandmarkSorter(text, workers);
        if (sorter.count() > MAX_DENSITY * letters || sorter.isLopsided()) {
            return null;
        }
        LandmarkIndex index = new LandmarkIndex(text, prefixLength, sorter);
        sorter.sort(index.flanks, () -> index.new Filler(sorter.bucketPrefixLength()));
        return index;
    }

    public int prefixLength() {
        return prefixLength;
    }

    /** Returns the suffixes for searching. They are not all of the text's, so it has no LCP array. */
    public DnaIndex sorted() {
        return sorted;
    }

    public long flanks(int rank) {
        return flanks[rank];
    }

    /**
     * Goes from a rank towards {@code end} in steps of 1 or -1, as long as the flanks equal the wanted ones under the
     * right mask but not under the left one. Returns the rank at which it stops.
     */
    public int skipWhileOnlyRightFits(int from, int step, int end, long wanted, long leftMask, long rightMask) {
        long[] all = flanks;
        int rank = from;
        while (rank != end && ((all[rank] ^ wanted) & rightMask) == 0 && ((all[rank] ^ wanted) & leftMask) != 0) {
            rank += step;
        }
        return rank;
    }

    long[] flanks() {
        return flanks;
    }

    int[] prefixStarts() {
        return prefixStarts;
    }

    /** Turns the sorter's entries into flanks in place, and fills the other tables from them. */
    private final class Filler implements BucketSink {
        private final int prefixesPerBucket;
        private final long[] positions = new long[BLOCK_SIZE];
        private final long[] fetched = new long[BLOCK_SIZE];

        Filler(int bucketPrefixLength) {
            prefixesPerBucket = 1 << 2 * (prefixLength - bucketPrefixLength);
        }

        @Override
        public void accept(int bucket, int from, int to) {
            int firstPrefix = bucket * prefixesPerBucket;
            Arrays.fill(prefixStarts, firstPrefix, firstPrefix + prefixesPerBucket, to);
            // The blocks go backwards, so that the first rank of each prefix is written last.
            for (int end = to; end > from; end -= BLOCK_SIZE) {
                int first = Math.max(from, end - BLOCK_SIZE);
                loadBlock(first, end - first);
                fillBlock(first, end - first);
            }
            if (from < to) {
                fillAbsentPrefixes(firstPrefix, to);
            }
        }

        private void loadBlock(int first, int count) {
            for (int i = 0; i < count; i++) {
                positions[i] = KeySorter.payload(flanks[first + i]);
                suffixes[first + i] = (int) positions[i];
            }
            // This only brings the text into the cache.
            text.bases().gather(positions, count, fetched);
        }

        private void fillBlock(int first, int count) {
            int span = Flanks.LEFT_BASES + prefixLength + Flanks.RIGHT_BASES;
            for (int i = count - 1; i >= 0; i--) {
                long position = positions[i];
                if (position >= Flanks.LEFT_BASES && text.runs().lettersFrom(position - Flanks.LEFT_BASES) >= span) {
                    long around = Flanks.wordAround(text.bases(), position);
                    flanks[first + i] = Flanks.of(around, text.bases().word(position + prefixLength));
                    prefixStarts[Flanks.prefix(around, prefixLength)] = first + i;
                } else {
                    fillCut(first + i, position);
                }
            }
        }

        /** Bases past the end of a run count as A, as they do in the order of the suffixes. */
        private void fillCut(int rank, long position) {
            int letters = text.runs().lettersFrom(position);
            int inPrefix = Math.min(prefixLength, letters);
            long after = text.bases().word(position + inPrefix) & Flanks.rightMask(letters - inPrefix);
            flanks[rank] = Flanks.of(Flanks.wordAround(text.bases(), position), after) | Flanks.CUT;
            prefixStarts[(int) ((text.bases().word(position) & Bases.mask(inPrefix)) >>> -2 * prefixLength)] = rank;
        }

        /** A prefix that no suffix has starts where the next one does. */
        private void fillAbsentPrefixes(int firstPrefix, int bucketEnd) {
            int start = bucketEnd;
            for (int prefix = firstPrefix + prefixesPerBucket - 1; prefix >= firstPrefix; prefix--) {
                start = Math.min(start, prefixStarts[prefix]);
                prefixStarts[prefix] = start;
            }
        }
    }
}
