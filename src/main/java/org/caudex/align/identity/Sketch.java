package org.caudex.align.identity;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Runs;

/**
 * A sample of a genome's 21-mers: those whose hash lies under a ceiling, on either strand. Two genomes sample the same
 * k-mers of what they share, wherever it lies, so a small plasmid shows beside large unrelated chromosomes.
 */
final class Sketch {
    private static final int K = 21;

    /** Large genomes keep one k-mer in so many. Small ones keep more, to reach the wanted size. */
    private static final int MAX_SPACING = 64;

    private static final int WANTED_SIZE = 1 << 15;

    /** Two unrelated genomes of 5 Mb share 0.2 samples by chance, and 2 kb in common give 31. */
    private static final int MIN_SHARED = 5;

    /** At 80% identity, 0.9% of 21-mers are intact. Half of so many samples then give 27 shared ones. */
    private static final int MIN_SAMPLES_TO_JUDGE = 6000;

    private final long bases;
    private final long spacing;
    private final long[] hashes;
    private final long fingerprint;

    Sketch(PackedDna genome) {
        Runs runs = genome.runs();
        PackedBases packed = genome.bases();
        bases = runs.letterCount();
        spacing = Math.max(1, Math.min(MAX_SPACING, bases / WANTED_SIZE));
        long ceiling = Long.MAX_VALUE / spacing;
        LongStream.Builder sample = LongStream.builder();
        long digest = 0;
        for (int run = 0; run < runs.count(); run++) {
            long lastStart = runs.end(run) - K;
            for (long at = runs.start(run); at <= lastStart; at++) {
                long kmer = packed.word(at) & Bases.mask(K);
                long hash = hash(Math.min(kmer, Bases.reverseComplement(kmer, K)));
                digest = 31 * digest + (hash ^ kmer);
                if (hash <= ceiling) {
                    sample.add(hash);
                }
            }
        }
        fingerprint = digest;
        hashes = sortedDistinct(sample.build().toArray());
    }

    /** Not negative. The multipliers are those of SplitMix64. */
    private static long hash(long kmer) {
        long mixed = (kmer ^ (kmer >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return (mixed ^ (mixed >>> 31)) >>> 1;
    }

    private static long[] sortedDistinct(long[] values) {
        Arrays.sort(values);
        int kept = 0;
        for (long value : values) {
            if (kept == 0 || value != values[kept - 1]) {
                values[kept++] = value;
            }
        }
        return Arrays.copyOf(values, kept);
    }

    long bases() {
        return bases;
    }

    /** A hash of all k-mers in their order, which ranks genomes of one size by their content. */
    long fingerprint() {
        return fingerprint;
    }

    /** False only if the samples are large enough to show that the genomes share next to nothing. */
    boolean mayAlignWith(Sketch other) {
        long commonSpacing = Math.max(spacing, other.spacing);
        return Math.min(samplesAt(commonSpacing), other.samplesAt(commonSpacing)) < MIN_SAMPLES_TO_JUDGE
                || sharesEnough(other.hashes);
    }

    private int samplesAt(long widerSpacing) {
        int found = Arrays.binarySearch(hashes, Long.MAX_VALUE / widerSpacing);
        return found < 0 ? -found - 1 : found + 1;
    }

    private boolean sharesEnough(long[] others) {
        int shared = 0;
        int mine = 0;
        int theirs = 0;
        while (mine < hashes.length && theirs < others.length && shared < MIN_SHARED) {
            int order = Long.compare(hashes[mine], others[theirs]);
            shared += order == 0 ? 1 : 0;
            mine += order <= 0 ? 1 : 0;
            theirs += order >= 0 ? 1 : 0;
        }
        return shared >= MIN_SHARED;
    }
}
