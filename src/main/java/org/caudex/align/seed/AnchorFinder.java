package org.caudex.align.seed;

import java.util.Arrays;
import org.caudex.align.Alignment;
import org.caudex.align.GenomePair;
import org.caudex.align.Stretch;
import org.caudex.chain.Anchors;
import org.caudex.index.DnaIndex;
import org.caudex.index.search.SeedBatch;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Runs;

/**
 * Finds the anchors of a query window: it looks seeds up in the suffix array, on both strands, and extends their copies
 * to maximal matches. A seed's copies are counted only up to a few, so repeats cost little. Each thread needs its own.
 */
public final class AnchorFinder {
    /** A seed and its reverse complement are neighbours in a batch. */
    private static final int SEEDS_PER_BATCH = SeedBatch.CAPACITY / 2;

    // Unique seeds are looked up in ever denser rounds, as the anchors of a few often cover the rest.
    private static final int[] UNIQUE_SEED_STRIDES = {256, 32, 8, 2, 1};
    private static final int[] ALL_AT_ONCE = {1};

    private static final int REPEAT_SAMPLES = 32;
    private static final int LONGEST_MATCH_SPACING = 32;
    private static final int LONGEST_MATCH_LIMIT = 512;

    // Unrelated flanks differ at 24 of 32 bases. They pass these limits about once in ten thousand times.
    private static final int MAX_MISMATCHES_IN_ONE_FLANK = 13;
    private static final int MAX_MISMATCHES_IN_BOTH_FLANKS = 33;

    private static final int DIAGONAL_SLOTS = 1 << 10;

    private final DnaIndex index;
    private final GenomePair genomes;
    private final SearchPlan plan;
    private final SeedBatch seeds;
    private final long[] positions = new long[SEEDS_PER_BATCH];
    private final long[] words = new long[SeedBatch.CAPACITY];
    private final Anchors forward = new Anchors(SEEDS_PER_BATCH);
    private final Anchors reverse = new Anchors(SEEDS_PER_BATCH);

    // The first and last of the anchors that a diagonal got most recently, on either strand, by the diagonal's low
    // bits. Another diagonal may have taken the entry.
    private final int[] firstOnDiagonal = new int[2 * DIAGONAL_SLOTS];
    private final int[] lastOnDiagonal = new int[2 * DIAGONAL_SLOTS];

    /** For each seed of the window, whether it has been looked up or lies inside a unique anchor. */
    private boolean[] isDone = new boolean[0];

    private Stretch window = new Stretch(0, 0);
    private long nextLongestMatch;

    public AnchorFinder(DnaIndex index, GenomePair genomes, SearchPlan plan) {
        this.index = index;
        this.genomes = genomes;
        this.plan = plan;
        seeds = new SeedBatch(index);
    }

    /** Returns the anchors of one strand of the last window, in no fixed order. */
    public Anchors anchors(boolean reverseStrand) {
        return reverseStrand ? reverse : forward;
    }

    public void find(Stretch newWindow) {
        window = newWindow;
        nextLongestMatch = 0;
        forward.clear();
        reverse.clear();
        Arrays.fill(lastOnDiagonal, Integer.MAX_VALUE);
        int count = Math.floorDiv(window.length() - plan.seedLength(), plan.step()) + 1;
        if (isDone.length < count) {
            isDone = new boolean[Math.max(count, 2 * isDone.length)];
        }
        Arrays.fill(isDone, 0, Math.max(0, count), false);
        for (int stride : plan.maxCopies() == 1 ? UNIQUE_SEED_STRIDES : ALL_AT_ONCE) {
            for (int next = 0; next < count; ) {
                next = fillBatch(next, count, stride);
                addAnchorsOfBatch();
            }
        }
    }

    /** Fills the batch with the seeds at this stride that are not done, and returns the number of the next seed. */
    private int fillBatch(int first, int count, int stride) {
        seeds.clear();
        int number = first;
        for (; number < count && !seeds.isFull(); number += stride) {
            if (!isDone[number]) {
                isDone[number] = true;
                addBothStrands(window.from() + (long) number * plan.step());
            }
        }
        return number;
    }

    private void addAnchorsOfBatch() {
        seeds.search();
        for (int seed = 0; seed < seeds.size(); seed += 2) {
            if (seeds.occurs(seed) || seeds.occurs(seed + 1)) {
                addCopies(seed);
            }
        }
    }

