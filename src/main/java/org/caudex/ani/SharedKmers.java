package org.caudex.ani;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/** The number of distinct k-mers that the sketches of each pair share. {@link IndexSlice} adds them up. */
final class SharedKmers {
    private final Row[] rows;
    private final AtomicInteger common = new AtomicInteger();

    /** The counts of one genome. A thread holds the row's lock while it changes them. */
    static final class Row {
        /** Holds, for each earlier partner, the rare k-mers that both have and the common ones that both lack. */
        private final int[] meetings;

        private int lackedCommon;

        private Row(int earlierPartners) {
            meetings = new int[earlierPartners];
        }

        void meet(int[] genomes, int from, int to) {
            for (int i = from; i < to; i++) {
                meetings[genomes[i]]++;
            }
        }

        void lackCommon() {
            lackedCommon++;
        }
    }

    SharedKmers(Pairing pairing) {
        rows = new Row[pairing.genomes()];
        Arrays.setAll(rows, genome -> new Row(pairing.earlierPartners(genome)));
    }

    Row rowOf(int genome) {
        return rows[genome];
    }

    void addCommon(int kmers) {
        common.addAndGet(kmers);
    }

    /** A common k-mer that both genomes lack is subtracted twice, and their meeting gives one back. */
    int between(int one, int other) {
        int meetings = rows[Math.max(one, other)].meetings[Math.min(one, other)];
        return common.get() - rows[one].lackedCommon - rows[other].lackedCommon + meetings;
    }
}
