package org.caudex.report;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.caudex.compare.MatchSink;
import org.caudex.sequence.Records;
import org.caudex.support.Quantities;

/** Collects what a dot plot shows: the longest matches, and the records along both axes. */
public final class DotPlot implements MatchSink {
    /** As many as fit a file of a few megabytes. */
    static final int MAX_SEGMENTS = 150_000;

    /** A record on an axis. */
    record Track(String name, long start, int length) {}

    /** A match: its start on the x axis, and on the forward strand of a query record. */
    record Segment(long x, int query, int queryStart, int length, boolean reverse) {}

    private final Records reference;
    private final String referenceTitle;
    private final String queryTitle;
    private final List<Segment> segments = new ArrayList<>();
    private final List<String> queryNames = new ArrayList<>();
    private final IntArrayList queryLengths = new IntArrayList();
    /** For each query record, the length and the place in the reference of its longest match. */
    private final IntArrayList longest = new IntArrayList();

    private final LongArrayList anchors = new LongArrayList();
    private long matches;
    private int shortestKept;
    private boolean reverse;

    public DotPlot(Records reference, String referenceTitle, String queryTitle) {
        this.reference = reference;
        this.referenceTitle = referenceTitle;
        this.queryTitle = queryTitle;
    }

    @Override
    public void beginStrand(Records queries, int record, boolean reverseStrand) {
        boolean sameRecord = reverseStrand && !reverse && !queryNames.isEmpty();
        reverse = reverseStrand;
        if (!sameRecord) {
            queryNames.add(queries.name(record));
            queryLengths.add(queries.length(record));
            longest.add(0);
            anchors.add(Long.MAX_VALUE);
        }
    }

    @Override
    public void match(long referenceStart, int queryStart, int length) {
        matches++;
        int query = queryNames.size() - 1;
        if (length > longest.getInt(query)) {
            longest.set(query, length);
            anchors.set(query, referenceStart);
        }
        if (length >= shortestKept) {
            int start = reverse ? queryLengths.getInt(query) - queryStart - length : queryStart;
            segments.add(
                    new Segment(referenceStart - reference.recordAt(referenceStart), query, start, length, reverse));
            if (segments.size() >= 2 * MAX_SEGMENTS) {
                thin();
            }
        }
    }

    /** Of equally long matches a scattered choice stays, so that no part of the plot goes blank. */
    private void thin() {
        segments.sort(Comparator.comparingInt((Segment segment) -> -segment.length())
                .thenComparingLong(segment -> (segment.x() + 31L * segment.queryStart()) * 0x9E37_79B9_7F4A_7C15L));
        if (segments.size() > MAX_SEGMENTS) {
            segments.subList(MAX_SEGMENTS, segments.size()).clear();
            shortestKept = segments.get(MAX_SEGMENTS - 1).length();
        }
    }

    /** The longest first. */
    List<Segment> segments() {
        thin();
        return segments;
    }

    String caption() {
        String all = Quantities.count(matches, "match", "matches");
        return matches > MAX_SEGMENTS ? "The longest " + Quantities.grouped(MAX_SEGMENTS) + " of " + all : all;
    }

    String referenceTitle() {
        return referenceTitle;
    }

    String queryTitle() {
        return queryTitle + (queryNames.size() > 1 ? ", records in reference order" : "");
    }

    List<Track> referenceTracks() {
        return IntStream.range(0, reference.count())
                .mapToObj(record ->
                        new Track(reference.name(record), reference.start(record) - record, reference.length(record)))
                .toList();
    }

    /** By number. They are laid out by the place of their longest match, so that a draft's contigs form a diagonal. */
    List<Track> queryTracks() {
        Track[] tracks = new Track[queryNames.size()];
        long start = 0;
        for (int query : IntStream.range(0, tracks.length)
                .boxed()
                .sorted(Comparator.comparingLong(anchors::getLong))
                .toList()) {
            tracks[query] = new Track(queryNames.get(query), start, queryLengths.getInt(query));
            start += queryLengths.getInt(query);
        }
        return List.of(tracks);
    }

    /** At least 1. */
    static long extent(List<Track> tracks) {
        return Math.max(1, tracks.stream().mapToLong(Track::length).sum());
    }
}
