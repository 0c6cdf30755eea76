package org.caudex.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.caudex.io.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * One sample as custom content for MultiQC, which joins the files that have one id.
 *
 * @param bars the file with the sample's bar in the command's own section
 * @param statistics the file with its columns in the general statistics
 */
public record MultiQc(String bars, String statistics) {
    /** The texts of a bar chart. The id and the name of its section come from the command. */
    record Chart(String command, String title, String description, String unit) {}

    /** A column of the general statistics. A null value leaves its cell empty. */
    record Column(
            String key,
            String title,
            int decimals,
            String suffix,
            @Nullable Number value) {}

    static String bar(Chart chart, String sample, Map<String, Long> parts) {
        String id = "caudex_" + chart.command();
        return Json.object(json -> {
            writeStrings(json, "id", id, "section_name", "Caudex " + chart.command(), "plot_type", "bargraph");
            json.writeStringField("description", chart.description());
            json.writeObjectFieldStart("pconfig");
            writeStrings(json, "id", id + "_plot", "title", "Caudex: " + chart.title(), "ylab", chart.unit());
            json.writeEndObject();
            writeSample(json, sample, parts);
        });
    }

    static String columns(String id, String sample, List<Column> columns) {
        Map<String, Number> values = new LinkedHashMap<>();
        return Json.object(json -> {
            writeStrings(json, "id", id, "plot_type", "generalstats");
            json.writeArrayFieldStart("pconfig");
            for (Column column : columns) {
                json.writeStartObject();
                json.writeObjectFieldStart(column.key());
                writeStrings(json, "title", column.title(), "namespace", "Caudex");
                writeStrings(json, "format", "{:,." + column.decimals() + "f}", "suffix", column.suffix());
                json.writeEndObject();
                json.writeEndObject();
                if (column.value() != null) {
                    values.put(column.key(), column.value());
                }
            }
            json.writeEndArray();
            writeSample(json, sample, values);
        });
    }

    private static void writeSample(JsonGenerator json, String sample, Map<String, ? extends Number> values)
            throws IOException {
        json.writeObjectFieldStart("data");
        json.writeObjectFieldStart(plain(sample));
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

    /** Takes markup out of a name, since MultiQC puts names into its page as they are. */
    static String plain(String name) {
        return name.replaceAll("[<>&\"]", "_");
    }
}
