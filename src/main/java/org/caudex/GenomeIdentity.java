package org.caudex;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.caudex.ani.AllPairs;
import org.caudex.ani.PairIdentity;
import org.caudex.concurrent.Workers;
import org.caudex.index.GenomeSource;

/**
 * The average nucleotide identity of two genomes, as the command {@code ani} reports it. Bad input and failed reads
 * throw {@link CaudexException}.
 *
 * @param identity from 0 to 1; empty if the genomes have nothing in common
 * @param firstAligned the fraction of the first genome that aligns
 * @param secondAligned the fraction of the second genome that aligns
 */
public record GenomeIdentity(
        Path first, Path second, OptionalDouble identity, double firstAligned, double secondAligned) {

    /** Compares every pair of the sequence or index files once, in their order, on all cores. */
    public static List<GenomeIdentity> ofAllPairs(List<Path> files) {
        return ofAllPairs(files, Runtime.getRuntime().availableProcessors());
    }

    /** Compares every pair once, on this many threads. */
    public static List<GenomeIdentity> ofAllPairs(List<Path> files, int threads) {
        return of(files, read(files, threads).all());
    }

    /** Compares each of the files with each of the others, as {@code --against} does, on all cores. */
    public static List<GenomeIdentity> against(List<Path> files, List<Path> others) {
        return against(files, others, Runtime.getRuntime().availableProcessors());
    }

    /** Compares each of the files with each of the others, on this many threads. */
    public static List<GenomeIdentity> against(List<Path> files, List<Path> others, int threads) {
        List<Path> all = Stream.concat(files.stream(), others.stream()).toList();
        return of(all, read(all, threads).firstAgainstRest(files.size()));
    }

    /**
     * Compares each file with the {@code top} others that its sketch puts closest, as {@code --top} does, on all cores.
     * Each file in turn is the first of its pairs, which stand closest first.
     */
    public static List<GenomeIdentity> closest(List<Path> files, int top) {
        return closest(files, top, Runtime.getRuntime().availableProcessors());
    }

    /** Compares each file with its closest, on this many threads. */
    public static List<GenomeIdentity> closest(List<Path> files, int top, int threads) {
        requirePositive(top);
        return of(files, read(files, threads).closest(top, PairIdentity.DEFAULT_MIN_ALIGNED));
    }

    /** Compares each of the files with the {@code top} closest of the others, on all cores. */
    public static List<GenomeIdentity> closestAmong(List<Path> files, List<Path> others, int top) {
        return closestAmong(files, others, top, Runtime.getRuntime().availableProcessors());
    }

    /** Compares each of the files with the closest of the others, on this many threads. */
    public static List<GenomeIdentity> closestAmong(List<Path> files, List<Path> others, int top, int threads) {
        requirePositive(top);
        List<Path> all = Stream.concat(files.stream(), others.stream()).toList();
        return of(all, read(all, threads).closestAmongRest(files.size(), top, PairIdentity.DEFAULT_MIN_ALIGNED));
    }

    private static void requirePositive(int top) {
        if (top < 1) {
            throw new IllegalArgumentException("top must be at least 1, not " + top);
        }
    }

    private static AllPairs read(List<Path> files, int threads) {
        List<GenomeSource> sources = files.stream()
                .map(GenomeIndex::nameOf)
                .map(file -> new GenomeSource(file, file, null))
                .toList();
        return new AllPairs(GenomeIndex.files(), sources, Workers.of(threads));
    }

    private static List<GenomeIdentity> of(List<Path> files, List<PairIdentity> pairs) {
        return pairs.stream()
                .map(pair -> new GenomeIdentity(
                        files.get(pair.first()),
                        files.get(pair.second()),
                        pair.aligns() ? OptionalDouble.of(pair.identity()) : OptionalDouble.empty(),
                        pair.firstAligned(),
                        pair.secondAligned()))
                .toList();
    }
}
