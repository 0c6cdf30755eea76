package org.caudex.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.caudex.format.Json;
import org.caudex.format.TextBuffer;
import org.caudex.screen.ScreenSummary;
import org.caudex.screen.ScreenSummary.Contaminant;
import org.caudex.support.Quantities;

/** A screen's summary as a page of its own, and as custom content for MultiQC. */
public final class ScreenCharts {
    private static final int MAX_BARS = 12;
    private static final int MAX_ROWS = 1000;

    private ScreenCharts() {}

    public static void html(ScreenSummary summary, String version, TextBuffer out) {
        Html page = new Html(
                out,
                "Contamination in " + summary.sample(),
                "Reads that share at least " + summary.minLength() + " bases with a contaminant, and their mates");
        page.figures(
                Quantities.percent(summary.shareOf(summary.readsMatched())), "of reads matched",
                Quantities.grouped(summary.readsMatched()), "matched reads",
                Quantities.grouped(summary.readsClean()), "clean reads",
                Quantities.grouped(summary.basesIn()), "bases screened");
        page.element("h2", "Contaminants");
        List<Contaminant> all = summary.contaminants();
        if (all.isEmpty()) {
            page.note("No read matched a contaminant.");
        } else {
            page.markup("<p class=\"legend\"><i></i>Reads that match only this record <i></i>Reads that match"
                    + " others too</p>\n");
            double most = (double) all.get(0).reads();
            all.stream()
                    .limit(MAX_BARS)
                    .forEach(found -> page.bar(
                            found.name(),
                            found.uniqueReads() / most,
                            (found.reads() - found.uniqueReads()) / most,
                            Quantities.grouped(found.reads())));
            page.table(rows(summary), 2);
            if (all.size() > MAX_ROWS) {
                page.note("The first " + Quantities.grouped(MAX_ROWS) + " of " + Quantities.grouped(all.size())
                        + "; the JSON summary has all.");
            }
        }
        page.finish(version);
    }

    private static List<List<String>> rows(ScreenSummary summary) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Record", "File", "Reads", "Unique reads", "Share of all reads"));
        summary.contaminants().stream()
                .limit(MAX_ROWS)
                .forEach(found -> rows.add(List.of(
                        found.name(),
                        found.file(),
                        Quantities.grouped(found.reads()),
                        Quantities.grouped(found.uniqueReads()),
                        Quantities.percent(summary.shareOf(found.reads())))));
        return rows;
    }

    /** A bar for the sample, in which each matched read counts once. MultiQC joins the files that have one id. */
    public static String multiqcBars(ScreenSummary summary) {
        Map<String, Long> parts = new LinkedHashMap<>();
        summary.contaminants().stream()
                .filter(found -> found.uniqueReads() > 0)
                .sorted(Comparator.comparingLong(found -> -found.uniqueReads()))
                .limit(MAX_BARS)
                .forEach(found -> parts.merge(plain(found.name()), found.uniqueReads(), Long::sum));
        parts.put(
                "Other matched reads",
                summary.readsMatched()
                        - parts.values().stream().mapToLong(reads -> reads).sum());
        parts.put("Clean reads", summary.readsClean());
        return Json.object(json -> {
            writeStrings(json, "id", "caudex_screen", "section_name", "Caudex screen", "plot_type", "bargraph");
            json.writeStringField("description", "counts reads by the one contaminant record that they match exactly.");
            json.writeObjectFieldStart("pconfig");
            writeStrings(json, "id", "caudex_screen_plot", "title", "Caudex: contamination", "ylab", "Reads");
            json.writeEndObject();
            writeSample(json, summary, parts);
        });
    }

    /** Columns for MultiQC's general statistics. */
    public static String multiqcStatistics(ScreenSummary summary) {
        Map<String, Number> columns = new LinkedHashMap<>();
        columns.put("percent_matched", 100 * summary.shareOf(summary.readsMatched()));
        columns.put("reads_in", summary.readsIn());
        return Json.object(json -> {
            writeStrings(json, "id", "caudex_statistics", "plot_type", "generalstats");
            json.writeArrayFieldStart("pconfig");
            writeColumn(json, "percent_matched", "% Contaminated", "{:,.2f}", "%");
            writeColumn(json, "reads_in", "Reads screened", "{:,.0f}", "");
            json.writeEndArray();
            writeSample(json, summary, columns);
        });
    }

    private static void writeColumn(JsonGenerator json, String key, String title, String format, String suffix)
            throws IOException {
        json.writeStartObject();
        json.writeObjectFieldStart(key);
        writeStrings(json, "title", title, "namespace", "Caudex", "format", format, "suffix", suffix);
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void writeSample(JsonGenerator json, ScreenSummary summary, Map<String, ? extends Number> values)
            throws IOException {
        json.writeObjectFieldStart("data");
        json.writeObjectFieldStart(plain(summary.sample()));
        for (Map.Entry<String, ? extends Number> value : values.entrySet()) {
            json.writeObjectField(value.getKey(), value.getValue());
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void writeStrings(JsonGenerator json, String... keysAndValues) throws IOException {
        for (int i = 0; i < keysAndValues.length; i += 2) {
            json.writeStringField(keysAndValues[i], keysAndValues[i + 1]);
        }
    }

    /** MultiQC puts names into its page as they are. */
    private static String plain(String name) {
        return name.replaceAll("[<>&\"]", "_");
    }
}
