package org.caudex.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.caudex.compare.blocks.ComparisonSummary;
import org.caudex.compare.blocks.ComparisonSummary.Side;
import org.caudex.io.text.Json;
import org.caudex.io.text.TextBuffer;
import org.caudex.support.Quantities;

/** Writes the figures of a comparison as a summary line, as JSON and as an HTML page. */
public record CompareReport(
        ComparisonSummary summary, String referenceFile, List<String> queryFiles, String mode, int minLength) {

    /** Returns the summary line, which mentions blocks and rearrangements only if they were computed. */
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
        PlotSection.write(plot, page);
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
}
