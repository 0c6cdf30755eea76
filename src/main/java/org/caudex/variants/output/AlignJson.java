package org.caudex.variants.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.caudex.align.AlignSettings;
import org.caudex.io.text.Json;
import org.caudex.variants.DifferenceSummary;
import org.caudex.variants.Differences;
import org.caudex.variants.structural.StructuralEvent;

/** The figures of two aligned genomes as JSON. */
public final class AlignJson {
    private AlignJson() {}

    public static String of(List<Differences> haplotypes, AlignSettings settings, String sample, String version) {
        return Json.object(json -> {
            json.writeStringField("version", version);
            json.writeStringField("sample", sample);
            json.writeObjectFieldStart("settings");
            json.writeStringField("keep", lowerCase(settings.keep()).replace('_', '-'));
            json.writeNumberField("min_identity", settings.minIdentity());
            json.writeNumberField("min_alignment", settings.minLength());
            json.writeEndObject();
            writeFigures(DifferenceSummary.of(haplotypes), json);
            if (haplotypes.size() > 1) {
                json.writeArrayFieldStart("haplotypes");
                for (Differences haplotype : haplotypes) {
                    json.writeStartObject();
                    writeFigures(haplotype.summary(), json);
                    json.writeEndObject();
                }
                json.writeEndArray();
            }
        });
    }

    private static void writeFigures(DifferenceSummary summary, JsonGenerator json) throws IOException {
        json.writeNumberField("identity", summary.identity());
        json.writeNumberField("alignments", summary.alignments());
        json.writeNumberField("matches", summary.matches());
        json.writeNumberField("columns", summary.columns());
        json.writeNumberField("snps", summary.snps());
        json.writeNumberField("insertions", summary.insertions());
        json.writeNumberField("deletions", summary.deletions());
        json.writeNumberField("replacements", summary.replacements());
        json.writeObjectFieldStart("events");
        for (StructuralEvent.Kind kind : StructuralEvent.Kind.values()) {
            json.writeNumberField(lowerCase(kind), summary.count(kind));
        }
        json.writeEndObject();
        writeSide("reference", summary.reference(), json);
        writeSide("query", summary.query(), json);
    }

    private static void writeSide(String key, DifferenceSummary.Side side, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart(key);
        json.writeNumberField("records", side.records());
        json.writeNumberField("length", side.length());
        json.writeNumberField("bases_aligned", side.basesAligned());
        json.writeNumberField("fraction_aligned", side.shareAligned());
        writeNames("unaligned_records", side.unalignedRecords(), json);
        writeNames("redundant_records", side.redundantRecords(), json);
        json.writeEndObject();
    }

    private static void writeNames(String key, List<String> names, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(key);
        for (String name : names) {
            json.writeString(name);
        }
        json.writeEndArray();
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
