package org.caudex.repeats;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.caudex.concurrent.Workers;
import org.caudex.index.TextIndex;
import org.caudex.repeats.TandemRepeats.Tandem;
import org.caudex.sequence.Records;
import org.caudex.sequence.Text;

/**
 * The repeats of records that are circles. A copy starts inside its record, may end past it, and is no longer than it.
 * Each kind is found by the linear method, on the circles written out in a way that suits it.
 */
public final class CircularRepeats {
    private record Span(long start, long end) {}

    private final Text text;
    private final Records records;
    private final Workers workers;
    private final IntList openedInsideRepeats = new IntArrayList();

    public CircularRepeats(Text text, Workers workers) {
        this.text = text;
        this.records = text.records();
        this.workers = workers;
    }

    /** A region that crosses the origin is given as its two parts. */
    public void regions(int minLength, boolean bothStrands, SpanSink sink) {
        LinearizedCircles circles = withEveryWindowOnce(minLength);
        List<Span> parts = new ArrayList<>();
        repeatedWindows(circles, minLength, bothStrands).forEach((start, end) -> {
            long first = circles.onCircle(start);
            int record = records.recordAt(first);
            long past = first + (end - start) - records.end(record);
            parts.add(new Span(first, Math.min(first + (end - start), records.end(record))));
            if (past > 0) {
                parts.add(new Span(records.start(record), records.start(record) + past));
            }
        });
        parts.sort(Comparator.comparingLong(Span::start));
        for (int i = 0; i < parts.size(); ) {
            long start = parts.get(i).start();
            long end = start;
            for (; i < parts.size() && parts.get(i).start() <= end; i++) {
                end = Math.max(end, parts.get(i).end());
            }
            sink.span(start, end);
        }
    }

    private LinearizedCircles withEveryWindowOnce(int length) {
        return new LinearizedCircles(text, record -> 0, record -> {
            long size = records.length(record);
            return size < length ? 0 : (int) Math.min(Integer.MAX_VALUE, size + length - 1);
        });
    }

    private RepeatRegions repeatedWindows(LinearizedCircles circles, int length, boolean bothStrands) {
        return new RepeatRegions(TextIndex.build(circles.lines, true, workers), length, bothStrands, workers);
    }

    /**
     * Opens each circle where no repeat of the least length passes, so that the lines have the circles' repeats. With
     * {@code onlyLongest}, the finder's least length is that of the longest.
     */
    public MaximalRepeats maximal(int minLength, boolean onlyLongest, boolean bothStrands, int maxCopies) {
        LinearizedCircles windows = withEveryWindowOnce(minLength);
        RepeatRegions repeated = repeatedWindows(windows, minLength, bothStrands);
        int[] cuts = new int[records.count()];
        for (int record = 0; record < cuts.length; record++) {
            int size = records.length(record);
            int cut = size < minLength ? 0 : offsetOutsideRepeats(repeated, windows.lines.records(), record, minLength);
            if (cut < 0) {
                openedInsideRepeats.add(record);
            }
            cuts[record] = Math.max(0, cut);
        }
        LinearizedCircles opened = new LinearizedCircles(text, record -> cuts[record], records::length);
        TextIndex index = TextIndex.build(opened.lines, true, workers);
        int least = onlyLongest ? Math.max(1, MaximalRepeats.longestLength(index, bothStrands, workers)) : minLength;
        return new MaximalRepeats(index, least, bothStrands, maxCopies, workers).placedBy(opened::onCircle);
    }

    /** Returns the first offset that no repeated window holds together with the letter before it, or -1. */
    private int offsetOutsideRepeats(RepeatRegions repeated, Records lines, int record, int length) {
        long size = records.length(record);
        long unrepeated = 0;
        // The windows that hold both letters start in the length - 1 places before the offset.
        for (long start = size - (length - 1); start < 2 * size; start++) {
            if (unrepeated >= length - 1) {
                return (int) (start - size);
            }
            unrepeated = repeated.startsAt(lines.start(record) + start % size) ? 0 : unrepeated + 1;
        }
        return -1;
    }

    /** Returns the records that {@link #maximal} had to open at their origin, since repeats cover all of them. */
    public IntList openedInsideRepeats() {
        return openedInsideRepeats;
    }

    public void tandems(int minLength, Consumer<Tandem> sink) {
        LinearizedCircles circles = LinearizedCircles.twiceRound(text);
        List<Tandem> found = new ArrayList<>();
        TandemRepeats.find(circles.lines, minLength, workers, tandem -> {
            int size = circles.circleLength(tandem.start());
            int offset = circles.offsetInLine(tandem.start());
            long length = tandem.end() - tandem.start();
            // A repeat that goes all the way round has no start but the origin.
            boolean once = offset == 0 ? length > 2L * size : offset <= size;
            if (once && Math.min(length, size) >= Math.max(minLength, 2L * tandem.period())) {
                long start = circles.onCircle(tandem.start());
                found.add(new Tandem(start, start + Math.min(length, size), tandem.period()));
            }
        });
        found.sort(Comparator.comparingLong(Tandem::start).thenComparingInt(Tandem::period));
        found.forEach(sink);
    }

    /** The least length may be {@link Palindromes#LONGEST}. */
    public void palindromes(int minLength, boolean mirror, SpanSink sink) {
        LinearizedCircles circles = LinearizedCircles.twiceRound(text);
        List<Span> found = new ArrayList<>();
        int[] least = {Math.max(1, minLength)};
        Palindromes.find(circles.lines, least[0], mirror, workers, (start, end) -> {
            int size = circles.circleLength(start);
            long twiceCentre = 2L * circles.offsetInLine(start) + (end - start);
            long excess = Math.max(0, (end - start - size + 1) / 2);
            long length = end - start - 2 * excess;
            if (twiceCentre >= size && twiceCentre < 3L * size && length >= least[0]) {
                if (minLength == Palindromes.LONGEST && length > least[0]) {
                    least[0] = (int) length;
                    found.clear();
                }
                long first = circles.onCircle(start + excess);
                found.add(new Span(first, first + length));
            }
        });
        found.sort(Comparator.comparingLong(Span::start).thenComparingLong(Span::end));
        found.forEach(span -> sink.span(span.start(), span.end()));
    }
}
