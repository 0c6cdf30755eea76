package org.caudex.report;

import java.util.List;
import org.caudex.support.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * What a dot plot shows, with the reference along x and the query along y. {@link MatchPlot} and {@link AlignmentPlot}
 * make one, and {@link PlotPainter} and {@link PlotSection} draw it.
 */
public final class DotPlot {
    /** At most this many matches or alignments are drawn, which keeps a file to a few megabytes. */
    static final int MAX_SHOWN = 150_000;

    /** A colour as 0xRRGGBB, and a width in points. */
    record Pen(int colour, double width) {}

    /** A match, an alignment or a piece of one, by its lowest places on the two axes and its bases on each. */
    record Stretch(long x, long y, int width, int height, boolean reverse, double identity) {}

    /** A stretch to draw. It differs from {@code whole} if it is a piece of a long alignment. */
    record Line(Stretch stretch, Stretch whole, Pen pen) {}

    final PlotAxis reference;
    final PlotAxis query;

    /** Later lines cover earlier ones. */
    final List<Line> lines;

    final String caption;

    /** The scale by which colours show identity, or null if they show the strand. */
    final @Nullable IdentityScale scale;

    DotPlot(PlotAxis reference, PlotAxis query, List<Line> lines, String caption, @Nullable IdentityScale scale) {
        this.reference = reference;
        this.query = query;
        this.lines = lines;
        this.caption = caption;
        this.scale = scale;
    }

    /** Returns the caption, which says how many matches or alignments there are and whether all are shown. */
    static String caption(long count, String singular, String plural) {
        String all = Quantities.count(count, singular, plural);
        return count > MAX_SHOWN ? "The longest " + Quantities.grouped(MAX_SHOWN) + " of " + all : all;
    }

    /** Scatters the choice among equally long lines, so that no part of a thinned plot goes blank. */
    static long tieBreak(long referenceStart, long queryStart) {
        return (referenceStart + 31 * queryStart) * 0x9E37_79B9_7F4A_7C15L;
    }
}
