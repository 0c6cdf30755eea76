package org.caudex.locate;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.caudex.index.DnaIndex;
import org.caudex.io.reads.ReadBatch;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.Strands;
import org.caudex.support.IntArray;

/**
 * Searches for a group of reads at once. An occurrence with k mismatches matches one of k + 1 pieces of the read
 * exactly, so the copies of the pieces are the candidates. Each stage runs over all pieces or all candidates in a short
 * loop, so that the cache misses overlap.
 *
 * <p>It gives a query up, for {@link OccurrenceFinder} to search, if it has a letter other than A, C, G and T, if its
 * pieces are too short or too frequent, or if it may match across an N. Each thread needs its own.
 */
final class PigeonholeSearch {
    static final int GROUP_SIZE = 128;

    private static final int MAX_SEEDS = GROUP_SIZE * 2 * (LocateSettings.MAX_MISMATCHES + 1);
    private static final int CANDIDATES_AT_ONCE = 512;
    /** A piece must be so long that a random text of the index's size has at most this many copies of it. */
    private static final int MAX_CHANCE_COPIES = 16;
    /** With more copies, it is faster to take a query's exact occurrences as a range of ranks, unchecked. */
    private static final int MAX_EXACT_CANDIDATES = 256;
    /** This bounds the hits that a group holds. */
    private static final int MAX_CANDIDATES = 4096;

    private final DnaIndex index;
    private final Strands strands;
    private final int minPieceLength;
    private final PackedQueries queries = new PackedQueries(GROUP_SIZE);
    private final SeedRanges ranges;

    /** The mismatches that the search under way allows. */
    private int allowed;
    /** The queries that take part in the search under way. */
    private final int[] active = new int[GROUP_SIZE];

    /** For each query, the mismatches that its last finished search allowed, and where that search's hits lie. */
    private final int[] searchedWith = new int[GROUP_SIZE];

    private final int[] hitCounts = new int[GROUP_SIZE];
    private final int[] hitEnds = new int[GROUP_SIZE];
    private final LongArrayList hits = new LongArrayList();

    /** A seed is the start of a piece. For each: its query, strand and offset, and that strand's first 32 bases. */
    private final int[] seedQueries = new int[MAX_SEEDS];

    private final boolean[] seedIsReverse = new boolean[MAX_SEEDS];
    private final int[] seedOffsets = new int[MAX_SEEDS];
    private final long[] heads = new long[MAX_SEEDS];
    private final long[] headMasks = new long[MAX_SEEDS];

    /** For each candidate: its seed, and where the query would start in the text. */
    private final int[] candidateSeeds = new int[CANDIDATES_AT_ONCE + MAX_CANDIDATES];

    private final long[] places = new long[candidateSeeds.length];
    private final long[] textWords = new long[candidateSeeds.length];
    private int candidateCount;

    PigeonholeSearch(DnaIndex index, Strands strands) {
        this.index = index;
        this.strands = strands;
        ranges = new SeedRanges(index, MAX_SEEDS);
        int length = 1;
        while (index.size() >> 2 * length > MAX_CHANCE_COPIES) {
            length++;
        }
        minPieceLength = length;
    }

    /**
     * Searches for {@code count} queries of a batch, which it numbers from 0. It allows {@code least} mismatches, and
     * then one more each time, up to {@code most}, for the queries that have no hit yet.
     */
    void search(ReadBatch batch, int first, int count, int least, int most) {
        queries.load(batch, first, count);
        hits.clear();
        for (int query = 0; query < count; query++) {
            searchedWith[query] = least - 1;
            hitCounts[query] = 0;
        }
        for (allowed = least; allowed <= most; allowed++) {
            int activeCount = addSeeds(count);
            ranges.search();
            for (int i = 0; i < activeCount; i++) {
                addCandidates(active[i], i * strands.count() * (allowed + 1));
            }
            checkCandidates();
        }
    }

    /** Passes on a query's hits with so many mismatches allowed. Returns false if it gave the query up before that. */
    boolean report(int query, int mismatches, OccurrenceFinder.Occurrences found) {
        if (mismatches == searchedWith[query]) {
            for (int i = hitEnds[query] - hitCounts[query]; i < hitEnds[query]; i++) {
                found.add(hits.getLong(i));
            }
        }
        return mismatches <= searchedWith[query];
    }

    boolean hasOnlyBases(int query) {
        return queries.length(query) > 0;
    }

