package org.caudex.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.caudex.sequence.Records;
import org.caudex.support.Quantities;
import org.caudex.support.Resources;
import org.caudex.variants.structural.StructuralEvent;

/** Puts the structural events into a page. The script events.js sorts them and shows a few rows at a time. */
final class EventTable {
    /** At most this many events are listed, which keeps a page to a few megabytes. */
    static final int MAX_EVENTS = 100_000;

    private record Row(StructuralEvent event, int haplotype) {}

    private EventTable() {}

    static void write(List<List<StructuralEvent>> byHaplotype, Records reference, AlignedQueries queries, Html page) {
        List<Row> events = rowsOf(byHaplotype);
        page.element("h2", "Structural events");
        String what = " of " + StructuralEvent.MIN_LENGTH + " bases or more.";
        if (events.isEmpty()) {
            page.note("The aligned sequence has no difference" + what);
            return;
        }
        String shown = events.size() > MAX_EVENTS ? "The longest " + Quantities.grouped(MAX_EVENTS) + " of " : "";
        page.note(shown + Quantities.count(events.size(), "difference") + what
                + " Click a heading to sort, and a row to see it in the plot.");
        if (events.stream().anyMatch(row -> row.event().isPartial())) {
            page.note("Where only one junction was seen, the kind and the other end of the event are a guess.");
        }
        page.markup(Resources.text("report/events.html"));
        List<Row> longest = events.stream()
                .sorted(Comparator.comparingInt(row -> -row.event().length()))
                .limit(MAX_EVENTS)
                .toList();
        page.script("events", json -> {
            json.writeArrayFieldStart("events");
            for (Row row : longest) {
                writeRow(row, reference, queries, json);
            }
            json.writeEndArray();
        });
    }

    private static List<Row> rowsOf(List<List<StructuralEvent>> byHaplotype) {
        List<Row> rows = new ArrayList<>();
        for (int haplotype = 0; haplotype < byHaplotype.size(); haplotype++) {
            for (StructuralEvent event : byHaplotype.get(haplotype)) {
                rows.add(new Row(event, haplotype));
            }
        }
        return rows;
    }

    private static void writeRow(Row row, Records reference, AlignedQueries queries, JsonGenerator json)
            throws IOException {
        StructuralEvent event = row.event();
        json.writeStartArray();
        json.writeString(event.kind().name().toLowerCase(Locale.ROOT));
        json.writeNumber(event.length());
        writePlace(reference, reference::name, event.referenceStart(), event.referenceEnd(), json);
        writePlace(
                queries.of(row.haplotype()),
                record -> queries.name(row.haplotype(), record),
                event.queryStart(),
                event.queryEnd(),
                json);
        json.writeNumber(event.isPartial() ? 1 : 0);
        json.writeEndArray();
    }

    private static void writePlace(Records records, IntFunction<String> names, long start, long end, JsonGenerator json)
            throws IOException {
        int record = records.recordAt(start);
        json.writeString(names.apply(record));
        json.writeNumber(start - records.start(record));
        json.writeNumber(end - records.start(record));
    }
}
