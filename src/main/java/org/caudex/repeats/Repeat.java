package org.caudex.repeats;

import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/** A maximal repeat. A place where it equals its own reverse complement counts as a copy on each strand. */
public final class Repeat {
    /** Receives a copy by its text position. */
    public interface CopySink {
        void copy(long start, boolean reverse);
    }

    private final RepeatText text;
    private long start;
    private final int length;
    private final long firstRank;
    private final int copies;
    private LongUnaryOperator place = LongUnaryOperator.identity();
    /** This is 1 if the repeat is given as the reverse complement of the index's string, and else 0. */
    private int turned;

    Repeat(RepeatText text, long start, int length, long firstRank, int copies) {
        this.text = text;
        this.start = start;
        this.length = length;
        this.firstRank = firstRank;
        this.copies = copies;
    }

    /** Moves the copies, and turns the repeat round if its first copy is then a reverse one. */
    Repeat placedBy(LongUnaryOperator newPlace) {
        place = newPlace;
        long first = startsAndStrands().min().orElseThrow();
        start = first / 2;
        turned = (int) (first % 2);
        return this;
    }

    /** Returns the text position of the first copy, which is a forward one. */
    public long start() {
        return start;
    }

    public int length() {
        return length;
    }

    public int copies() {
        return copies;
    }

    /** Gives the copies in the order of their positions. */
    public void forEachCopy(CopySink sink) {
        startsAndStrands().sorted().forEach(copy -> sink.copy(copy / 2, copy % 2 == 1));
    }

    /** Returns for each copy twice its start, plus 1 on the reverse strand. */
    private LongStream startsAndStrands() {
        return LongStream.range(firstRank, firstRank + copies)
                .map(rank -> text.anchor(text.index.suffixes().get(rank)))
                .map(anchor -> 2 * place.applyAsLong(RepeatText.start(anchor, length))
                        + ((RepeatText.isReverse(anchor) ? 1 : 0) ^ turned));
    }
}
