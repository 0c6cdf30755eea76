package org.caudex.variants;

import java.nio.charset.StandardCharsets;
import org.caudex.align.Span;
import org.caudex.sequence.Bases;
import org.caudex.sequence.Iupac;
import org.caudex.sequence.PackedDna;

/**
 * A genome read from an origin along one of its strands. Offsets before the origin are negative.
 *
 * @param origin the position of offset 0; on the reverse strand, the position after it
 */
public record Strand(PackedDna dna, long origin, boolean reverse) {
    public static Strand ofQuery(PackedDna query, Span span) {
        return new Strand(query, span.reverse() ? span.queryEnd() : span.queryStart(), span.reverse());
    }

    /** Returns the same strand with its origin at an offset. */
    public Strand from(int offset) {
        return new Strand(dna, reverse ? origin - offset : origin + offset, reverse);
    }

    /** Returns the other strand, which leads from the origin in the opposite direction. */
    public Strand turned() {
        return new Strand(dna, origin, !reverse);
    }

    /** Returns the lowest text position of the stretch that starts at an offset. */
    public long start(int offset, int length) {
        return reverse ? origin - offset - length : origin + offset;
    }

    /** Returns how many bases follow from an offset on, before another letter or the record's end. */
    public int basesFrom(int offset) {
        long position = start(offset, 1);
        if (position < 0 || position >= dna.size()) {
            return 0;
        }
        int ahead = dna.runs().lettersFrom(position);
        return reverse && ahead > 0 ? dna.runs().lettersBefore(position) + 1 : ahead;
    }

    /** Returns from 1 to 32 bases as a word, with zeros after them. Any other letter reads as some base. */
    public long word(int offset, int count) {
        long word = dna.bases().word(start(offset, count));
        return reverse ? Bases.reverseComplement(word, count) : word & Bases.mask(count);
    }

    /** Returns the code of a letter that is known to be a base. */
    public int code(int offset) {
        return (int) (word(offset, 1) >>> 62);
    }

    /** Returns whether both strands have the same known bases from these offsets, for a length of up to 32. */
    public boolean agrees(int offset, Strand other, int otherOffset, int length) {
        return basesFrom(offset) >= length
                && other.basesFrom(otherOffset) >= length
                && word(offset, length) == other.word(otherOffset, length);
    }

    /** Pairs both strands from these offsets on. Returns the first column of a range that differs, or else its end. */
    public int nextMismatch(int offset, Strand other, int otherOffset, int from, int to) {
        for (int column = from; column < to; column += Bases.PER_WORD) {
            int count = Math.min(Bases.PER_WORD, to - column);
            int shared = Bases.shared(word(offset + column, count), other.word(otherOffset + column, count));
            if (shared < count) {
                return column + shared;
            }
        }
        return to;
    }

    /** Spells a stretch as a VCF does, with N for every letter that is no base. */
    public String bases(int offset, int length) {
        byte[] letters = dna.letters(start(offset, length), length, reverse);
        for (int i = basesFrom(offset); i < length; i++) {
            letters[i] = Iupac.isBase(letters[i]) ? letters[i] : (byte) 'N';
        }
        return new String(letters, StandardCharsets.ISO_8859_1);
    }
}
