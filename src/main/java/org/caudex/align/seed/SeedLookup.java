package org.caudex.align.seed;

import java.util.function.LongConsumer;
import org.caudex.concurrent.Workers;
import org.caudex.index.DnaIndex;
import org.caudex.index.Reference;
import org.caudex.index.search.SeedBatch;
import org.caudex.index.seeds.LandmarkIndex;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.PackedDna;

/**
 * Finds the copies of seeds in the reference, a batch at a time. This is all that the aligner asks of an index. Every
 * seed starts with a purine and a pyrimidine, so an array of only such suffixes gives the same answers as a full one.
 * Each thread needs its own.
 */
public final class SeedLookup {
    static final int CAPACITY = SeedBatch.CAPACITY;

    private final DnaIndex index;
    private final int seedLength;
    private final SeedBatch batch;
    private final long[] words = new long[CAPACITY];

    SeedLookup(DnaIndex index, int seedLength) {
        this.index = index;
        this.seedLength = seedLength;
        batch = new SeedBatch(index);
    }

    /** Returns the reference's own index if it has one, and else sorts as few of its suffixes as will do. */
    public static DnaIndex indexOf(Reference reference, Workers workers) {
        LandmarkIndex sparse =
                reference.hasIndex() ? null : LandmarkIndex.build(reference.dna(), Bases.PER_WORD, workers);
        return sparse == null ? reference.dnaIndex(workers) : sparse.sorted();
    }

    void clear() {
        batch.clear();
    }

    int size() {
        return batch.size();
    }

    /** Adds the seed that a word starts with. Seeds are numbered from 0 as they are added. */
    void add(long word) {
        words[batch.size()] = word;
        batch.add(word, seedLength);
    }

    void search() {
        batch.search();
    }

    /** After the search, returns the number of a seed's copies on the forward strand, counting up to {@code most}. */
    int copies(int seed, int most) {
        if (!batch.occurs(seed)) {
            return 0;
        }
        long first = batch.firstRank(seed);
        int limit = (int) Math.min(most, batch.rankBound(seed) - first);
        int count = 1;
        while (count < limit && startsWith(index.suffixes().get(first + count), words[seed])) {
            count++;
        }
        return count;
    }

    private boolean startsWith(long suffix, long word) {
        PackedDna text = index.text();
        return Bases.shared(text.bases().word(suffix), word) >= seedLength
                && text.runs().lettersFrom(suffix) >= seedLength;
    }

    /** Returns the reference position of one of the {@link #copies}. */
    long position(int seed, int copy) {
        return index.suffixes().get(batch.firstRank(seed) + copy);
    }

    /**
     * Reports up to {@code count} copies of the seed at a start: those that agree with most of the bases from there.
     */
    void longestMatches(PackedBases strand, long start, int length, int count, LongConsumer copies) {
        long above = index.firstRank(strand, start, length);
        long below = above - 1;
        for (int taken = 0; taken < count; taken++) {
            int sharedAbove = index.shared(above, strand, start, length);
            int sharedBelow = index.shared(below, strand, start, length);
            if (Math.max(sharedAbove, sharedBelow) < seedLength) {
                return;
            }
            copies.accept(index.suffixes().get(sharedAbove >= sharedBelow ? above++ : below--));
        }
    }
}
