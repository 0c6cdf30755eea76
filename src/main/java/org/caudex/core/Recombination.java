package org.caudex.core;

import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;

/**
 * Finds the stretches in which the SNPs of two genomes are far denser than in the rest of that pair.
 *
 * <ol>
 *   <li>The pair's own rate comes from the gap between SNPs that the median site lies in, which imports hardly change.
 *   <li>A stretch scores the log of how much likelier its SNPs are at ten times that rate, or at one in a kilobase.
 *   <li>Each stretch of highest score that chance would not give is dropped, from its first SNP to its last.
 * </ol>
 */
final class Recombination {
    private static final int MIN_SNPS = 3;
    private static final int DENSITY_RATIO = 10;
    private static final double MIN_IMPORT_RATE = 0.001;

    /** At a rate r, half of all sites lie in gaps longer than this over r. */
    private static final double MEDIAN_GAP = 1.678;

    /** A stretch must be e to this power likelier than chance would make the best one. */
    private static final double MIN_EVIDENCE = 5;

    record Dropped(int snps, long sites) {
        static final Dropped NOTHING = new Dropped(0, 0);
    }

    private Recombination() {}

    /** The SNPs are in order, as offsets among the compared sites. */
    static Dropped find(LongList snps, long sites) {
        if (snps.size() < MIN_SNPS) {
            return Dropped.NOTHING;
        }
        double rate = MEDIAN_GAP / medianGap(snps, sites);
        double importRate = Math.max(MIN_IMPORT_RATE, DENSITY_RATIO * rate);
        double perSnp = Math.log(importRate / rate);
        double threshold = Math.log(snps.size()) + MIN_EVIDENCE;
        int droppedSnps = 0;
        long droppedSites = 0;
        for (int first = 0; first < snps.size(); first++) {
            double score = 0;
            double best = 0;
            int last = first;
            for (int next = first + 1; next < snps.size() && score >= Math.max(0, best - threshold); next++) {
                score += perSnp - (importRate - rate) * (snps.getLong(next) - snps.getLong(next - 1));
                last = score > best ? next : last;
                best = Math.max(best, score);
            }
            if (best >= threshold && last - first + 1 >= MIN_SNPS) {
                droppedSnps += last - first + 1;
                droppedSites += snps.getLong(last) - snps.getLong(first) + 1;
            }
            first = last;
        }
        return new Dropped(droppedSnps, droppedSites);
    }

    private static long medianGap(LongList snps, long sites) {
        long[] gaps = new long[snps.size() + 1];
        for (int i = 0; i < gaps.length; i++) {
            gaps[i] = (i < snps.size() ? snps.getLong(i) : sites) - (i > 0 ? snps.getLong(i - 1) : 0);
        }
        Arrays.sort(gaps);
        int median = gaps.length - 1;
        for (long covered = gaps[median]; 2 * covered < sites; covered += gaps[median]) {
            median--;
        }
        return gaps[median];
    }
}
