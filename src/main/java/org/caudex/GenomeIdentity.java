package org.caudex;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.caudex.ani.AllPairs;
import org.caudex.ani.PairIdentity;
import org.caudex.concurrent.Workers;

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

    private static AllPairs read(List<Path> files, int threads) {
        List<String> names = files.stream().map(GenomeIndex::nameOf).toList();
        return new AllPairs(GenomeIndex.files(), names, Workers.of(threads));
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
