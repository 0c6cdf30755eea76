package org.caudex.ani;

import java.util.stream.IntStream;

/**
 * Which genomes of a list may be paired: a pair's lower number is below {@code firstEnd}, and its higher number is at
 * least {@code secondStart}.
 */
record Pairing(int genomes, int firstEnd, int secondStart) {
    interface PairAction {
        void accept(int first, int second);
    }

    static Pairing all(int genomes) {
        return new Pairing(genomes, genomes, 0);
    }

    static Pairing firstAgainstRest(int count, int genomes) {
        return new Pairing(genomes, count, count);
    }

    /** Visits every pair once, in the order of the genomes. */
    void forEachPair(PairAction action) {
        for (int first = 0; first < firstEnd; first++) {
            for (int second = Math.max(first + 1, secondStart); second < genomes; second++) {
                action.accept(first, second);
            }
        }
    }

    /** Returns the number of a genome's partners below it. They are the lowest numbers of all. */
    int earlierPartners(int genome) {
        return genome < secondStart ? 0 : Math.min(genome, firstEnd);
    }

    /** Returns all partners of one of the first genomes, in their order. */
    IntStream partnersOf(int first) {
        return IntStream.range(secondStart, genomes).filter(other -> other != first);
    }
}
