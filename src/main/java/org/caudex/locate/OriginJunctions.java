package org.caudex.locate;

import org.caudex.concurrent.Workers;
import org.caudex.index.TextIndex;
import org.caudex.sequence.Records;
import org.caudex.sequence.Text;
import org.caudex.sequence.TextBuilder;
import org.caudex.support.KeySorter;

/** A small index of each record's end joined to its start, for the occurrences that cross the origin of a circle. */
final class OriginJunctions {
    private final Records records;
    private final TextIndex index;
    private final SchemePlanner planner;

    /** Serves queries of up to {@code width} letters. */
    OriginJunctions(Text text, int width) {
        records = text.records();
        TextBuilder builder = text.alphabet().newBuilder(0);
        for (int record = 0; record < records.count(); record++) {
            int side = Math.min(width, records.length(record));
            builder.beginUnnamed();
            builder.copyLetters(text, records.end(record) - side, records.end(record));
            builder.copyLetters(text, records.start(record), records.start(record) + side);
            builder.endRecord();
        }
        index = TextIndex.build(builder.build(), false, Workers.of(1));
        planner = new SchemePlanner(index);
    }

    SchemePlanner planner() {
        return planner;
    }

    /** Passes on, as positions in the whole text, the occurrences in this index that cross an origin once. */
    OccurrenceFinder.Occurrences crossing(int length, OccurrenceFinder.Occurrences target) {
        Records joined = index.text().records();
        return new OccurrenceFinder.Occurrences() {
            @Override
            public void add(long hit) {
                long position = KeySorter.key(hit);
                int record = joined.recordAt(position);
                long beforeOrigin = joined.start(record) + joined.length(record) / 2 - position;
                if (beforeOrigin > 0 && beforeOrigin < length && length <= records.length(record)) {
                    target.add(KeySorter.entry(records.end(record) - beforeOrigin, KeySorter.payload(hit)));
                }
            }

            @Override
            public void addRanks(long firstRank, long endRank, boolean reverse) {
                for (long rank = firstRank; rank < endRank; rank++) {
                    add(QueryHits.hit(index.suffixes().get(rank), reverse, 0));
                }
            }
        };
    }
}
