package org.caudex.repeats;

import java.util.function.IntUnaryOperator;
import org.caudex.sequence.Records;
import org.caudex.sequence.Text;
import org.caudex.sequence.TextBuilder;

/** Circular records written out as linear ones, here called lines. A line may start anywhere and go round twice. */
final class LinearizedCircles {
    private final Records circles;
    private final IntUnaryOperator firstOffset;
    final Text lines;

    /** The two functions say for each record at which offset its line starts, and how long it is. */
    LinearizedCircles(Text text, IntUnaryOperator firstOffset, IntUnaryOperator lineLength) {
        this.circles = text.records();
        this.firstOffset = firstOffset;
        TextBuilder builder = text.alphabet().newBuilder(text.size());
        for (int record = 0; record < circles.count(); record++) {
            builder.beginUnnamed();
            long from = circles.start(record) + firstOffset.applyAsInt(record);
            for (long left = lineLength.applyAsInt(record); left > 0; from = circles.start(record)) {
                long to = Math.min(from + left, circles.end(record));
                builder.copyLetters(text, from, to);
                left -= to - from;
            }
            builder.endRecord();
        }
        lines = builder.build();
    }

    /** Writes every circle twice and a letter more, so that each stretch has its true neighbours somewhere. */
    static LinearizedCircles twiceRound(Text text) {
        Records records = text.records();
        return new LinearizedCircles(text, record -> 0, record -> {
            long length = records.length(record);
            return length == 0 ? 0 : (int) Math.min(Integer.MAX_VALUE, 2 * length + 1);
        });
    }

    /** Returns the length of the circle to which a position of the lines belongs. */
    int circleLength(long position) {
        return circles.length(lines.records().recordAt(position));
    }

    int offsetInLine(long position) {
        return (int) (position - lines.records().start(lines.records().recordAt(position)));
    }

    /** Returns where a position of the lines lies in the original text. */
    long onCircle(long position) {
        int record = lines.records().recordAt(position);
        long offset = position - lines.records().start(record) + firstOffset.applyAsInt(record);
        return circles.start(record) + offset % circles.length(record);
    }
}
