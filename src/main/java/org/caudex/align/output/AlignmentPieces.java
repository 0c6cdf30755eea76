package org.caudex.align.output;

import java.util.List;
import org.caudex.align.Alignment;
import org.caudex.align.Cigar;
import org.caudex.align.CigarBuilder;

/** Cuts an alignment that is too long for a format into pieces that abut, none of which starts or ends in a gap. */
final class AlignmentPieces {
    private final Alignment whole;
    private final List<Alignment> pieces;
    private final CigarBuilder piece = new CigarBuilder();
    private int referenceDone;
    private int queryDone;

    private AlignmentPieces(Alignment whole, List<Alignment> pieces) {
        this.whole = whole;
        this.pieces = pieces;
    }

    /** Adds the alignment itself if neither of its spans is above the limit, else its pieces. */
    static void cut(Alignment alignment, int limit, List<Alignment> pieces) {
        Cigar cigar = alignment.cigar();
        if (Math.max(cigar.referenceSpan(), cigar.querySpan()) <= limit) {
            pieces.add(alignment);
        } else {
            // Half the limit leaves ample room to reach the next place between two paired columns.
            new AlignmentPieces(alignment, pieces).cutEvery(limit / 2);
        }
    }

    private void cutEvery(int size) {
        Cigar cigar = whole.cigar();
        for (int run = 0; run < cigar.size(); run++) {
            int operation = cigar.operation(run);
            int left = cigar.length(run);
            boolean paired = operation == Cigar.MATCH || operation == Cigar.MISMATCH;
            while (paired && left > room(size)) {
                int taken = room(size);
                piece.add(operation, taken);
                finishPiece();
                left -= taken;
            }
            piece.add(operation, left);
        }
        finishPiece();
    }

    /** Returns how many more columns the piece takes: at least 1, so that it ends inside a run of pairs. */
    private int room(int size) {
        return Math.max(1, size - Math.max(piece.referenceSpan(), piece.querySpan()));
    }

    private void finishPiece() {
        pieces.add(whole.part(referenceDone, queryDone, piece.build()));
        referenceDone += piece.referenceSpan();
        queryDone += piece.querySpan();
        piece.clear();
    }
}
