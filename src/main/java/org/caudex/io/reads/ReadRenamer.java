package org.caudex.io.reads;

import org.caudex.io.sam.SamFlags;
import org.caudex.support.ByteBuilder;

/**
 * Replaces whole headers by numbers from 1, in the order of the batches. Mates share a number and end in /1 and /2, as
 * does a read from SAM whose mate is missing.
 */
public final class ReadRenamer {
    private final ReadBatch renamed = new ReadBatch(true, false);
    private final ByteBuilder header = new ByteBuilder(0);
    private long number;

    /** Changes the batch in place. Its reads keep their order, flags and tags. */
    public void rename(ReadBatch reads) {
        ReadMarks marks = reads.marks();
        renamed.clear(reads.hasQualities());
        for (int first = 0; first < reads.count(); first += marks.fragmentSize(first)) {
            String name = Long.toString(++number);
            for (int read = first; read < first + marks.fragmentSize(first); read++) {
                add(reads, read, name);
            }
        }
        reads.replaceRecords(renamed);
    }

    private void add(ReadBatch reads, int read, String name) {
        ReadMarks marks = reads.marks();
        int mate = marks.mate(read) != 0 ? marks.mate(read) : SamFlags.mate(marks.flags(read));
        header.truncate(0);
        header.put(name);
        if (mate != 0) {
            header.put('/').put('0' + mate);
        }
        renamed.header(header.array(), 0, header.size());
        renamed.letters(reads.bytes(), reads.lettersStart(read), reads.lettersEnd(read));
        if (reads.hasQualities()) {
            int qualities = reads.qualitiesStart(read);
            renamed.qualities(reads.bytes(), qualities, qualities + reads.length(read));
        }
        renamed.endRecord();
    }
}
