package org.caudex.io.reads;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.caudex.CaudexException;
import org.caudex.io.InputFile;
import org.caudex.sequence.Alphabet;
import org.caudex.sequence.SeenNames;
import org.jspecify.annotations.Nullable;

/** Queries in batches: first the patterns that were given as strings, then those of a sequence file or a list. */
public final class QuerySource {
    private static final int BATCH_BYTES = 1 << 16;

    private final Iterator<String> patterns;
    private final @Nullable SequenceReader reader;
    private final SeenNames names = new SeenNames();
    private final boolean primers;

    public QuerySource(List<String> patterns, @Nullable InputFile file, Alphabet alphabet) {
        this(patterns, file, alphabet, false);
    }

    private QuerySource(List<String> patterns, @Nullable InputFile file, Alphabet alphabet, boolean primers) {
        this.patterns = patterns.iterator();
        this.reader = file == null ? null : SequenceReader.ofQueries(file, alphabet);
        this.primers = primers;
        if (primers && reader instanceof FastxReader fastx) {
            fastx.expectPrimers();
        }
    }

    /** Takes patterns and FASTA records as people type degenerate primers, and refuses letters that mean nothing. */
    public static QuerySource ofPrimers(List<String> patterns, @Nullable InputFile file) {
        return new QuerySource(patterns, file, Alphabet.DNA, true);
    }

    /** Null at the end. */
    public @Nullable ReadBatch next() {
        ReadBatch batch = patterns.hasNext() || reader == null ? nextPatterns() : nextRecords(reader);
        return batch.count() > 0 ? batch : null;
    }

    private ReadBatch nextPatterns() {
        ReadBatch batch = new ReadBatch(false, true);
        while (patterns.hasNext() && batch.sizeInBytes() < BATCH_BYTES) {
            String pattern = patterns.next();
            String bytes = new String(pattern.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
            String letters = primers ? Primers.asIupac(bytes) : bytes;
            String fault = primers ? Primers.fault(letters) : null;
            if (fault != null || (primers && letters.isEmpty())) {
                throw new CaudexException("the pattern '" + pattern + "': " + (fault == null ? "no letters" : fault));
            }
            QueryList.emit(bytes, letters, batch);
        }
        return batch;
    }

    private ReadBatch nextRecords(SequenceReader source) {
        ReadBatch batch = new ReadBatch(source.hasQualities(), source.namesHoldSpaces());
        boolean more = true;
        while (more && batch.sizeInBytes() < BATCH_BYTES) {
            more = source.next(batch);
        }
        for (int query = 0; query < batch.count(); query++) {
            // Mates share their names by design.
            if (!batch.hasQualities() && repeatsName(batch, query)) {
                source.file()
                        .warn("the query '" + batch.name(query) + "' has the same name as an earlier one; their rows"
                                + " cannot be told apart");
            }
        }
        return batch;
    }

    /** A sequence that names itself gives the same rows each time, so it does not count. */
    private boolean repeatsName(ReadBatch batch, int query) {
        byte[] bytes = batch.bytes();
        int from = batch.nameStart(query);
        int to = batch.nameEnd(query);
        return !Arrays.equals(bytes, from, to, bytes, batch.lettersStart(query), batch.lettersEnd(query))
                && names.isFirstRepeat(bytes, from, to);
    }
}
