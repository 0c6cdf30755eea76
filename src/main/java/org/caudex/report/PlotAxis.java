package org.caudex.report;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.caudex.sequence.Records;
import org.caudex.support.Quantities;

/** One axis of a dot plot: the records of a genome, end to end. */
final class PlotAxis {
    /** The sort key of a record that matches nothing. */
    static final long UNMATCHED = Long.MAX_VALUE;

    /** A record on the axis. */
    record Track(String name, long start, int length) {}

    /** What an axis needs to know of a genome. */
    record Genome(String title, IntFunction<String> names, IntUnaryOperator lengths) {
        Genome(String title, Records records) {
            this(title, records::name, records::length);
        }
    }

    private final String title;
    private final List<Track> tracks = new ArrayList<>();
    private final long[] starts;
    private final long extent;

    /** Lays the records out in the given order. If none matches, all are shown, so that the axis is not empty. */
    private PlotAxis(Genome genome, long[] keys, int[] order, String orderNote, Unmatched unmatched) {
        boolean hides = unmatched == Unmatched.HIDE && Arrays.stream(keys).anyMatch(key -> key != UNMATCHED);
        starts = new long[keys.length];
        long end = 0;
        for (int record : order) {
            starts[record] = end;
            end += hides && keys[record] == UNMATCHED ? 0 : genome.lengths().applyAsInt(record);
        }
        extent = Math.max(1, end);
        for (int record = 0; record < keys.length; record++) {
            if (!hides || keys[record] != UNMATCHED) {
                tracks.add(new Track(
                        genome.names().apply(record),
                        starts[record],
                        genome.lengths().applyAsInt(record)));
            }
        }
        String shown = tracks.size() < keys.length
                ? Quantities.grouped(tracks.size()) + " of " + Quantities.count(keys.length, "record")
                : "records";
        String note = tracks.size() > 1 ? orderNote : "";
        title = genome.title() + (tracks.size() < keys.length || !note.isEmpty() ? ", " + shown + note : "");
    }

    /** Keeps the file's order. The keys, one for each record, only tell which records are {@link #UNMATCHED}. */
    static PlotAxis inFileOrder(Genome genome, long[] keys, Unmatched unmatched) {
        return new PlotAxis(genome, keys, numbers(keys.length), "", unmatched);
    }

    /** Sorts the records by their places in the other genome, so that a draft's contigs form a diagonal. */
    static PlotAxis inOrderOf(String other, Genome genome, long[] places, Unmatched unmatched) {
        int[] order = numbers(places.length);
        IntArrays.mergeSort(order, (first, second) -> Long.compare(places[first], places[second]));
        return new PlotAxis(genome, places, order, " in " + other + " order", unmatched);
    }

    private static int[] numbers(int count) {
        int[] numbers = new int[count];
        Arrays.setAll(numbers, number -> number);
        return numbers;
    }

    String title() {
        return title;
    }

    /** Returns the records that are shown, in the order of their file. */
    List<Track> tracks() {
        return tracks;
    }

    /** Returns the number of bases on the axis, and at least 1. */
    long extent() {
        return extent;
    }

    long start(int record) {
        return starts[record];
    }

    /** Returns where a position of the genome's text lies on the axis. */
    long place(Records records, long position) {
        int record = records.recordAt(position);
        return starts[record] + position - records.start(record);
    }

    /** Returns the least of 1, 2 or 5 times a power of ten that cuts a span into at most this many steps. */
    static long roundStep(long span, int steps) {
        long power = 1;
        while (5 * power * steps < span) {
            power *= 10;
        }
        if (power * steps >= span) {
            return power;
        }
        return 2 * power * steps >= span ? 2 * power : 5 * power;
    }
}
