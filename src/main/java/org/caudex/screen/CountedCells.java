package org.caudex.screen;

import java.util.Arrays;
import org.caudex.sequence.Records;

/**
 * Gives the counted record of a text position, mostly with one look. The text is cut into equal cells, of which only
 * those that hold the border of a record need a search.
 */
final class CountedCells {
    private static final int CELLS_PER_RECORD = 64;
    private static final int MAX_CELLS = 1 << 16;
    private static final int MIXED = -1;

    private final Records records;
    private final int[] countedOfRecord;
    private final int shift;
    private final int[] countedOfCell;

    CountedCells(Records records, long textSize, int[] countedOfRecord) {
        this.records = records;
        this.countedOfRecord = countedOfRecord;
        long cells = Math.min(MAX_CELLS, (records.count() + 1L) * CELLS_PER_RECORD);
        shift = Long.SIZE - Long.numberOfLeadingZeros(textSize / cells);
        countedOfCell = new int[(int) (textSize >>> shift) + 1];
        Arrays.fill(countedOfCell, MIXED);
        for (int record = 0; record < records.count(); record++) {
            int firstWhole = (int) ((records.start(record) + (1L << shift) - 1) >>> shift);
            int end = (int) (records.end(record) >>> shift);
            if (firstWhole < end) {
                Arrays.fill(countedOfCell, firstWhole, end, countedOfRecord[record]);
            }
        }
    }

    int countedAt(long position) {
        int counted = countedOfCell[(int) (position >>> shift)];
        return counted != MIXED ? counted : countedOfRecord[records.recordAt(position)];
    }
}
