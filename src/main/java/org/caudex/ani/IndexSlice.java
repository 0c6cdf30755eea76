package org.caudex.ani;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;

/**
 * The part of the {@link SketchIndex} for one range of hashes. One thread uses it for range after range.
 *
 * <p>Each k-mer gets a list of genomes, which they join in their order. A genome that joins a list meets those that
 * are on it. A k-mer is <em>common</em> if most genomes have it. Its list holds those that lack it instead, which keeps
 * the lists short among the isolates of an outbreak.
 */
final class IndexSlice {
    private final List<Sketch> sketches;
    private final Pairing pairing;
    private final SharedKmers shared;

    /** The k-mers of the range are numbered from 0. */
    private final Long2IntOpenHashMap kmerOfHash = new Long2IntOpenHashMap();

    /** Holds the k-mers of one genome after another. */
    private final IntArrayList kmers = new IntArrayList();

    private final int[] genomeStarts;
    private final IntArrayList holderCounts = new IntArrayList();
    private final IntArrayList commonKmers = new IntArrayList();

    // The lists of all k-mers lie in one array.
    private int[] listed = {};
    private int[] listStarts = {};
    private int[] listEnds = {};

    /** Holds the last genome that had each common k-mer. */
    private int[] lastHolders = {};

    IndexSlice(List<Sketch> sketches, Pairing pairing, SharedKmers shared) {
        this.sketches = sketches;
        this.pairing = pairing;
        this.shared = shared;
        genomeStarts = new int[sketches.size() + 1];
    }

    /** Adds the k-mers of a half-open range of hashes to the shared counts. */
    void count(long fromHash, long toHash) {
        kmerOfHash.clear();
        kmers.clear();
        holderCounts.clear();
        for (int genome = 0; genome < sketches.size(); genome++) {
            gather(sketches.get(genome), fromHash, toHash);
            genomeStarts[genome + 1] = kmers.size();
        }
        makeEmptyLists();
        shared.addCommon(commonKmers.size());
        for (int genome = 0; genome < sketches.size(); genome++) {
            SharedKmers.Row row = shared.rowOf(genome);
            synchronized (row) {
                joinListsOfHeld(genome, row);
                joinListsOfLacked(genome, row);
            }
        }
    }

    private void gather(Sketch sketch, long fromHash, long toHash) {
        int sample = fromHash == 0 ? 0 : sketch.countUpTo(fromHash - 1);
        for (; sample < sketch.size() && sketch.hashOf(sample) < toHash; sample = sketch.endOfCopies(sample)) {
            int unused = holderCounts.size();
            kmerOfHash.defaultReturnValue(unused);
            int kmer = kmerOfHash.putIfAbsent(sketch.hashOf(sample), unused);
            if (kmer == unused) {
                holderCounts.add(1);
            } else {
                holderCounts.set(kmer, holderCounts.getInt(kmer) + 1);
            }
            kmers.add(kmer);
        }
    }

    private void makeEmptyLists() {
        if (listed.length < kmers.size()) {
            listed = new int[2 * kmers.size()];
            listStarts = new int[listed.length];
            listEnds = new int[listed.length];
            lastHolders = new int[listed.length];
        }
        commonKmers.clear();
        int start = 0;
        for (int kmer = 0; kmer < holderCounts.size(); kmer++) {
            listStarts[kmer] = start;
            listEnds[kmer] = start;
            start += Math.min(holderCounts.getInt(kmer), sketches.size() - holderCounts.getInt(kmer));
            if (isCommon(kmer)) {
                commonKmers.add(kmer);
                lastHolders[kmer] = -1;
            }
        }
    }

    private boolean isCommon(int kmer) {
        return holderCounts.getInt(kmer) > sketches.size() / 2;
    }

    private void joinListsOfHeld(int genome, SharedKmers.Row row) {
        for (int i = genomeStarts[genome]; i < genomeStarts[genome + 1]; i++) {
            int kmer = kmers.getInt(i);
            if (isCommon(kmer)) {
                lastHolders[kmer] = genome;
            } else {
                join(kmer, genome, row);
            }
        }
    }

    private void joinListsOfLacked(int genome, SharedKmers.Row row) {
        for (int i = 0; i < commonKmers.size(); i++) {
            int kmer = commonKmers.getInt(i);
            if (lastHolders[kmer] != genome) {
                row.lackCommon();
                join(kmer, genome, row);
            }
        }
    }

    private void join(int kmer, int genome, SharedKmers.Row row) {
        if (genome >= pairing.secondStart()) {
            row.meet(listed, listStarts[kmer], listEnds[kmer]);
        }
        if (genome < pairing.firstEnd()) {
            listed[listEnds[kmer]++] = genome;
        }
    }
}