    /** Samples seeds from an alignment's query stretch. Returns whether 3 in 4 of those found have several copies. */
    public boolean isRepeat(Alignment alignment) {
        long room = (long) alignment.cigar().querySpan() - plan.seedLength();
        seeds.clear();
        for (int sample = 0; sample < REPEAT_SAMPLES; sample++) {
            addBothStrands(alignment.queryStart() + room * sample / (REPEAT_SAMPLES - 1));
        }
        seeds.search();
        int balance = 0;
        for (int seed = 0; seed < seeds.size(); seed += 2) {
            int copies = copies(seed, 2) + copies(seed + 1, 2);
            balance += copies > 1 ? 1 : -3 * copies;
        }
        return balance >= 0;
    }

    private void addBothStrands(long position) {
        if (genomes.query().runs().lettersFrom(position) >= plan.seedLength()) {
            long word = genomes.query().bases().word(position);
            positions[seeds.size() / 2] = position;
            addSeed(word);
            addSeed(Bases.reverseComplement(word, plan.seedLength()));
        }
    }

    private void addSeed(long word) {
        words[seeds.size()] = word;
        seeds.add(word, plan.seedLength());
    }

    /** Returns the number of a seed's copies in the reference, counting no further than {@code most}. */
    private int copies(int seed, int most) {
        if (!seeds.occurs(seed)) {
            return 0;
        }
        long first = seeds.firstRank(seed);
        int limit = (int) Math.min(most, seeds.rankBound(seed) - first);
        int count = 1;
        while (count < limit && startsWith(index.suffixes().get(first + count), words[seed])) {
            count++;
        }
        return count;
    }

    private boolean startsWith(long suffix, long seed) {
        PackedDna text = index.text();
        return Bases.shared(text.bases().word(suffix), seed) >= plan.seedLength()
                && text.runs().lettersFrom(suffix) >= plan.seedLength();
    }

    private void addCopies(int seed) {
        long position = positions[seed / 2];
        int forwardCopies = copies(seed, plan.maxCopies() + 1);
        int reverseCopies = copies(seed + 1, plan.maxCopies() + 1);
        if (forwardCopies + reverseCopies <= plan.maxCopies()) {
            addRanks(seeds.firstRank(seed), forwardCopies, position, false);
            addRanks(seeds.firstRank(seed + 1), reverseCopies, position, true);
        } else if (plan.maxCopies() > 1 && position >= nextLongestMatch) {
            nextLongestMatch = position + LONGEST_MATCH_SPACING;
            if (forwardCopies > 0) {
                addLongestMatches(position, false);
            }
            if (reverseCopies > 0) {
                addLongestMatches(position, true);
            }
        }
    }

    /** Adds the longest matches at a query position. Their suffixes stand around the query's place in the array. */
    private void addLongestMatches(long position, boolean reverseStrand) {
        PackedBases strand = genomes.strand(reverseStrand);
        long start = genomes.onStrand(reverseStrand, position, plan.seedLength());
        int length = Math.min(LONGEST_MATCH_LIMIT, room(position, !reverseStrand) + plan.seedLength());
        long above = index.firstRank(strand, start, length);
        long below = above - 1;
        for (int taken = 0; taken < plan.maxPlaces(); taken++) {
            int sharedAbove = index.shared(above, strand, start, length);
            int sharedBelow = index.shared(below, strand, start, length);
            if (Math.max(sharedAbove, sharedBelow) < plan.seedLength()) {
                return;
            }
            addRanks(sharedAbove >= sharedBelow ? above++ : below--, 1, position, reverseStrand);
        }
    }

    /** Returns how many of the window's bases follow or precede a seed on the forward strand, up to an N. */
    private int room(long position, boolean following) {
        Runs runs = genomes.query().runs();
        return following
                ? (int) Math.min(runs.lettersFrom(position), window.to() - position) - plan.seedLength()
                : (int) Math.min(runs.lettersBefore(position), position - window.from());
    }

    private void addRanks(long firstRank, int count, long position, boolean reverseStrand) {
        for (int copy = 0; copy < count; copy++) {
            addMatch(index.suffixes().get(firstRank + copy), position, reverseStrand);
        }
    }

