package org.caudex.io.reads;

import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.caudex.CaudexException;
import org.caudex.io.InputFile;
import org.caudex.io.fastx.FastxReader;
import org.caudex.io.fastx.Primers;
import org.caudex.io.fastx.QueryList;
import org.caudex.io.fastx.SequenceReader;
import org.caudex.sequence.Alphabet;
import org.jspecify.annotations.Nullable;

/** Gives queries in batches: first the patterns that were given as strings, then those of a sequence file or a list. */
public final class QuerySource {
    /** Large batches let threads seldom wait for each other to read. A small heap must still hold several a thread. */
    private static final int BATCH_BYTES =
            (int) Math.max(1 << 15, Math.min(1 << 19, Runtime.getRuntime().maxMemory() / 2048));

    private final Iterator<String> patterns;
    private final @Nullable SequenceReader reader;
    private final QueryNames names;
    private final Queue<ReadBatch> spareBatches = new ConcurrentLinkedQueue<>();
    private final boolean primers;

    public QuerySource(List<String> patterns, @Nullable InputFile file, Alphabet alphabet) {
        this(patterns, file, alphabet, false);
    }

    private QuerySource(List<String> patterns, @Nullable InputFile file, Alphabet alphabet, boolean primers) {
        this.patterns = patterns.iterator();
        this.reader = file == null ? null : SequenceReader.ofQueries(file, alphabet);
        this.primers = primers;
        names = new QueryNames(patterns.size(), file);
        if (primers && reader instanceof FastxReader fastx) {
            fastx.expectPrimers();
        }
    }

    /** Takes patterns and FASTA records as people type degenerate primers, and refuses letters that mean nothing. */
    public static QuerySource ofPrimers(List<String> patterns, @Nullable InputFile file) {
        return new QuerySource(patterns, file, Alphabet.DNA, true);
    }

    public QueryNames names() {
        return names;
    }

    /** Takes back a batch that is no longer in use, to fill it again. Any thread may call it. */
    public void recycle(ReadBatch batch) {
        if (reader != null && batch.namesHoldSpaces() == reader.namesHoldSpaces()) {
            spareBatches.add(batch);
        }
    }

    /** Returns the next batch, or null at the end. */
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
        ReadBatch spare = spareBatches.poll();
        ReadBatch batch = spare != null ? spare : new ReadBatch(source.hasQualities(), source.namesHoldSpaces());
        batch.clear(source.hasQualities());
        // The last record takes a batch a little past its size.
        batch.reserve(BATCH_BYTES + BATCH_BYTES / 16);
        boolean more = true;
        while (more && batch.sizeInBytes() < BATCH_BYTES) {
            more = source.readSome(batch, Integer.MAX_VALUE, BATCH_BYTES - batch.sizeInBytes()) > 0;
        }
        return batch;
    }
}
