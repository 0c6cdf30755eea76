package org.caudex.core;

import java.util.List;
import java.util.Map;
import org.caudex.io.InputFile;
import org.caudex.io.Inputs;
import org.caudex.io.text.TableReader;
import org.caudex.sequence.Records;
import org.caudex.support.PositionSet;

/** Reads stretches of a reference from BED. */
public final class MaskReader {
    private MaskReader() {}

    /** An unknown record is an error, since a mask that is not applied would leave false SNPs without a warning. */
    public static PositionSet read(Inputs inputs, String name, Records reference) {
        Map<String, Integer> numbers = reference.numbersByName();
        PositionSet.Builder mask = new PositionSet.Builder();
        try (InputFile file = inputs.open(name)) {
            TableReader table = new TableReader(file, "[ \t]+");
            for (List<String> row = table.next(); !row.isEmpty(); row = table.next()) {
                Integer record = numbers.get(row.get(0));
                if (record == null && row.get(0).matches("#.*|track|browser")) {
                    continue;
                }
                if (row.size() < 3) {
                    throw table.error("a BED row needs a record, a start and an end");
                }
                if (record == null) {
                    throw table.error("the reference has no record '" + row.get(0) + "'");
                }
                int end = table.number(row.get(2), "the end", reference.length(record));
                int start = table.number(row.get(1), "the start", end);
                mask.add(reference.start(record) + start, end - start);
            }
        }
        return mask.build();
    }
}
