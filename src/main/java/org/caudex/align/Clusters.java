package org.caudex.align;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.caudex.align.ClusterSettings.Clustering;
import org.caudex.sequence.Runs;

/** Groups the anchors of one strand of a query contig into clusters, by nucmer's rules. */
final class Clusters {
    /** An exact match. Its query position is a strand position. */
    record Match(long reference, long query, int length) {
        long referenceEnd() {
            return reference + length;
        }

        long queryEnd() {
            return query + length;
        }

        /** How many of its first bases do not lie past both of these positions. */
        long overlap(long referenceDone, long queryDone) {
            return Math.max(0, Math.max(referenceDone - reference, queryDone - query));
        }
    }

    private static final int NONE = -1;

    private final List<Match> matches;
    private final Clustering rules;
    private final Runs referenceContigs;

    // For each match, the bases in the best series that ends with it, and the match before it there.
    private final int[] bases;
    private final int[] previous;

    private Clusters(List<Match> matches, Clustering rules, Runs referenceContigs) {
        this.matches = matches;
        this.rules = rules;
        this.referenceContigs = referenceContigs;
        bases = new int[matches.size()];
        previous = new int[matches.size()];
    }

    /** Sorts the matches, and returns the clusters in the order of their starts in the query. */
    static List<List<Match>> of(List<Match> matches, Clustering rules, Runs referenceContigs) {
        Comparator<Match> order = Comparator.comparingLong(Match::query).thenComparingLong(Match::reference);
        matches.sort(order);
        Clusters clusters = new Clusters(matches, rules, referenceContigs);
        clusters.link();
        List<List<Match>> found = clusters.heaviestFirst();
        found.sort(Comparator.comparing(cluster -> cluster.get(0), order));
        return found;
    }

    private void link() {
        for (int i = 0; i < bases.length; i++) {
            bases[i] = matches.get(i).length();
            previous[i] = NONE;
        }
        for (int i = 0; i < bases.length; i++) {
            Match match = matches.get(i);
            long reach = match.queryEnd() + rules.maxGap();
            for (int next = i + 1; next < bases.length && matches.get(next).query() <= reach; next++) {
                int gain = gain(match, matches.get(next));
                if (gain > 0 && bases[i] + gain > bases[next]) {
                    bases[next] = bases[i] + gain;
                    previous[next] = i;
                }
            }
        }
    }

    /** The new bases that the second match brings, or at most 0 if it cannot follow the first. */
    private int gain(Match first, Match second) {
        long gap = second.query() - first.queryEnd();
        long shift = Math.abs(second.reference() - first.referenceEnd() - gap);
        if (shift > Math.max(rules.maxShift(), rules.maxShiftShare() * gap)
                || referenceContigs.atOrAfter(first.reference()) != referenceContigs.atOrAfter(second.reference())) {
            return 0;
        }
        return (int) Math.max(0, second.length() - second.overlap(first.referenceEnd(), first.queryEnd()));
    }

    private List<List<Match>> heaviestFirst() {
        List<Integer> ends = new ArrayList<>();
        for (int i = 0; i < bases.length; i++) {
            if (bases[i] >= rules.minBases()) {
                ends.add(i);
            }
        }
        ends.sort(Comparator.comparingInt(end -> -bases[end]));
        boolean[] taken = new boolean[bases.length];
        List<List<Match>> clusters = new ArrayList<>();
        for (int end : ends) {
            List<Match> cluster = new ArrayList<>();
            int at = end;
            for (; at != NONE && !taken[at]; at = previous[at]) {
                taken[at] = true;
                cluster.add(matches.get(at));
            }
            if (bases[end] - (at == NONE ? 0 : bases[at]) >= rules.minBases()) {
                Collections.reverse(cluster);
                clusters.add(cluster);
            }
        }
        return clusters;
    }
}
