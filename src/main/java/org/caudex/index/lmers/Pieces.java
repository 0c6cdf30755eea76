package org.caudex.index.lmers;

import java.nio.LongBuffer;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.PackedDna;
import org.caudex.support.Search;

/** A text that is cut into pieces. No l-mer reaches from one piece into the next. */
public final class Pieces {
    /** The text is read through one buffer, of at most 2 GiB. */
    public static final long MAX_SIZE = 8_500_000_000L;

    // The cells are few enough to stay in cache, and so many that few pieces start in one.
    private static final int MAX_CELL_SHIFT = 16;
    private static final int MIN_CELLS = 1 << 12;

    /** Receives the starts of some l-mers that follow each other in one piece. */
    interface StartsSink {
        void accept(long first, int count);
    }

    private final PackedBases bases;
    private final LongBuffer bounds;
    /** Whether every second piece, from the first on, is a gap without bases. */
    private final boolean gapped;

    private final int cellShift;
    private final int[] pieceOfCell;

    /** The bounds are the start of each piece, and then the size of the text. */
    public Pieces(PackedBases bases, LongBuffer bounds) {
        this(bases, bounds, false);
    }

    private Pieces(PackedBases bases, LongBuffer bounds, boolean gapped) {
        this.bases = bases;
        this.bounds = bounds;
        this.gapped = gapped;
        cellShift = Math.min(MAX_CELL_SHIFT, Long.SIZE - Long.numberOfLeadingZeros(size() / MIN_CELLS));
        pieceOfCell = new int[(int) (size() >>> cellShift) + 2];
        for (int cell = 0; cell < pieceOfCell.length; cell++) {
            long position = (long) cell << cellShift;
            int first = cell == 0 ? 1 : pieceOfCell[cell - 1] + 1;
            pieceOfCell[cell] = (int) Search.firstWhere(first, count(), piece -> start((int) piece) > position) - 1;
        }
    }

    /** Returns the runs of ACGT of a text as pieces, at the positions that they have there. */
    public static Pieces of(PackedDna text) {
        long[] bounds = new long[2 * text.runs().count() + 2];
        for (int i = 1; i < bounds.length - 1; i++) {
            bounds[i] = text.runs().bounds().get(i - 1);
        }
        bounds[bounds.length - 1] = text.size();
        return new Pieces(text.bases(), LongBuffer.wrap(bounds), true);
    }

    public PackedBases bases() {
        return bases;
    }

    public LongBuffer bounds() {
        return bounds.asReadOnlyBuffer();
    }

    public int count() {
        return bounds.limit() - 1;
    }

    public long size() {
        return bounds.get(count());
    }

    /** Returns where a piece starts, which is where the one before it ends. */
    public long start(int piece) {
        return bounds.get(piece);
    }

    boolean holdsBases(int piece) {
        return !gapped || piece % 2 == 1;
    }

    public int pieceAt(long position) {
        int cell = (int) (position >>> cellShift);
        int low = pieceOfCell[cell];
        for (int high = pieceOfCell[cell + 1]; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (start(middle) <= position) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Gives the l-mers that start in a range, at most so many at a time. */
    void forLmers(long from, long to, int length, int most, StartsSink sink) {
        for (int piece = pieceAt(from); piece < count() && start(piece) < to; piece++) {
            long end = holdsBases(piece) ? Math.min(to, start(piece + 1) - length + 1) : 0;
            for (long first = Math.max(from, start(piece)); first < end; first += most) {
                sink.accept(first, (int) Math.min(most, end - first));
            }
        }
    }
}
