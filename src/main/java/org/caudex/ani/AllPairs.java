package org.caudex.ani;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.caudex.concurrent.Workers;
import org.caudex.io.Inputs;
import org.caudex.support.GarbageLimit;

/** Aligns pairs of genomes, with one large index in memory at a time. The larger genome of a pair is its reference. */
public final class AllPairs {
    /** At most this many bases stay in memory, which is 128 MB. */
    private static final long MAX_KEPT_BASES = 1L << 29;

    /** A smaller reference has too little work to share. Each thread takes batches of its pairs, with its own index. */
    private static final int MIN_SHARED_REFERENCE = 500_000;

    // A batch is large enough to pay for its index, and small enough that every thread gets several.
    private static final int MIN_BATCH = 8;
    private static final int MAX_BATCH = 256;
    private static final int BATCHES_PER_THREAD = 4;

    /** The content decides which genome is the reference, so the order of the files cannot change a value. */
    private static final Comparator<SketchedGenome> REFERENCE_FIRST = Comparator.<SketchedGenome>comparingLong(
                    genome -> -genome.sketch().bases())
            .thenComparingLong(genome -> genome.sketch().fingerprint())
            .thenComparing(SketchedGenome::file);

    private final SketchedGenome[] genomes;
    private final Workers workers;
    private final GarbageLimit garbage = new GarbageLimit();

    @SuppressWarnings("ArrayRecordComponent") // Batches are never compared.
    private record Batch(int reference, int[] queries) {}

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
            garbage.enforce();
        });
        genomes = read;
    }

    /** Compares every pair once, in the order of the files. */
    public List<PairIdentity> all() {
        return compare(genomes.length, 0, (long) genomes.length * (genomes.length - 1) / 2);
    }

    /** Compares each of the first {@code count} genomes with each of the others, in the order of the files. */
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
        List<Batch> batches = new ArrayList<>();
        int batchSize = (int) Math.max(MIN_BATCH, Math.min(MAX_BATCH, total / BATCHES_PER_THREAD / workers.threads()));
        for (int rank = 0; rank < ranked.size(); rank++) {
            int reference = ranked.get(rank);
            int[] queries = ranked.subList(rank + 1, ranked.size()).stream()
                    .mapToInt(Integer::intValue)
                    .filter(query -> Math.min(reference, query) < firstEnd && Math.max(reference, query) >= secondStart)
                    .toArray();
            if (genomes[reference].sketch().bases() < MIN_SHARED_REFERENCE) {
                for (int from = 0; from < queries.length; from += batchSize) {
                    int to = Math.min(queries.length, from + batchSize);
                    batches.add(new Batch(reference, Arrays.copyOfRange(queries, from, to)));
                }
            } else if (queries.length > 0) {
                pairs.addAll(new ReferencePairs(genomes, reference, workers, garbage).compare(queries));
            }
        }
        pairs.addAll(compareSideBySide(batches));
        pairs.replaceAll(PairIdentity::inListOrder);
        pairs.sort(Comparator.comparingInt(PairIdentity::first).thenComparingInt(PairIdentity::second));
        return pairs;
    }

    private List<PairIdentity> compareSideBySide(List<Batch> batches) {
        Workers alone = new Workers(1, workers.progress());
        List<PairIdentity> pairs = Collections.synchronizedList(new ArrayList<>());
        workers.forEach(batches.size(), () -> number -> {
            Batch batch = batches.get(number);
            pairs.addAll(new ReferencePairs(genomes, batch.reference(), alone, garbage).compare(batch.queries()));
        });
        return pairs;
    }
}
