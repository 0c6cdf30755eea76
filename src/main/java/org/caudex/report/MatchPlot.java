package org.caudex.report;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.caudex.compare.MatchSink;
import org.caudex.report.DotPlot.Line;
import org.caudex.report.DotPlot.Pen;
import org.caudex.report.DotPlot.Stretch;
import org.caudex.report.PlotAxis.Genome;
import org.caudex.sequence.Records;

/** Collects the longest exact matches of a comparison for a dot plot, coloured by strand. */
public final class MatchPlot implements MatchSink {
    /** Blue and vermilion from the palette of Okabe and Ito, which stay apart in all common colour blindness. */
    static final Pen FORWARD = new Pen(0x0072B2, 1.6);

    static final Pen REVERSE = new Pen(0xD55E00, 1.6);

    /** A match. Its x counts along the reference's records without gaps, and its query start is a forward one. */
    private record Match(long x, int record, int query, int queryStart, int length, boolean reverse) {}

    private final Records reference;
    private final List<Match> kept = new ArrayList<>();
    private final List<String> queryNames = new ArrayList<>();
    private final IntArrayList queryLengths = new IntArrayList();
    /** Holds for each query record the length of its longest match. */
    private final IntArrayList longest = new IntArrayList();
    /** Holds for each query record where its longest match starts in the reference. */
    private final LongArrayList queryPlaces = new LongArrayList();

    private final long[] referenceKeys;
    private long matches;
    private int shortestKept;
    private boolean reverse;

    public MatchPlot(Records reference) {
        this.reference = reference;
        referenceKeys = new long[reference.count()];
        Arrays.fill(referenceKeys, PlotAxis.UNMATCHED);
    }

    @Override
    public void beginStrand(Records queries, int record, boolean reverseStrand) {
        boolean sameRecord = reverseStrand && !reverse && !queryNames.isEmpty();
        reverse = reverseStrand;
        if (!sameRecord) {
            queryNames.add(queries.name(record));
            queryLengths.add(queries.length(record));
            longest.add(0);
            queryPlaces.add(PlotAxis.UNMATCHED);
        }
    }

    @Override
    public void match(long referenceStart, int queryStart, int length) {
        matches++;
        int query = queryNames.size() - 1;
        int record = reference.recordAt(referenceStart);
        referenceKeys[record] = record;
        if (length > longest.getInt(query)) {
            longest.set(query, length);
            queryPlaces.set(query, referenceStart);
        }
        if (length >= shortestKept) {
            int start = reverse ? queryLengths.getInt(query) - queryStart - length : queryStart;
            kept.add(new Match(referenceStart - record, record, query, start, length, reverse));
            if (kept.size() >= 2 * DotPlot.MAX_SHOWN) {
                keepLongest();
            }
        }
    }

    private void keepLongest() {
        kept.sort(Comparator.comparingInt((Match match) -> -match.length())
                .thenComparingLong(match -> DotPlot.tieBreak(match.x(), match.queryStart())));
        if (kept.size() > DotPlot.MAX_SHOWN) {
            kept.subList(DotPlot.MAX_SHOWN, kept.size()).clear();
            shortestKept = kept.get(DotPlot.MAX_SHOWN - 1).length();
        }
    }

    public DotPlot plot(String referenceTitle, String queryTitle, Unmatched unmatched) {
        PlotAxis xAxis = PlotAxis.inFileOrder(new Genome(referenceTitle, reference), referenceKeys, unmatched);
        Genome query = new Genome(queryTitle, queryNames::get, queryLengths::getInt);
        PlotAxis yAxis = PlotAxis.inOrderOf("reference", query, queryPlaces.toLongArray(), unmatched);
        keepLongest();
        kept.sort(Comparator.comparing(Match::reverse));
        List<Line> lines = new ArrayList<>();
        for (Match match : kept) {
            long x = xAxis.place(reference, match.x() + match.record());
            long y = yAxis.start(match.query()) + match.queryStart();
            Stretch stretch = new Stretch(x, y, match.length(), match.length(), match.reverse(), 1);
            lines.add(new Line(stretch, stretch, match.reverse() ? REVERSE : FORWARD));
        }
        return new DotPlot(xAxis, yAxis, lines, DotPlot.caption(matches, "match", "matches"), null);
    }
}
