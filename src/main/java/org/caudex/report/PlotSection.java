package org.caudex.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.caudex.report.DotPlot.Line;
import org.caudex.report.DotPlot.Pen;
import org.caudex.report.DotPlot.Stretch;
import org.caudex.support.Resources;

/** Puts a dot plot that zooms into a page. The script dotplot.js draws it. */
final class PlotSection {
    private static final double IDENTITY_STEPS = 100_000;

    private PlotSection() {}

    static void write(DotPlot plot, Html page) {
        page.element("h2", "Dot plot");
        page.note(plot.caption + ". Scroll or use the buttons to zoom, drag to move, and point at "
                + (plot.scale == null ? "a match for its place." : "a line for its place and identity."));
        page.markup("<p class=\"legend\">"
                + (plot.scale == null ? "<i></i>Forward <i class=\"reverse\"></i>Reverse" : "")
                + Resources.text("report/dotplot.html"));
        page.script("dotplot", json -> {
            writeAxis("x", plot.reference, json);
            writeAxis("y", plot.query, json);
            writeLines(plot, json);
            if (plot.scale != null) {
                writeScale(plot.scale, json);
            }
        });
    }

    private static void writeAxis(String key, PlotAxis axis, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart(key);
        json.writeStringField("title", axis.title());
        json.writeNumberField("extent", axis.extent());
        json.writeArrayFieldStart("records");
        for (PlotAxis.Track track : axis.tracks()) {
            json.writeStartObject();
            json.writeStringField("name", track.name());
            json.writeNumberField("start", track.start());
            json.writeNumberField("length", track.length());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** Writes each line as its pen's number and its stretch. A piece of an alignment adds the whole one's stretch. */
    private static void writeLines(DotPlot plot, JsonGenerator json) throws IOException {
        Map<Pen, Integer> pens = new LinkedHashMap<>();
        json.writeArrayFieldStart("lines");
        for (Line line : plot.lines) {
            pens.putIfAbsent(line.pen(), pens.size());
            json.writeStartArray();
            json.writeObject(pens.get(line.pen()));
            writeStretch(line.stretch(), plot.scale != null, json);
            if (!line.whole().equals(line.stretch())) {
                writeStretch(line.whole(), true, json);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("pens");
        for (Pen pen : pens.keySet()) {
            json.writeStartObject();
            json.writeStringField("colour", SvgCanvas.hex(pen.colour()));
            json.writeNumberField("width", pen.width());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** The height is negative on the reverse strand. Identity is rounded down, so that only a perfect line has 1. */
    private static void writeStretch(Stretch stretch, boolean withIdentity, JsonGenerator json) throws IOException {
        json.writeNumber(stretch.x());
        json.writeNumber(stretch.y());
        json.writeNumber(stretch.width());
        json.writeNumber(stretch.reverse() ? -stretch.height() : stretch.height());
        if (withIdentity) {
            json.writeNumber(Math.floor(Math.nextUp(stretch.identity() * IDENTITY_STEPS)) / IDENTITY_STEPS);
        }
    }

    private static void writeScale(IdentityScale scale, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("scale");
        json.writeFieldName("labels");
        json.writeArray(scale.labels().toArray(String[]::new), 0, scale.labels().size());
        json.writeArrayFieldStart("colours");
        for (int shade = 0; shade < IdentityScale.SHADES; shade++) {
            json.writeString(SvgCanvas.hex(IdentityScale.colour(shade)));
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
