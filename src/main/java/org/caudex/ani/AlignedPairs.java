package org.caudex.ani;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.List;

/** The results of the pairs that were aligned. Any other pair has nothing in common. */
final class AlignedPairs {
    private final Long2ObjectOpenHashMap<PairIdentity> pairs;
    private final long genomes;

    AlignedPairs(List<PairIdentity> aligned, int genomes) {
        this.genomes = genomes;
        pairs = new Long2ObjectOpenHashMap<>(aligned.size());
        for (PairIdentity pair : aligned) {
            pairs.put(keyOf(pair.first(), pair.second()), pair);
        }
    }

    PairIdentity get(int first, int second) {
        PairIdentity pair = pairs.get(keyOf(first, second));
        return pair == null ? PairIdentity.unrelated(first, second) : pair.startingWith(first);
    }

    private long keyOf(int one, int other) {
        return Math.min(one, other) * genomes + Math.max(one, other);
    }
}
