package org.caudex.align.identity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.caudex.align.AlignSettings;
import org.caudex.align.Aligner;
import org.caudex.index.Reference;
import org.caudex.io.Inputs;
import org.caudex.support.Workers;

/** Aligns pairs of genomes, with one index in memory at a time. The larger genome of a pair is its reference. */
public final class AllPairs {
    /** So many bases stay in memory at most, which is 128 MB. */
    private static final long MAX_KEPT_BASES = 1L << 29;

    /** With so many queries for each thread, a thread takes whole queries. Fewer are each shared by all threads. */
    private static final int QUERIES_PER_THREAD = 4;

    /** Content decides, so that the order of the files cannot change a value. */
    private static final Comparator<SketchedGenome> REFERENCE_FIRST = Comparator.<SketchedGenome>comparingLong(
                    genome -> -genome.sketch().bases())
            .thenComparingLong(genome -> genome.sketch().fingerprint())
            .thenComparing(SketchedGenome::file);

    private final SketchedGenome[] genomes;
    private final Workers workers;

    /** Reads every file, so a bad one is reported before any is aligned. */
    public AllPairs(Inputs inputs, List<String> files, Workers workers) {
        // Four bases take a byte, so the kept ones fill an eighth of a small heap.
        this(
                inputs,
                files,
                workers,
                Math.min(MAX_KEPT_BASES, Runtime.getRuntime().maxMemory() / 2));
    }

    AllPairs(Inputs inputs, List<String> files, Workers workers, long keptBases) {
        this.workers = workers;
        SketchedGenome[] read = new SketchedGenome[files.size()];
        AtomicLong room = new AtomicLong(keptBases);
        workers.progress().begin("reading genomes", files.size());
        workers.forEach(files.size(), () -> file -> {
            read[file] = new SketchedGenome(inputs, files.get(file), room);
            workers.progress().advance(1);
        });
        genomes = read;
    }

    /** Every pair once, in the order of the files. */
    public List<PairIdentity> all() {
        return compare(genomes.length, 0, (long) genomes.length * (genomes.length - 1) / 2);
    }

    /** Each of the first {@code count} genomes with each of the others, in the order of the files. */
    public List<PairIdentity> firstAgainstRest(int count) {
        return compare(count, count, (long) count * (genomes.length - count));
    }

    /** Takes the pairs whose lower number is below {@code firstEnd} and whose higher is from {@code secondStart}. */
    private List<PairIdentity> compare(int firstEnd, int secondStart, long total) {
        workers.progress().begin("aligning pairs", total);
        List<Integer> ranked = IntStream.range(0, genomes.length)
                .boxed()
                .sorted(Comparator.comparing(number -> genomes[number], REFERENCE_FIRST))
                .toList();
        List<PairIdentity> pairs = new ArrayList<>();
        for (int rank = 0; rank < ranked.size(); rank++) {
            int reference = ranked.get(rank);
            int[] queries = ranked.subList(rank + 1, ranked.size()).stream()
                    .mapToInt(Integer::intValue)
                    .filter(query -> Math.min(reference, query) < firstEnd && Math.max(reference, query) >= secondStart)
                    .toArray();
            pairs.addAll(align(reference, worthAligning(reference, queries, pairs)));
        }
        pairs.replaceAll(PairIdentity::inListOrder);
        pairs.sort(Comparator.comparingInt(PairIdentity::first).thenComparingInt(PairIdentity::second));
        return pairs;
    }

    /** Adds the other queries to the pairs, as unrelated. */
    private List<Integer> worthAligning(int reference, int[] queries, List<PairIdentity> pairs) {
        boolean[] worth = new boolean[queries.length];
        Sketch sketch = genomes[reference].sketch();
        workers.forEach(queries.length, () -> i -> worth[i] = sketch.mayAlignWith(genomes[queries[i]].sketch()));
        List<Integer> kept = new ArrayList<>();
        for (int i = 0; i < queries.length; i++) {
            if (worth[i]) {
                kept.add(queries[i]);
            } else {
                pairs.add(PairIdentity.unrelated(reference, queries[i]));
                workers.progress().advance(1);
            }
        }
        return kept;
    }

    private List<PairIdentity> align(int reference, List<Integer> queries) {
        if (queries.isEmpty()) {
            return List.of();
        }
        // These workers report no progress, since the bar counts pairs.
        Workers all = Workers.of(workers.threads());
        Workers one = Workers.of(1);
        boolean many = queries.size() >= QUERIES_PER_THREAD * (long) workers.threads();
        Reference indexed = genomes[reference].open();
        indexed.dnaIndex(all);
        Aligner aligner = new Aligner(indexed, AlignSettings.DEFAULT, many ? one : all);
        PairIdentity[] pairs = new PairIdentity[queries.size()];
        (many ? all : one).forEach(pairs.length, () -> i -> {
            int query = queries.get(i);
            pairs[i] = PairIdentity.of(
                    reference, query, aligner.align(genomes[query].open().dna()));
            workers.progress().advance(1);
        });
        return Arrays.asList(pairs);
    }
}
