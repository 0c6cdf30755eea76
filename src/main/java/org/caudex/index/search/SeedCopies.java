package org.caudex.index.search;

import org.caudex.index.DnaIndex;
import org.caudex.sequence.Bases;

/** Lists where a seed occurs, in groups that grow, so that one copy costs little and the misses of many overlap. */
public final class SeedCopies {
    private static final int FIRST_GROUP = 2;
    private static final int MAX_GROUP = 128;

    private final DnaIndex index;
    private final long[] positions = new long[MAX_GROUP];
    private final long[] words = new long[MAX_GROUP];
    private final int[] lengths = new int[MAX_GROUP];
    private long rank;
    private long seed;
    private int seedLength;
    private int groupSize;

    public SeedCopies(DnaIndex index) {
        this.index = index;
    }

    /** Starts at the seed's first rank. The seed is the first {@code length} bases of the word. */
    public void start(long firstRank, long word, int length) {
        rank = firstRank;
        seed = word;
        seedLength = length;
        groupSize = FIRST_GROUP;
    }

    /** Fetches the next copies, and returns how many there are. It returns 0 after the last. */
    public int next() {
        int fetched = (int) Math.min(groupSize, index.size() - rank);
        index.suffixes().copyTo(rank, positions, 0, fetched);
        index.text().gatherWords(positions, fetched, words, lengths);
        int count = 0;
        while (count < fetched && Math.min(lengths[count], Bases.shared(words[count], seed)) >= seedLength) {
            count++;
        }
        rank += count;
        groupSize = count < fetched ? 0 : Math.min(MAX_GROUP, 4 * groupSize);
        return count;
    }

    public long position(int copy) {
        return positions[copy];
    }
}
