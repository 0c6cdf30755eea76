package org.caudex.report;

/** A picture in points from its top left corner, with colours as 0xRRGGBB. */
interface Canvas {
    /** Which part of a text stands at its point. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** Sets the colour and width of the lines that follow. */
    void pen(int colour, double width);

    void line(double x1, double y1, double x2, double y2);

    /** Fills a rectangle. A line after it needs its pen set again. */
    void box(int colour, int x, int y, int width, int height);

    /** Draws text with its anchor on the baseline at (x, y), rotated clockwise about that point. */
    void text(String text, double x, double y, int size, Anchor anchor, int degrees);

    void finish();
}
