package org.caudex.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.caudex.CaudexException;
import org.caudex.io.text.TextBuffer;

/** Draws as PNG, at two pixels a point. It needs no display, but some font on the system. */
final class PngCanvas implements Canvas {
    private static final int SCALE = 2;

    private final TextBuffer out;
    private final BufferedImage image;
    private final Graphics2D graphics;

    PngCanvas(TextBuffer out, int width, int height) {
        this.out = out;
        image = new BufferedImage(SCALE * width, SCALE * height, BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.scale(SCALE, SCALE);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
    }

    /** Fails before any long work if text cannot be drawn. */
    static void requireFonts() {
        try {
            new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)
                    .createGraphics()
                    .getFontMetrics()
                    .stringWidth("0");
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new CaudexException(
                    "this Java finds no fonts to draw a PNG with; install fontconfig and a font, or plot as SVG", e);
        }
    }

    @Override
    public void pen(int colour, double width) {
        graphics.setColor(new Color(colour));
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    }

    @Override
    public void line(double x1, double y1, double x2, double y2) {
        graphics.draw(new Line2D.Double(x1, y1, x2, y2));
    }

    @Override
    public void box(int colour, int x, int y, int width, int height) {
        graphics.setColor(new Color(colour));
        graphics.fillRect(x, y, width, height);
    }

    @Override
    public void text(String text, double x, double y, int size, Anchor anchor, int degrees) {
        Graphics2D writing = (Graphics2D) graphics.create();
        writing.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, size));
        writing.setColor(Color.DARK_GRAY.darker());
        writing.translate(x, y);
        writing.rotate(Math.toRadians(degrees));
        float width = writing.getFontMetrics().stringWidth(text);
        float before = switch (anchor) {
            case START -> 0;
            case MIDDLE -> width / 2;
            case END -> width;
        };
        writing.drawString(text, -before, 0);
        writing.dispose();
    }

    @Override
    public void finish() {
        graphics.dispose();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out.asStream())) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