    private void addMatch(long suffix, long position, boolean reverseStrand) {
        Anchors anchors = anchors(reverseStrand);
        int offset = (int) (reverseStrand ? window.to() - position - plan.seedLength() : position - window.from());
        int slot = ((int) (suffix - offset) & (DIAGONAL_SLOTS - 1)) + (reverseStrand ? DIAGONAL_SLOTS : 0);
        if (holds(anchors, firstOnDiagonal[slot], lastOnDiagonal[slot], suffix, offset)) {
            return;
        }
        PackedBases strand = genomes.strand(reverseStrand);
        long start = genomes.onStrand(reverseStrand, position, plan.seedLength());
        int before = room(position, reverseStrand);
        int after = room(position, !reverseStrand) + plan.seedLength();
        int left = index.text().commonSuffix(suffix, strand, start, before);
        int right = index.text().commonPrefix(suffix, strand, start, after);
        if (left + right < plan.sureLength() && !flanksAgree(suffix - left, strand, start - left, left + right)) {
            return;
        }
        firstOnDiagonal[slot] = anchors.size();
        if (plan.maxCopies() == 1) {
            left = reachLeft(suffix, strand, start, left, before);
            addSeries(suffix - left, offset - left, start - left, left + after, reverseStrand);
        } else {
            addAnchor(suffix - left, offset - left, start - left, left + right, reverseStrand);
        }
        lastOnDiagonal[slot] = anchors.size() - 1;
    }

    /** Follows the diagonal leftwards past single substitutions. Returns how far before the seed the anchors start. */
    private int reachLeft(long suffix, PackedBases strand, long start, int ownReach, int room) {
        int limit = Math.min(room, index.text().runs().lettersBefore(suffix));
        int reach = ownReach;
        while (limit - reach > plan.seedLength()) {
            int skip = reach + 1;
            int length = index.text().bases().commonSuffix(suffix - skip, strand, start - skip, limit - skip);
            if (length < plan.seedLength()) {
                break;
            }
            reach = skip + length;
        }
        return reach;
    }

    /** Adds the anchors along a diagonal that only single substitutions part. In close genomes most are found so. */
    private void addSeries(long reference, int offset, long start, int room, boolean reverseStrand) {
        PackedBases strand = genomes.strand(reverseStrand);
        int limit = Math.min(room, index.text().runs().lettersFrom(reference));
        for (int done = 0; limit - done >= plan.seedLength(); ) {
            int length = index.text().bases().commonPrefix(reference + done, strand, start + done, limit - done);
            if (length < plan.seedLength()) {
                return;
            }
            addAnchor(reference + done, offset + done, start + done, length, reverseStrand);
            done += length + 1;
        }
    }

    private void addAnchor(long reference, int offset, long start, int length, boolean reverseStrand) {
        anchors(reverseStrand).add(reference, offset, length);
        skipInside(genomes.onStrand(reverseStrand, start, length), length);
    }

    /** Skips the seeds inside an anchor, which could only find it again. The start is on the forward strand. */
    private void skipInside(long start, int length) {
        if (plan.maxCopies() == 1) {
            int offset = (int) (start - window.from());
            int last = (offset + length - plan.seedLength()) / plan.step();
            Arrays.fill(isDone, (offset + plan.step() - 1) / plan.step(), last + 1, true);
        } else if (length >= LONGEST_MATCH_LIMIT) {
            nextLongestMatch = Math.max(nextLongestMatch, start + length - plan.seedLength());
        }
    }

    private static boolean holds(Anchors anchors, int first, int last, long suffix, int offset) {
        return last < anchors.size()
                && anchors.diagonal(first) == suffix - offset
                && anchors.query(first) <= offset
                && offset < anchors.queryEnd(last);
    }

    private boolean flanksAgree(long reference, PackedBases strand, long query, int length) {
        PackedBases bases = index.text().bases();
        int after = Bases.mismatches(bases.word(reference + length), strand.word(query + length));
        int before = Math.min(reference, query) < Bases.PER_WORD
                ? Bases.PER_WORD
                : Bases.mismatches(bases.word(reference - Bases.PER_WORD), strand.word(query - Bases.PER_WORD));
        return Math.min(before, after) <= MAX_MISMATCHES_IN_ONE_FLANK
                || before + after <= MAX_MISMATCHES_IN_BOTH_FLANKS;
    }
}
