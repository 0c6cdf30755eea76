package org.caudex.io.reads;

import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.caudex.CaudexException;
import org.caudex.io.InputFile;
import org.caudex.sequence.Alphabet;
import org.jspecify.annotations.Nullable;

/** Gives queries in batches: first the patterns that were given as strings, then those of a sequence file or a list. */
public final class QuerySource {
    /** Batches start small, so that all threads soon have work. They grow, so that threads seldom wait to read. */
    private static final int MIN_BATCH_BYTES = 1 << 16;

    private static final int MAX_BATCH_BYTES = 1 << 20;
    /** Each batch is larger than the one before by this fraction. */
    private static final int GROWTH_DIVISOR = 32;

    private final Iterator<String> patterns;
    private final @Nullable SequenceReader reader;
    private final QueryNames names;
    private final Queue<ReadBatch> spareBatches = new ConcurrentLinkedQueue<>();
    private final boolean primers;
    private int batchBytes = MIN_BATCH_BYTES;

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
        batchBytes = Math.min(MAX_BATCH_BYTES, batchBytes + batchBytes / GROWTH_DIVISOR);
        return batch.count() > 0 ? batch : null;
    }

    private ReadBatch nextPatterns() {
        ReadBatch batch = new ReadBatch(false, true);
        while (patterns.hasNext() && batch.sizeInBytes() < batchBytes) {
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
        boolean more = true;
        while (more && batch.sizeInBytes() < batchBytes) {
            more = source.readSome(batch, Integer.MAX_VALUE, batchBytes - batch.sizeInBytes()) > 0;
        }
        return batch;
    }
}
