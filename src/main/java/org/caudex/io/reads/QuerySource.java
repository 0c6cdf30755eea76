package org.caudex.io.reads;

import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import org.caudex.io.InputFile;
import org.caudex.sequence.Alphabet;
import org.jspecify.annotations.Nullable;

/** Queries in batches: first the patterns that were given as strings, then those of a sequence file or a list. */
public final class QuerySource {
    private static final int BATCH_BYTES = 1 << 16;

    private final Iterator<String> patterns;
    private final @Nullable SequenceReader reader;

    public QuerySource(List<String> patterns, @Nullable InputFile file, Alphabet alphabet) {
        this.patterns = patterns.iterator();
        this.reader = file == null ? null : SequenceReader.ofQueries(file, alphabet);
    }

    /** Null at the end. */
    public @Nullable ReadBatch next() {
        ReadBatch batch;
        if (patterns.hasNext() || reader == null) {
            batch = new ReadBatch(false, true);
            while (patterns.hasNext() && batch.sizeInBytes() < BATCH_BYTES) {
                String bytes =
                        new String(patterns.next().getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
                QueryList.emit(bytes, bytes, batch);
            }
        } else {
            batch = new ReadBatch(reader.hasQualities(), reader.namesHoldSpaces());
            boolean more = true;
            while (more && batch.sizeInBytes() < BATCH_BYTES) {
                more = reader.next(batch);
            }
        }
        return batch.count() > 0 ? batch : null;
    }
}