    /** Chooses the active queries and adds their seeds. Returns how many queries are active. */
    private int addSeeds(int count) {
        ranges.clear();
        int activeCount = 0;
        for (int query = 0; query < count; query++) {
            boolean wanted = searchedWith[query] == allowed - 1 && hitCounts[query] == 0;
            if (wanted && queries.length(query) >= minPieceLength * (allowed + 1)) {
                active[activeCount++] = query;
                for (int strand = 0; strand < strands.count(); strand++) {
                    addSeedsOfStrand(query, strands.isReverse(strand));
                }
            }
        }
        return activeCount;
    }

    private void addSeedsOfStrand(int query, boolean reverse) {
        long start = queries.start(query, reverse);
        int length = queries.length(query);
        int pieceLength = pieceLength(query);
        long head = queries.bases().word(start);
        for (int piece = 0; piece <= allowed; piece++) {
            int offset = piece * pieceLength;
            int seed =
                    ranges.add(queries.bases().word(start + offset), Math.min(SeedRanges.MAX_SEED_LENGTH, pieceLength));
            seedQueries[seed] = query;
            seedIsReverse[seed] = reverse;
            seedOffsets[seed] = offset;
            heads[seed] = head;
            headMasks[seed] = Bases.mask(Math.min(Bases.PER_WORD, length));
        }
    }

    /** The pieces are equally long, so a few bases at the query's end may belong to none. */
    private int pieceLength(int query) {
        return queries.length(query) / (allowed + 1);
    }

    /** Adds the copies of all the query's seeds as candidates, unless they are too many. */
    private void addCandidates(int query, int firstSeed) {
        int count = candidateCount;
        int limit = count + (allowed == 0 ? MAX_EXACT_CANDIDATES : MAX_CANDIDATES);
        int endSeed = firstSeed + strands.count() * (allowed + 1);
        for (int seed = firstSeed; seed < endSeed; seed++) {
            long firstRank = ranges.firstRank(seed);
            long size = ranges.endRank(seed) - firstRank;
            if (count + size > limit) {
                return;
            }
            count = addStarts(seed, firstRank, (int) size, count);
        }
        searchedWith[query] = allowed;
        candidateCount = count;
        if (count >= CANDIDATES_AT_ONCE) {
            checkCandidates();
        }
    }

    /** Lists where the query starts at each rank, unless that is before the text. Returns the new end of the list. */
    private int addStarts(int seed, long firstRank, int ranks, int listed) {
        IntArray suffixes = index.suffixes();
        int offset = seedOffsets[seed];
        int count = listed;
        for (int i = 0; i < ranks; i++) {
            long start = suffixes.get(firstRank + i) - offset;
            places[count] = start;
            candidateSeeds[count] = seed;
            count += (int) (~start >>> 63);
        }
        return count;
    }

    private void checkCandidates() {
        index.text().bases().gather(places, candidateCount, textWords);
        int count = keepCloseHeads(candidateCount);
        candidateCount = 0;
        for (int i = 0; i < count; i++) {
            checkWhole(candidateSeeds[i], places[i]);
        }
    }

    /** Keeps the candidates whose first 32 bases are close enough. An N in the text reads as A, which loses none. */
    private int keepCloseHeads(int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int seed = candidateSeeds[i];
            places[kept] = places[i];
            candidateSeeds[kept] = seed;
            kept += (Bases.mismatches((textWords[i] ^ heads[seed]) & headMasks[seed], 0) - allowed - 1) >>> 31;
        }
        return kept;
    }

    private void checkWhole(int seed, long start) {
        int query = seedQueries[seed];
        int length = queries.length(query);
        if (index.text().runs().lettersFrom(start) < length) {
            // An N or a record's end lies under the query. An exact occurrence cannot cover either.
            if (allowed > 0) {
                giveUp(query);
            }
            return;
        }
        long position = queries.start(query, seedIsReverse[seed]);
        int mismatches = queries.bases().mismatches(position, index.text().bases(), start, length, allowed);
        if (mismatches <= allowed && searchedWith[query] == allowed && isFirstExactPiece(seed, position, start)) {
            hits.add(QueryHits.hit(start, seedIsReverse[seed], mismatches));
            hitEnds[query] = hits.size();
            hitCounts[query]++;
        }
    }

    /** Puts a query back to where it stood before the search under way, and takes it out of later searches. */
    private void giveUp(int query) {
        searchedWith[query] = allowed - 1;
        hitCounts[query] = 0;
    }

    /** Several pieces may lead to one occurrence. It is taken from the first that matches exactly. */
    private boolean isFirstExactPiece(int seed, long position, long start) {
        if (allowed == 0) {
            return true;
        }
        PackedBases text = index.text().bases();
        int length = pieceLength(seedQueries[seed]);
        int offset = 0;
        while (queries.bases().mismatches(position + offset, text, start + offset, length, 0) > 0) {
            offset += length;
        }
        return offset == seedOffsets[seed];
    }
}
