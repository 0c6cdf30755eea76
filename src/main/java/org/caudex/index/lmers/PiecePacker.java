package org.caudex.index.lmers;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.LongBuffer;
import org.caudex.CaudexException;
import org.caudex.sequence.BasePacker;
import org.caudex.sequence.PackedBases;
import org.caudex.support.Quantities;
import org.caudex.support.Words;

/** Packs stretches of bases end to end, as pieces. */
final class PiecePacker {
    private final BasePacker packer;
    private final LongArrayList bounds = LongArrayList.of(0);

    PiecePacker(long expectedSize) {
        packer = new BasePacker(expectedSize);
    }

    static void requireRoomFor(long size) {
        if (size > Pieces.MAX_SIZE) {
            throw new CaudexException("a screening index holds up to " + Quantities.count(Pieces.MAX_SIZE, "base")
                    + " of distinct sequence; make several, and give each to screen with -c");
        }
    }

    long size() {
        return packer.size();
    }

    /** Adds letters to the open piece. A letter that is no base ends the piece. */
    void addLetters(byte[] letters, int from, int to) {
        for (int index = packer.appendBases(letters, from, to); index < to; ) {
            endPiece();
            index = packer.appendBases(letters, Words.repeatEnd(letters, index, to), to);
        }
    }

    void addBases(PackedBases source, long from, long to) {
        packer.append(source, from, to);
    }

    void endPiece() {
        if (size() > bounds.topLong()) {
            requireRoomFor(size());
            bounds.add(size());
        }
    }

    void addPiece(PackedBases source, long from, long to) {
        addBases(source, from, to);
        endPiece();
    }

    void addAll(Pieces source) {
        for (int piece = 0; piece < source.count(); piece++) {
            if (source.holdsBases(piece)) {
                addPiece(source.bases(), source.start(piece), source.start(piece + 1));
            }
        }
    }

    Pieces build() {
        endPiece();
        return new Pieces(packer.bases(), LongBuffer.wrap(bounds.toLongArray()));
    }
}
