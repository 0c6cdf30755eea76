package org.caudex.locate;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.caudex.index.DnaIndex;
import org.caudex.sequence.BasePacker;
import org.caudex.sequence.Bases;
import org.caudex.sequence.Iupac;
import org.caudex.sequence.PackedBases;

/** A strand of a DNA query: packed if it is all ACGT, and else as the set of bases that each letter accepts. */
final class DnaStrand extends QueryStrand {
    /** A stretch with IUPAC letters stands for many strings. A part of it with at most this many is looked up. */
    private static final int MAX_EXPANSIONS = 64;

    private final DnaIndex dna;
    private final boolean degenerate;
    private final BasePacker forward = new BasePacker(0);
    private final BasePacker other = new BasePacker(0);
    private PackedBases bases = forward.bases();
    private boolean plain;
    /** If the query is not plain, this has for each letter a bit for each base that the letter matches. */
    private byte[] sets = new byte[0];

    /**
     * Four masks for every 32 letters, one for each base. A mask has the lower bit of a letter's two set if the letter
     * does not match that base. They are made on first use.
     */
    private long[] rejected = new long[0];

    private boolean hasRejected;

    DnaStrand(DnaIndex index, boolean degenerate) {
        super(index);
        this.dna = index;
        this.degenerate = degenerate;
    }

    @Override
    void load(byte[] letters, int from, int to, boolean reverseStrand) {
        length = to - from;
        reverse = reverseStrand;
        hasRejected = false;
        forward.clear();
        plain = forward.appendBases(letters, from, to) == to;
        if (!plain) {
            loadSets(letters, from);
        } else if (reverse) {
            other.clear();
            other.appendReverseComplement(forward.bases(), 0, length);
        }
        bases = (reverse ? other : forward).bases();
    }

    private void loadSets(byte[] letters, int from) {
        sets = ByteArrays.grow(sets, length);
        for (int i = 0; i < length; i++) {
            int set = Iupac.baseSet(reverse ? Iupac.complement(letters[from + length - 1 - i]) : letters[from + i]);
            sets[i] = (byte) (degenerate || Integer.bitCount(set) == 1 ? set : 0);
        }
    }

    @Override
    boolean isPlain() {
        return plain;
    }

    @Override
    int code(int offset) {
        if (plain) {
            return bases.code(offset);
        }
        return Integer.bitCount(sets[offset]) == 1 ? Integer.numberOfTrailingZeros(sets[offset]) : Bases.NONE;
    }

    @Override
    boolean accepts(int offset, int code) {
        return plain ? super.accepts(offset, code) : (sets[offset] >> code & 1) != 0;
    }

    /** Returns a bit for each base that the letter at an offset matches. */
    int baseSet(int offset) {
        return plain ? 1 << bases.code(offset) : sets[offset];
    }

    /** Returns the masks for {@link #mismatchBits}. Those of a plain query cover only its first 32 letters. */
    long[] rejectedBases() {
        if (!hasRejected) {
            int covered = plain ? Math.min(length, Bases.PER_WORD) : length;
            int size = (covered / Bases.PER_WORD + 1) * Bases.COUNT;
            rejected = LongArrays.grow(rejected, size);
            Arrays.fill(rejected, 0, size, 0);
            for (int offset = 0; offset < covered; offset++) {
                reject(offset, ~baseSet(offset));
            }
            hasRejected = true;
        }
        return rejected;
    }

    private void reject(int offset, long baseSet) {
        int first = offset / Bases.PER_WORD * Bases.COUNT;
        int shift = 2 * (Bases.PER_WORD - 1 - offset % Bases.PER_WORD);
        for (int code = 0; code < Bases.COUNT; code++) {
            rejected[first + code] |= (baseSet >> code & 1) << shift;
        }
    }

    /** Compares a word of the text with the query's word of this number, and returns a bit for each mismatch. */
    static long mismatchBits(long textWord, long[] rejected, int word) {
        int first = word * Bases.COUNT;
        // The lower bit of a base picks C over A and T over G, and the higher bit picks between these two pairs.
        long ifAOrC = (rejected[first] & ~textWord) | (rejected[first + 1] & textWord);
        long ifGOrT = (rejected[first + 2] & ~textWord) | (rejected[first + 3] & textWord);
        return (ifAOrC & ~(textWord >>> 1)) | (ifGOrT & (textWord >>> 1));
    }

    @Override
    void forSeeds(int from, int to, SeedAction action) {
        if (plain) {
            report(bases, from, to - from, from, action);
        } else {
            expand(from, to, action);
        }
    }

    /** Looks up a seed that stands at an offset of the query, and gives its ranks to the action if it occurs. */
    private void report(PackedBases seed, int position, int size, int offset, SeedAction action) {
        long first = dna.firstRank(seed, position, size);
        if (dna.shared(first, seed, position, size) == size) {
            boolean unique = dna.shared(first + 1, seed, position, size) < size;
            action.accept(offset, first, unique ? first + 1 : dna.endRank(first, seed, position, size));
        }
    }

    /** Chooses the most specific window of the stretch, and looks up every string that it stands for. */
    private void expand(int from, int to, SeedAction action) {
        int bestStart = from;
        int bestEnd = from;
        double bestBits = -1;
        int start = from;
        int strings = 1;
        for (int end = from + 1; end <= to; end++) {
            if (sets[end - 1] == 0) {
                return;
            }
            strings *= Integer.bitCount(sets[end - 1]);
            while (strings > MAX_EXPANSIONS) {
                strings /= Integer.bitCount(sets[start++]);
            }
            double bits = 2.0 * (end - start) - Math.log(strings) / Math.log(2);
            if (bits > bestBits) {
                bestStart = start;
                bestEnd = end;
                bestBits = bits;
            }
        }
        lookUpAll(bestStart, bestEnd, action);
    }

    /** Looks up the strings of a window. It counts through them in a mixed radix, a digit for each letter. */
    private void lookUpAll(int from, int to, SeedAction action) {
        for (int number = 0; ; number++) {
            other.clear();
            int digits = number;
            for (int offset = from; offset < to; offset++) {
                int set = sets[offset];
                int choices = Integer.bitCount(set);
                for (int skipped = digits % choices; skipped > 0; skipped--) {
                    set &= set - 1;
                }
                other.append(Integer.numberOfTrailingZeros(set));
                digits /= choices;
            }
            if (digits > 0) {
                return;
            }
            report(other.bases(), 0, to - from, from, action);
        }
    }

    @Override
    int mismatches(long start, int from, int to, int limit) {
        if (dna.text().runs().lettersFrom(start + from) < to - from) {
            return super.mismatches(start, from, to, limit);
        }
        return plain
                ? bases.mismatches(from, dna.text().bases(), start + from, to - from, limit)
                : setMismatches(start, from, to, limit);
    }

    private int setMismatches(long start, int from, int to, int limit) {
        long[] masks = rejectedBases();
        int count = 0;
        for (int offset = from - from % Bases.PER_WORD; offset < to && count <= limit; offset += Bases.PER_WORD) {
            long inside = Bases.mask(Math.min(Bases.PER_WORD, to - offset)) & ~Bases.mask(Math.max(0, from - offset));
            long word = dna.text().bases().word(start + offset);
            count += Long.bitCount(mismatchBits(word, masks, offset / Bases.PER_WORD) & inside);
        }
        return count;
    }
}
