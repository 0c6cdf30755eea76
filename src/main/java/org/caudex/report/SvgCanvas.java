package org.caudex.report;

import java.util.HexFormat;
import java.util.Locale;
import org.caudex.io.text.TextBuffer;

/** Draws as SVG. */
final class SvgCanvas implements Canvas {
    /** Some readers refuse attributes of many megabytes, and long paths draw slowly. */
    private static final int LINES_PER_PATH = 2000;

    private final TextBuffer out;
    private String stroke = "";
    private int linesInPath;

    SvgCanvas(TextBuffer out, int width, int height) {
        this.out = out;
        out.put("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 "
                + width + " " + height + "\" font-family=\"Helvetica, Arial, sans-serif\" stroke-linecap=\"round\">\n"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    }

    @Override
    public void pen(int colour, double width) {
        endPath();
        stroke = "stroke=\"" + hex(colour) + "\" stroke-width=\"" + width + "\"";
    }

    /** Returns a colour as SVG and CSS write it. */
    static String hex(int colour) {
        return "#" + HexFormat.of().toHexDigits(colour, 6);
    }

    @Override
    public void line(double x1, double y1, double x2, double y2) {
        if (linesInPath == 0) {
            out.put("<path fill=\"none\" " + stroke + " d=\"");
        }
        out.put("M" + number(x1) + " " + number(y1) + "l" + number(x2 - x1) + " " + number(y2 - y1));
        if (++linesInPath == LINES_PER_PATH) {
            endPath();
        }
    }

    private static String number(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? String.valueOf(tenths / 10) : String.valueOf(tenths / 10.0);
    }

    private void endPath() {
        if (linesInPath > 0) {
            out.put("\"/>\n");
            linesInPath = 0;
        }
    }

    @Override
    public void box(int colour, int x, int y, int width, int height) {
        endPath();
        out.put("<rect x=\"" + x + "\" y=\"" + y + "\" width=\"" + width + "\" height=\"" + height + "\" fill=\""
                + hex(colour) + "\" shape-rendering=\"crispEdges\"/>\n");
    }

    @Override
    public void text(String text, double x, double y, int size, Anchor anchor, int degrees) {
        endPath();
        out.put("<text fill=\"#222\" font-size=\"" + size + "\" text-anchor=\""
                + anchor.name().toLowerCase(Locale.ROOT)
                + "\" transform=\"translate(" + number(x) + " " + number(y) + ") rotate(" + degrees + ")\">"
                + Html.escape(text) + "</text>\n");
    }

    @Override
    public void finish() {
        endPath();
        out.put("</svg>\n");
    }
}
