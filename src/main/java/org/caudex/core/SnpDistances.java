package org.caudex.core;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import org.caudex.concurrent.Workers;
import org.caudex.support.PositionSet;

/**
 * For each pair of some genomes, the positions at which both are called, and those of them at which their bases differ.
 */
public final class SnpDistances {
    /** This is the distance of two genomes that have too little in common to have one. */
    public static final int UNKNOWN = -1;

    // Row i of these has an entry for each genome up to i.
    private final int[][] snps;
    private final long[][] compared;

    /**
     * @param called for each genome, the positions that count
     * @param rareBases as {@link RareBases} gives them
     */
    SnpDistances(
            List<PositionSet> called,
            List<long[]> rareBases,
            long minCompared,
            boolean dropsRecombination,
            Workers workers) {
        snps = new int[called.size()][];
        compared = new long[called.size()][];
        workers.forEach(called.size(), () -> {
            PairWalk walk = new PairWalk();
            return task -> {
                // The long rows come first, so that the threads end together.
                int first = called.size() - 1 - task;
                snps[first] = new int[first + 1];
                compared[first] = new long[first + 1];
                for (int second = 0; second <= first; second++) {
                    walk.compare(called.get(first), rareBases.get(first), called.get(second), rareBases.get(second));
                    Recombination.Dropped dropped = dropsRecombination && walk.sites >= minCompared
                            ? Recombination.find(walk.differences, walk.sites)
                            : Recombination.Dropped.NOTHING;
                    snps[first][second] = walk.sites < minCompared ? UNKNOWN : walk.differences.size() - dropped.snps();
                    compared[first][second] = walk.sites - dropped.sites();
                }
            };
        });
    }

    public int count() {
        return snps.length;
    }

    /** Returns the number of SNPs, or {@link #UNKNOWN}. */
    public int between(int first, int second) {
        return snps[Math.max(first, second)][Math.min(first, second)];
    }

    public long sitesCompared(int first, int second) {
        return compared[Math.max(first, second)][Math.min(first, second)];
    }

    /** Returns the first of the other genomes with the least distance, or -1 if none has a distance. */
    public int closestTo(int genome) {
        int closest = -1;
        for (int other = 0; other < count(); other++) {
            int distance = between(genome, other);
            if (other != genome && distance != UNKNOWN && (closest < 0 || distance < between(genome, closest))) {
                closest = other;
            }
        }
        return closest;
    }

    /** Walks the stretches that are called in both of two genomes. */
    private static final class PairWalk {
        /** Each difference is given by the number of compared sites before it. */
        final LongArrayList differences = new LongArrayList();

        long sites;
        private int nextOfFirst;
        private int nextOfSecond;

        void compare(PositionSet first, long[] rareOfFirst, PositionSet second, long[] rareOfSecond) {
            differences.clear();
            sites = 0;
            nextOfFirst = 0;
            nextOfSecond = 0;
            long nextRare = 0;
            for (int i = 0, j = 0; i < first.count() && j < second.count(); ) {
                long from = Math.max(first.start(i), second.start(j));
                long to = Math.min(first.end(i), second.end(j));
                if (nextRare < to) {
                    nextRare = addDifferences(rareOfFirst, rareOfSecond, from, to);
                }
                sites += Math.max(0, to - from);
                i += first.end(i) == to ? 1 : 0;
                j += second.end(j) == to ? 1 : 0;
            }
        }

        /** Passes the rare bases before {@code to}, and returns the position of the next one. */
        private long addDifferences(long[] first, long[] second, long from, long to) {
            while (true) {
                long one = nextOfFirst < first.length ? first[nextOfFirst] : Long.MAX_VALUE;
                long other = nextOfSecond < second.length ? second[nextOfSecond] : Long.MAX_VALUE;
                long position = GenomeCalls.positionOf(Math.min(one, other));
                if (position >= to) {
                    return position;
                }
                if (position >= from && one != other) {
                    differences.add(sites + position - from);
                }
                nextOfFirst += GenomeCalls.positionOf(one) == position ? 1 : 0;
                nextOfSecond += GenomeCalls.positionOf(other) == position ? 1 : 0;
            }
        }
    }
}
