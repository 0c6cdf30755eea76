package org.caudex.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.caudex.compare.ComparisonSummary;
import org.caudex.compare.ComparisonSummary.Side;
import org.caudex.format.Json;
import org.caudex.format.TextBuffer;
import org.caudex.support.Quantities;
import org.caudex.support.Resources;

/** The figures of a comparison for programs and for people. */
public record CompareReport(
        ComparisonSummary summary, String referenceFile, List<String> queryFiles, String mode, int minLength) {

    /** One line. Without blocks it says nothing of them. */
    public String headline(boolean withBlocks) {
        String matches = Quantities.count(summary.matches(), "match", "matches") + ", the longest "
                + Quantities.grouped(summary.longestMatch()) + ", " + shares(Side::shareInMatches);
        return !withBlocks
                ? matches
                : matches + "; " + Quantities.count(summary.blocks(), "block") + " " + shares(Side::shareInBlocks)
                        + "; " + Quantities.count(summary.inversions(), "inversion") + ", "
                        + Quantities.count(summary.relocations(), "relocation");
    }

    private String shares(ToDoubleFunction<Side> share) {
        return "on " + Quantities.percent(share.applyAsDouble(summary.reference())) + " of the reference and "
                + Quantities.percent(share.applyAsDouble(summary.query())) + " of the query";
    }

    public String json(String version) {
        return Json.object(json -> {
            json.writeStringField("version", version);
            json.writeStringField("mode", mode);
            json.writeNumberField("min_length", minLength);
            writeSide("reference", List.of(referenceFile), summary.reference(), json);
            writeSide("query", queryFiles, summary.query(), json);
            json.writeNumberField("matches", summary.matches());
            json.writeNumberField("longest_match", summary.longestMatch());
            json.writeNumberField("blocks", summary.blocks());
            json.writeNumberField("inversions", summary.inversions());
            json.writeNumberField("relocations", summary.relocations());
        });
    }

    private static void writeSide(String key, List<String> files, Side side, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart(key);
        json.writeFieldName("files");
        json.writeArray(files.toArray(String[]::new), 0, files.size());
        json.writeNumberField("records", side.records());
        json.writeNumberField("length", side.length());
        json.writeNumberField("bases_in_matches", side.inMatches());
        json.writeNumberField("fraction_in_matches", side.shareInMatches());
        json.writeNumberField("bases_in_blocks", side.inBlocks());
        json.writeNumberField("fraction_in_blocks", side.shareInBlocks());
        json.writeEndObject();
    }

    public void html(DotPlot plot, String version, TextBuffer out) {
        Html page =
                new Html(out, "Genome comparison", "Exact matches of at least " + minLength + " bases, mode " + mode);
        page.figures(
                Quantities.grouped(summary.matches()), "matches",
                Quantities.grouped(summary.longestMatch()), "longest match",
                Quantities.grouped(summary.blocks()), "collinear blocks",
                Quantities.grouped(summary.inversions()), "inversions",
                Quantities.grouped(summary.relocations()), "relocations");
        page.table(
                List.of(
                        List.of("Genome", "File", "Records", "Bases", "In matches", "In blocks"),
                        row("Reference", referenceFile, summary.reference()),
                        row("Query", String.join(", ", queryFiles), summary.query())),
                2);
        page.element("h2", "Dot plot");
        page.note(plot.caption()
                + ". Scroll or use the buttons to zoom, drag to move, and point at a match for its place.");
        page.markup(Resources.text("report/dotplot.html"));
        page.data(plotData(plot));
        page.markup("<script>\n" + Resources.text("report/dotplot.js") + "</script>\n");
        page.finish(version);
    }

    private static List<String> row(String role, String file, Side side) {
        return List.of(
                role,
                file,
                Quantities.grouped(side.records()),
                Quantities.grouped(side.length()),
                Quantities.percent(side.shareInMatches()),
                Quantities.percent(side.shareInBlocks()));
    }

    /** A match is three numbers: its lowest x and y, and its length, which is negative on the reverse strand. */
    private static String plotData(DotPlot plot) {
        List<DotPlot.Track> queries = plot.queryTracks();
        return Json.compactObject(json -> {
            writeAxis("x", plot.referenceTitle(), plot.referenceTracks(), json);
            writeAxis("y", plot.queryTitle(), queries, json);
            json.writeArrayFieldStart("matches");
            for (DotPlot.Segment segment : plot.segments()) {
                json.writeNumber(segment.x());
                json.writeNumber(queries.get(segment.query()).start() + segment.queryStart());
                json.writeNumber(segment.reverse() ? -segment.length() : segment.length());
            }
            json.writeEndArray();
        });
    }

    private static void writeAxis(String key, String title, List<DotPlot.Track> tracks, JsonGenerator json)
            throws IOException {
        json.writeObjectFieldStart(key);
        json.writeStringField("title", title);
        json.writeNumberField("extent", DotPlot.extent(tracks));
        json.writeArrayFieldStart("records");
        for (DotPlot.Track track : tracks) {
            json.writeStartObject();
            json.writeStringField("name", track.name());
            json.writeNumberField("start", track.start());
            json.writeNumberField("length", track.length());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
