package org.caudex.variants.output;

import java.util.List;
import java.util.Locale;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;
import org.caudex.variants.Differences;
import org.caudex.variants.structural.StructuralEvent;

/** Structural events and callable regions as BED. */
public final class DifferenceBedWriter {
    private DifferenceBedWriter() {}

    /** Writes record, start, end, kind and length, and then record, start and end in the query. */
    public static void writeEvents(TextBuffer out, List<StructuralEvent> events, Records reference, Records query) {
        for (StructuralEvent event : events) {
            out.span(reference, event.referenceStart(), (int) (event.referenceEnd() - event.referenceStart()))
                    .tab()
                    .ascii(event.kind().name().toLowerCase(Locale.ROOT))
                    .field(event.length())
                    .tab()
                    .span(query, event.queryStart(), (int) (event.queryEnd() - event.queryStart()))
                    .newline();
        }
    }

    public static void writeCallable(TextBuffer out, Differences differences, Records reference) {
        differences.forEachCallableRegion(
                (start, length) -> out.span(reference, start, length).newline());
    }
}
