package org.caudex.ani;

import java.util.BitSet;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.PackedDnaBuilder;
import org.caudex.sequence.Runs;

/** The parts of a genome that lie near the k-mers which its sketch shares with another. */
final class Excerpt {
    /** This many cells are taken on each side of a k-mer's own. They hold a whole ribosomal RNA operon. */
    private static final int REACH = 2;

    /** An excerpt is small if its genome is at least this many times as large. */
    private static final int SMALL_PART = 16;

    private final Sketch sketch;
    private final BitSet cells = new BitSet();
    private int cellCount;

    Excerpt(Sketch sketch) {
        this.sketch = sketch;
    }

    /** Adds the surroundings of every copy of a k-mer, from its first sample on. Returns the next k-mer's first. */
    int addCopies(int first) {
        int end = sketch.endOfCopies(first);
        for (int sample = first; sample < end; sample++) {
            int middle = sketch.cellOf(sample);
            for (int cell = Math.max(0, middle - REACH); cell <= Math.min(sketch.cells() - 1, middle + REACH); cell++) {
                cellCount += cells.get(cell) ? 0 : 1;
                cells.set(cell);
            }
        }
        return end;
    }

    boolean isSmall() {
        return cellCount <= sketch.cells() / SMALL_PART;
    }

    /** Returns a text with a record for each stretch of bases in the excerpt. */
    PackedDna cutFrom(PackedDna genome) {
        PackedDnaBuilder builder = new PackedDnaBuilder((long) cellCount << Sketch.CELL_SHIFT);
        Runs runs = genome.runs();
        for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cells.nextClearBit(cell))) {
            long from = (long) cell << Sketch.CELL_SHIFT;
            long to = (long) cells.nextClearBit(cell) << Sketch.CELL_SHIFT;
            for (int run = runs.atOrAfter(from); run < runs.count() && runs.start(run) < to; run++) {
                builder.addStretch(genome, Math.max(from, runs.start(run)), Math.min(to, runs.end(run)));
            }
        }
        return builder.build();
    }
}
