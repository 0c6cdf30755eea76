package org.caudex.report;

import java.math.BigDecimal;
import java.util.List;
import org.caudex.io.text.TextBuffer;
import org.caudex.report.Canvas.Anchor;
import org.caudex.report.DotPlot.Line;
import org.caudex.report.DotPlot.Pen;
import org.caudex.report.DotPlot.Stretch;
import org.caudex.report.PlotAxis.Track;

/** Draws a dot plot as a picture, with the reference along x and the query along y. */
public final class PlotPainter {
    private static final int BORDER = 0xDDDDDD;
    private static final int FRAME = 0x555555;

    private static final int SIDE = 720;
    private static final int LEFT = 80;
    private static final int RIGHT = LEFT + SIDE;
    private static final int WIDTH = RIGHT + 150;
    private static final int FONT = 11;
    private static final int TITLE_FONT = 14;
    private static final int TICK = 5;
    private static final int MAX_TICKS = 10;
    private static final int SCALE_WIDTH = 320;
    private static final int SCALE_HEIGHT = 10;
    private static final int MAX_NAME = 20;
    private static final int MAX_TITLE = 90;
    /** Records narrower than these get no border or no name, since a draft's contigs would blacken the plot. */
    private static final int MIN_BORDER_SPACE = 5;

    private static final int MIN_NAME_SPACE = 12;

    private final DotPlot plot;
    private final List<Track> references;
    private final List<Track> queries;
    private final long width;
    private final long height;
    private final int top;
    private final int bottom;
    private final Canvas canvas;

    private PlotPainter(DotPlot plot, TextBuffer out, boolean png) {
        this.plot = plot;
        references = plot.reference.tracks();
        queries = plot.query.tracks();
        width = plot.reference.extent();
        height = plot.query.extent();
        top = references.size() > 1 ? 130 : 40;
        bottom = top + SIDE;
        int pictureHeight = bottom + (plot.scale == null ? 85 : 100);
        canvas = png ? new PngCanvas(out, WIDTH, pictureHeight) : new SvgCanvas(out, WIDTH, pictureHeight);
    }

    public static void requirePngSupport() {
        PngCanvas.requireFonts();
    }

    public static void paint(DotPlot plot, TextBuffer out, boolean png) {
        PlotPainter painter = new PlotPainter(plot, out, png);
        painter.records();
        painter.lines();
        painter.axes();
        painter.legend();
        painter.canvas.finish();
    }

    private double x(double position) {
        return LEFT + SIDE * position / width;
    }

    private double y(double position) {
        return bottom - SIDE * position / height;
    }

    private void records() {
        canvas.pen(BORDER, 1);
        for (Track track : references) {
            double start = x((double) track.start());
            double end = x((double) track.start() + track.length());
            if (end - start >= MIN_BORDER_SPACE) {
                canvas.line(start, top, start, bottom);
                canvas.line(end, top, end, bottom);
            }
            if (end - start >= MIN_NAME_SPACE) {
                boolean alone = references.size() == 1;
                canvas.text(
                        cut(track.name(), alone ? MAX_TITLE : MAX_NAME),
                        (start + end) / 2,
                        top - 8,
                        FONT,
                        alone ? Anchor.MIDDLE : Anchor.START,
                        alone ? 0 : -50);
            }
        }
        for (Track track : queries) {
            double start = y((double) track.start());
            double end = y((double) track.start() + track.length());
            if (start - end >= MIN_BORDER_SPACE) {
                canvas.line(LEFT, start, RIGHT, start);
                canvas.line(LEFT, end, RIGHT, end);
            }
            if (start - end >= MIN_NAME_SPACE) {
                canvas.text(cut(track.name(), MAX_NAME), RIGHT + 8, (start + end) / 2 + 4, FONT, Anchor.START, 0);
            }
        }
    }

    private static String cut(String name, int most) {
        return name.codePointCount(0, name.length()) <= most
                ? name
                : name.substring(0, name.offsetByCodePoints(0, most - 1)) + "…";
    }

    private void lines() {
        Pen pen = null;
        for (Line line : plot.lines) {
            if (!line.pen().equals(pen)) {
                pen = line.pen();
                canvas.pen(pen.colour(), pen.width());
            }
            Stretch stretch = line.stretch();
            double low = (double) stretch.y();
            double high = low + stretch.height();
            canvas.line(
                    x((double) stretch.x()),
                    y(stretch.reverse() ? high : low),
                    x((double) stretch.x() + stretch.width()),
                    y(stretch.reverse() ? low : high));
        }
    }

    private void axes() {
        canvas.pen(FRAME, 1);
        canvas.line(LEFT, top, RIGHT, top);
        canvas.line(LEFT, bottom, RIGHT, bottom);
        canvas.line(LEFT, top, LEFT, bottom);
        canvas.line(RIGHT, top, RIGHT, bottom);
        for (long tick = 0; tick <= width; tick += PlotAxis.roundStep(width, MAX_TICKS)) {
            canvas.line(x((double) tick), bottom, x((double) tick), bottom + TICK);
            canvas.text(inUnits(tick, width), x((double) tick), bottom + 19, FONT, Anchor.MIDDLE, 0);
        }
        for (long tick = 0; tick <= height; tick += PlotAxis.roundStep(height, MAX_TICKS)) {
            canvas.line(LEFT - TICK, y((double) tick), LEFT, y((double) tick));
            canvas.text(inUnits(tick, height), LEFT - 9, y((double) tick) + 4, FONT, Anchor.END, 0);
        }
        canvas.text(title(plot.reference.title(), width), LEFT + SIDE / 2.0, bottom + 44, TITLE_FONT, Anchor.MIDDLE, 0);
        canvas.text(title(plot.query.title(), height), LEFT - 50, top + SIDE / 2.0, TITLE_FONT, Anchor.MIDDLE, -90);
    }

    private static int unitDigits(long extent) {
        return extent >= 1_000_000 ? 6 : 3;
    }

    private static String inUnits(long position, long extent) {
        return BigDecimal.valueOf(position, unitDigits(extent))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String title(String name, long extent) {
        return cut(name, MAX_TITLE) + (unitDigits(extent) == 6 ? " (Mb)" : " (kb)");
    }

    private void legend() {
        int y = bottom + 70;
        if (plot.scale == null) {
            strandKey(MatchPlot.FORWARD, "Forward", LEFT, y);
            strandKey(MatchPlot.REVERSE, "Reverse", LEFT + 100, y);
        } else if (!plot.lines.isEmpty()) {
            identityKey(plot.scale.labels(), LEFT + 56, y);
        }
        canvas.text(plot.caption, RIGHT, y, FONT, Anchor.END, 0);
    }

    private void strandKey(Pen pen, String strand, int x, int y) {
        canvas.pen(pen.colour(), 3);
        canvas.line(x, y - 4, x + 20, y - 4);
        canvas.text(strand, x + 28, y, FONT, Anchor.START, 0);
    }

    private void identityKey(List<String> labels, int x, int y) {
        canvas.text("Identity", LEFT, y, FONT, Anchor.START, 0);
        int shadeWidth = SCALE_WIDTH / IdentityScale.SHADES;
        for (int shade = 0; shade < IdentityScale.SHADES; shade++) {
            canvas.box(IdentityScale.colour(shade), x + shade * shadeWidth, y - 9, shadeWidth, SCALE_HEIGHT);
        }
        for (int label = 0; label < labels.size(); label++) {
            double along = x + SCALE_WIDTH * label / (labels.size() - 1.0);
            canvas.text(labels.get(label), along, y + 16, FONT, Anchor.MIDDLE, 0);
        }
    }
}
