package org.caudex.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.caudex.index.Reference;
import org.caudex.sequence.Records;
import org.caudex.support.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * The records of all contaminant files, numbered through. Sequence files share one index, and each index file is its
 * own.
 */
public final class Contaminants {
    private final List<Part> parts = new ArrayList<>();
    private int recordCount;

    /** One index, and the number of its first record. */
    record Part(Reference reference, int firstRecord) {
        Records records() {
            return reference.text().records();
        }
    }

    public Contaminants(List<Reference> references) {
        for (Reference reference : references) {
            parts.add(new Part(reference, recordCount));
            recordCount = Math.addExact(recordCount, reference.text().records().count());
        }
    }

    List<Part> parts() {
        return parts;
    }

    public int recordCount() {
        return recordCount;
    }

    private Part partOf(int record) {
        int part = parts.size() - 1;
        while (parts.get(part).firstRecord() > record) {
            part--;
        }
        return parts.get(part);
    }

    /** The table that holds a record, at {@link #indexInRecords}. */
    public Records recordsOf(int record) {
        return partOf(record).records();
    }

    public int indexInRecords(int record) {
        return record - partOf(record).firstRecord();
    }

    public String name(int record) {
        return recordsOf(record).name(indexInRecords(record));
    }

    public String description(int record) {
        return recordsOf(record).description(indexInRecords(record));
    }

    public String file(int record) {
        return partOf(record).reference().fileOf(indexInRecords(record));
    }

    /** From 1. It tells records of one name apart. */
    public int numberInFile(int record) {
        return partOf(record).reference().numberInFile(indexInRecords(record));
    }

    /** A warning about the records that can never match, or null if there are none. */
    public @Nullable String shortRecords(int minLength) {
        int[] tooShort = IntStream.range(0, recordCount)
                .filter(record -> recordsOf(record).length(indexInRecords(record)) < minLength)
                .toArray();
        if (tooShort.length == 0) {
            return null;
        }
        return Quantities.grouped(tooShort.length) + " of " + Quantities.count(recordCount, "contaminant record")
                + " can never match, being shorter than -l " + minLength + "; the first is '" + name(tooShort[0])
                + "' in " + file(tooShort[0]);
    }
}
