package org.caudex.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.caudex.sequence.Records;
import org.caudex.sequence.Runs;
import org.caudex.sequence.Text;

/**
 * The stretches of letters other than ACGT inside records, here called gaps. No suffix reaches across one, so a search
 * by {@link Neighbourhood} cannot find an occurrence that spends a mismatch on such a letter. The places that overlap a
 * gap are therefore tried separately.
 */
final class AmbiguousStretches {
    /** A gap from {@code start} to {@code end}, with where the bases before it start and where its record ends. */
    private record Gap(long basesStart, long start, long end, long recordEnd) {}

    private final List<Gap> gaps = new ArrayList<>();
    private long shortGaps;

    AmbiguousStretches(Text text) {
        Records records = text.records();
        Runs runs = text.runs();
        for (int record = 0; record < records.count(); record++) {
            long recordEnd = records.end(record);
            long position = records.start(record);
            while (position < recordEnd) {
                long start = position + runs.lettersFrom(position);
                if (start >= recordEnd) {
                    break;
                }
                int nextRun = runs.atOrAfter(start);
                long end = nextRun < runs.count() ? Math.min(recordEnd, runs.start(nextRun)) : recordEnd;
                gaps.add(new Gap(position, start, end, recordEnd));
                shortGaps += end - start <= LocateSettings.MAX_MISMATCHES ? 1 : 0;
                position = end;
            }
        }
    }

    /** Estimates how many places {@link #forOverlaps} gives. A query spans a short gap, but only enters a long one. */
    double overlapCount(int length, int mismatches) {
        return mismatches == 0 ? 0 : 2.0 * mismatches * gaps.size() + (double) length * shortGaps;
    }

    /** Gives each start, once, at which a query lies in a record and has up to so many letters in its first gap. */
    void forOverlaps(int length, int mismatches, LongConsumer action) {
        if (mismatches == 0) {
            return;
        }
        for (Gap gap : gaps) {
            long last = Math.min(gap.end() - 1, gap.recordEnd() - length);
            long start = Math.max(gap.basesStart(), gap.start() - length + 1);
            while (start <= last) {
                if (Math.min(gap.end(), start + length) - Math.max(gap.start(), start) <= mismatches) {
                    action.accept(start++);
                } else {
                    start = gap.end() - mismatches;
                }
            }
        }
    }
}
