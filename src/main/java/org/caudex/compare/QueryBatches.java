package org.caudex.compare;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.caudex.index.file.IndexFile;
import org.caudex.io.InputFile;
import org.caudex.io.fastx.SequenceReader;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.PackedDnaBuilder;
import org.jspecify.annotations.Nullable;

/** A query file, or the text of an index, in batches of whole records, so that memory does not grow with the file. */
public final class QueryBatches implements Iterator<PackedDna>, AutoCloseable {
    private static final int BATCH_SIZE = 1 << 25;

    private interface RecordSource {
        boolean addNext(PackedDnaBuilder builder);
    }

    private final RecordSource source;
    private final long expectedSize;
    private final InputFile file;
    private boolean more = true;
    private @Nullable PackedDna first;

    /** Takes charge of closing the file, and reads the first batch at once. */
    public QueryBatches(InputFile file) {
        this.file = file;
        expectedSize = Math.min(file.knownSize(), BATCH_SIZE);
        try {
            source = IndexFile.isIndex(file)
                    ? recordsOf(IndexFile.open(file, false).index().text())
                    : SequenceReader.ofDna(file)::next;
            first = read();
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private static RecordSource recordsOf(PackedDna text) {
        int[] next = {0};
        return builder -> {
            if (next[0] == text.records().count()) {
                return false;
            }
            builder.addRecord(text, next[0]++);
            return true;
        };
    }

    @Override
    public boolean hasNext() {
        return first != null || more;
    }

    /** The last batch may be empty. */
    @Override
    public PackedDna next() {
        PackedDna batch = first != null ? first : read();
        first = null;
        return batch;
    }

    @Override
    public void close() {
        file.close();
    }

    private PackedDna read() {
        if (!more) {
            throw new NoSuchElementException();
        }
        PackedDnaBuilder builder = new PackedDnaBuilder(expectedSize);
        while (more && builder.size() < BATCH_SIZE) {
            more = source.addNext(builder);
        }
        return builder.build();
    }
}
