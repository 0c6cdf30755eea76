package org.caudex.ani;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Runs;

/**
 * A sample of a genome's 21-mers: those whose hash lies under a ceiling, on either strand. Two genomes sample the same
 * k-mers of what they share, wherever it lies, so a small plasmid shows beside large unrelated chromosomes.
 *
 * <p>A sample is a long: the 42 bits of its hash, and below them 21 bits for the cell of the genome in which it lies.
 */
final class Sketch {
    /** A cell is 2,048 positions. */
    static final int CELL_SHIFT = 11;

    private static final int CELL_BITS = Integer.SIZE - CELL_SHIFT;
    private static final int K = 21;
    private static final int HASH_BITS = 2 * K;
    private static final long MAX_HASH = (1L << HASH_BITS) - 1;

    /** Large genomes keep one k-mer in 64. Small ones keep more, to reach the wanted size. */
    private static final int MAX_SPACING = 64;

    private static final int WANTED_SIZE = 1 << 15;

    /** A k-mer with more copies is left out: unrelated genomes share such simple repeats all over. */
    private static final int MAX_COPIES = 32;

    /** One call hashes this many k-mers, since the JVM optimizes a frequent call sooner than one long loop. */
    private static final int BLOCK = 1 << 10;

    private final long bases;
    private final int cells;
    private final int spacing;
    private final long ceiling;
    private final long[] samples;

    /** Holds the number of distinct k-mers that would be left at each spacing. */
    private final int[] kmersAtSpacing;

    private long fingerprint;

    Sketch(PackedDna genome) {
        Runs runs = genome.runs();
        bases = runs.letterCount();
        cells = (int) (genome.size() >>> CELL_SHIFT) + 1;
        spacing = (int) Math.max(1, Math.min(MAX_SPACING, bases / WANTED_SIZE));
        ceiling = MAX_HASH / spacing;
        LongArrayList taken = new LongArrayList();
        for (int run = 0; run < runs.count(); run++) {
            long startsEnd = runs.end(run) - K + 1;
            for (long from = runs.start(run); from < startsEnd; from += BLOCK) {
                take(genome.bases(), from, (int) Math.min(BLOCK, startsEnd - from), taken);
            }
        }
        samples = sortedWithoutRepeats(taken.toLongArray());
        kmersAtSpacing = countKmersAtSpacings(samples);
    }

    private void take(PackedBases packed, long from, int count, LongArrayList taken) {
        long digest = fingerprint;
        for (int i = 0; i < count; i++) {
            long word = packed.word(from + i);
            long kmer = word >>> (Long.SIZE - HASH_BITS);
            long hash = hash(Math.min(kmer, Bases.reverseComplement(word) & MAX_HASH));
            digest = 31 * digest + (hash ^ kmer);
            if (hash <= ceiling) {
                taken.add((hash << CELL_BITS) | ((from + i) >>> CELL_SHIFT));
            }
        }
        fingerprint = digest;
    }

    /** Each step can be undone, so no two k-mers have one hash. The multipliers are those of SplitMix64. */
    private static long hash(long kmer) {
        long mixed = (~kmer * 0xBF58476D1CE4E5B9L) & MAX_HASH;
        return ((mixed ^ (mixed >>> K)) * 0x94D049BB133111EBL) & MAX_HASH;
    }

    private static long[] sortedWithoutRepeats(long[] values) {
        Arrays.sort(values);
        int kept = 0;
        int from = 0;
        while (from < values.length) {
            int to = endOfCopies(values, from);
            for (int copy = from; copy < to && to - from <= MAX_COPIES; copy++) {
                values[kept++] = values[copy];
            }
            from = to;
        }
        return Arrays.copyOf(values, kept);
    }

    /** Returns the first later sample of another k-mer, or the size. */
    int endOfCopies(int sample) {
        return endOfCopies(samples, sample);
    }

    private static int endOfCopies(long[] sorted, int first) {
        int end = first + 1;
        while (end < sorted.length && sorted[end] >>> CELL_BITS == sorted[first] >>> CELL_BITS) {
            end++;
        }
        return end;
    }

    private static int[] countKmersAtSpacings(long[] sorted) {
        int[] counts = new int[MAX_SPACING + 1];
        int sample = 0;
        int kmers = 0;
        for (int wider = MAX_SPACING; wider >= 1; wider--) {
            long highest = MAX_HASH / wider;
            while (sample < sorted.length && sorted[sample] >>> CELL_BITS <= highest) {
                sample = endOfCopies(sorted, sample);
                kmers++;
            }
            counts[wider] = kmers;
        }
        return counts;
    }

    /** Returns the share of the k-mers of two genomes that both have, judged at the wider of their spacings. */
    double jaccard(Sketch other, int shared) {
        int wider = Math.max(spacing, other.spacing);
        return (double) shared / (kmersAtSpacing[wider] + other.kmersAtSpacing[wider] - shared);
    }

    long bases() {
        return bases;
    }

    int cells() {
        return cells;
    }

    /** Returns a hash of all k-mers in their order, which ranks genomes of one size by their content. */
    long fingerprint() {
        return fingerprint;
    }

    /** Returns the highest hash that is sampled. */
    long ceiling() {
        return ceiling;
    }

    /** Samples are numbered from 0 in the order of their hashes. */
    int size() {
        return samples.length;
    }

    long hashOf(int sample) {
        return samples[sample] >>> CELL_BITS;
    }

    int cellOf(int sample) {
        return (int) samples[sample] & ((1 << CELL_BITS) - 1);
    }

    /** Returns the number of samples whose hash is at most this. */
    int countUpTo(long hash) {
        if (hash >= ceiling) {
            return samples.length;
        }
        long highest = (hash << CELL_BITS) | ((1 << CELL_BITS) - 1);
        int found = Arrays.binarySearch(samples, highest);
        int count = found < 0 ? ~found : found;
        while (count < samples.length && samples[count] == highest) {
            count++;
        }
        return count;
    }
}
