package org.caudex.index.file;

import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import org.caudex.concurrent.Workers;
import org.caudex.index.MemoryPlan;
import org.caudex.io.output.Output;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.PackedDna;
import org.caudex.suffix.LcpArray;
import org.caudex.suffix.PrefixTable;
import org.caudex.suffix.SortAlgorithm;
import org.caudex.suffix.SuffixTables;
import org.caudex.support.KeySorter;

/** Builds an index straight into its file, so that only a part of the suffix array has to be in memory. */
public final class IndexWriter {
    private static final int BLOCK_SIZE = 1 << 11;

    private final PackedDna text;
    private final Workers workers;
    private final SectionLayout layout;
    private final int[] positions = new int[BLOCK_SIZE];
    private final byte[] lcpBytes = new byte[BLOCK_SIZE];

    private IndexWriter(PackedDna text, Workers workers, FileChannel file) {
        this.text = text;
        this.workers = workers;
        layout = new SectionLayout(file, IndexHeader.FULL_VERSION, workers);
    }

    /** The bytes depend on the text alone. {@code maxMemory} bounds the whole process. */
    public static void write(PackedDna text, SortAlgorithm algorithm, long maxMemory, Workers workers, Output output) {
        int partSize = MemoryPlan.maxPartSize(text, algorithm, maxMemory);
        output.writeSeeking(file -> write(text, algorithm, partSize, workers, file));
    }

    static void write(PackedDna text, SortAlgorithm algorithm, int partSize, Workers workers, FileChannel file)
            throws IOException {
        IndexWriter writer = new IndexWriter(text, workers, file);
        SuffixTables tables = SuffixTables.all(text);
        writer.writeRecordsAndRuns();
        LongBuffer words = text.bases().words().limit(PackedBases.wordsFor(text.size()));
        SectionWriter bases = writer.layout.reserve((long) words.limit() * Long.BYTES);
        // The sort starts by clearing its arrays on few threads, so the bases are written meanwhile.
        workers.runTogether(() -> bases.write(words), () -> writer.writeArrays(algorithm, partSize, tables));
        writer.layout.finish(text.records().areReads());
    }

    private void writeRecordsAndRuns() {
        layout.add(text.records().headerBytes());
        layout.add(text.records().headerStarts());
        layout.add(text.records().starts());
        layout.add(text.runs().bounds().asArray());
        layout.add(text.otherStarts().asArray());
        layout.add(text.otherLetters());
    }

    private void writeArrays(SortAlgorithm algorithm, int partSize, SuffixTables tables) {
        long suffixCount = text.runs().letterCount();
        SectionWriter suffixes = layout.reserve(suffixCount * Integer.BYTES);
        SectionWriter lcp = layout.reserve(suffixCount);
        SectionWriter prefixes = layout.reserve(PrefixTable.sizeFor(suffixCount) * Integer.BYTES);
        algorithm.stream(text, partSize, workers, tables, (firstRank, entries, from, to) -> {
            for (int start = from; start < to; start += BLOCK_SIZE) {
                int count = Math.min(BLOCK_SIZE, to - start);
                split(entries, start, count);
                suffixes.write(IntBuffer.wrap(positions, 0, count));
                lcp.write(lcpBytes, count);
            }
            if (from < to) {
                prefixes.write(tables.takePrefixesUpTo(KeySorter.payload(entries[to - 1])));
            }
        });
        prefixes.write(tables.takeRemainingPrefixes());
        LcpArray.LongValues longValues = tables.longLcpValues();
        layout.add(longValues.starts());
        layout.add(longValues.values());
    }

    private void split(long[] entries, int from, int count) {
        for (int i = 0; i < count; i++) {
            positions[i] = (int) entries[from + i];
            lcpBytes[i] = (byte) KeySorter.key(entries[from + i]);
        }
    }
}
