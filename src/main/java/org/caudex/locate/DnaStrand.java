package org.caudex.locate;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.caudex.index.DnaIndex;
import org.caudex.index.SeedBatch;
import org.caudex.sequence.BasePacker;
import org.caudex.sequence.Bases;
import org.caudex.sequence.Iupac;
import org.caudex.sequence.PackedBases;

/** A strand of a DNA query: packed if it is all ACGT, and else as the set of bases that each letter accepts. */
final class DnaStrand extends QueryStrand {
    /** Of a stretch with IUPAC letters, only as much is looked up as stands for this many strings. */
    private static final int MAX_EXPANSIONS = 64;

    private static final long ABSENT = -1;

    private final DnaIndex dna;
    private final boolean degenerate;
    private final BasePacker forward = new BasePacker(0);
    private final BasePacker other = new BasePacker(0);
    private PackedBases bases = forward.bases();
    private boolean plain;
    /** A bit for each base, where the query is not plain. */
    private byte[] sets = new byte[0];

    /** What a batch of lookups found for the start of each piece: its first rank, or that it is absent. */
    private final long[] hints = new long[LocateSettings.MAX_MISMATCHES + 1];

    private int hintedPieces;
    private int absentPieces;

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
        hintedPieces = 0;
        absentPieces = 0;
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

    /** A bit for each base that the letter at an offset matches. */
    int baseSet(int offset) {
        return plain ? 1 << bases.code(offset) : sets[offset];
    }

    /** The masks for {@link #misfits}. Those of a plain query cover only its first 32 letters. */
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

    /** Has a bit for each base of a text word that does not match its letter in the query's word of this number. */
    static long misfits(long textWord, long[] rejected, int word) {
        int first = word * Bases.COUNT;
        // The lower bit of a base picks C over A and T over G, and the higher bit picks between these two pairs.
        long ifAOrC = (rejected[first] & ~textWord) | (rejected[first + 1] & textWord);
        long ifGOrT = (rejected[first + 2] & ~textWord) | (rejected[first + 3] & textWord);
        return (ifAOrC & ~(textWord >>> 1)) | (ifGOrT & (textWord >>> 1));
    }

    @Override
    int leastMismatches() {
        return absentPieces;
    }

    /** Adds the start of each piece to a batch, if the query is fit for that. */
    void addSeeds(int pieces, SeedBatch batch) {
        absentPieces = 0;
        hintedPieces = plain && length >= pieces ? pieces : 0;
        for (int piece = 0; piece < hintedPieces; piece++) {
            int from = pieceStart(piece, pieces);
            batch.add(bases.word(from), Math.min(Bases.PER_WORD, pieceStart(piece + 1, pieces) - from));
        }
    }

    /** Takes the answers to its seeds, the first of which has this number. Returns the number after them. */
    int takeHints(SeedBatch batch, int firstSeed) {
        for (int piece = 0; piece < hintedPieces; piece++) {
            hints[piece] = batch.occurs(firstSeed + piece) ? batch.firstRank(firstSeed + piece) : ABSENT;
            absentPieces += hints[piece] == ABSENT ? 1 : 0;
        }
        return firstSeed + hintedPieces;
    }

    /** The hinted piece that a stretch starts with, or -1. */
    private int hintedPieceOf(int from, int to) {
        for (int piece = 0; piece < hintedPieces; piece++) {
            if (pieceStart(piece, hintedPieces) == from) {
                return pieceStart(piece + 1, hintedPieces) <= to ? piece : -1;
            }
        }
        return -1;
    }

    @Override
    void forSeeds(int from, int to, SeedAction action) {
        if (!plain) {
            expand(from, to, action);
            return;
        }
        int piece = hintedPieceOf(from, to);
        if (piece < 0) {
            report(dna.firstRank(bases, from, to - from), bases, from, to - from, from, action);
        } else if (hints[piece] != ABSENT) {
            boolean searched = to - from <= Bases.PER_WORD && to == pieceStart(piece + 1, hintedPieces);
            long first = searched ? hints[piece] : firstRankFrom(hints[piece], from, to - from);
            report(first, bases, from, to - from, from, action);
        }
    }

    /** The first copy of a stretch's start is most often the first copy of the whole stretch. */
    private long firstRankFrom(long hint, int from, int size) {
        return dna.shared(hint, bases, from, size) == size ? hint : dna.firstRankFrom(hint, bases, from, size);
    }

    /** Whether the hint for the query as one piece leads to an exact occurrence. */
    boolean isKnownToOccur() {
        return hintedPieces == 1
                && hints[0] != ABSENT
                && dna.shared(firstRankFrom(hints[0], 0, length), bases, 0, length) == length;
    }

    private void report(long first, PackedBases seed, int position, int size, int offset, SeedAction action) {
        if (dna.shared(first, seed, position, size) == size) {
            boolean unique = dna.shared(first + 1, seed, position, size) < size;
            action.accept(offset, first, unique ? first + 1 : dna.endRank(first, seed, position, size));
        }
    }

    /** Looks up every string that the most telling window of the stretch stands for. */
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

    /** Numbers the strings in a mixed radix, with a digit for each letter that has a choice. */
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
            report(dna.firstRank(other.bases(), 0, to - from), other.bases(), 0, to - from, from, action);
        }
    }

    @Override
    int mismatches(long start, int from, int to, int limit) {
        if (dna.text().runs().lettersFrom(start + from) < to - from) {
            return super.mismatches(start, from, to, limit);
        }
        return plain ? plainMismatches(start, from, to, limit) : setMismatches(start, from, to, limit);
    }

    private int setMismatches(long start, int from, int to, int limit) {
        long[] masks = rejectedBases();
        int count = 0;
        for (int offset = from - from % Bases.PER_WORD; offset < to && count <= limit; offset += Bases.PER_WORD) {
            long inside = Bases.mask(Math.min(Bases.PER_WORD, to - offset)) & ~Bases.mask(Math.max(0, from - offset));
            long word = dna.text().bases().word(start + offset);
            count += Long.bitCount(misfits(word, masks, offset / Bases.PER_WORD) & inside);
        }
        return count;
    }

    private int plainMismatches(long start, int from, int to, int limit) {
        PackedBases text = dna.text().bases();
        int count = 0;
        for (int offset = from; offset < to && count <= limit; offset += Bases.PER_WORD) {
            long mask = Bases.mask(Math.min(Bases.PER_WORD, to - offset));
            count += Bases.mismatches(text.word(start + offset) & mask, bases.word(offset) & mask);
        }
        return count;
    }
}
