package org.caudex.index.lmers;

import java.util.function.LongToIntFunction;
import org.caudex.index.MemoryPlan;
import org.caudex.sequence.Bases;
import org.caudex.support.Heap;
import org.caudex.support.Workers;
import org.jspecify.annotations.Nullable;

/** Makes the tables of a text, on all threads. The result depends on the text alone. */
public final class LmerSetBuilder {
    /** Trying this many places on the text takes a few microseconds, and their l-mers would take more room. */
    private static final int MAX_PLACES = 256;

    /** A search for labels tries every place, and cannot stop at the first. */
    private static final int MAX_LABELLED_PLACES = 24;

    /** An entry takes 8 bytes on its way and 6.4 in the table. */
    private static final int BYTES_PER_ENTRY = 15;

    private static final int BASES_PER_BYTE = 4;

    private final int lmerLength;
    private final Workers workers;
    private int maxPlaces = MAX_PLACES;
    private int lowBits = Integer.SIZE;
    private @Nullable LongToIntFunction labels;

    public LmerSetBuilder(int lmerLength, Workers workers) {
        if (lmerLength < LmerSet.MIN_LENGTH) {
            throw new IllegalArgumentException("l must be at least " + LmerSet.MIN_LENGTH);
        }
        this.lmerLength = lmerLength;
        this.workers = workers;
    }

    /** Makes the set know all labels of each l-mer, such as its records. Labels must not fall along the text. */
    public LmerSetBuilder labelledBy(LongToIntFunction labelOfPosition) {
        labels = labelOfPosition;
        maxPlaces = Math.min(maxPlaces, MAX_LABELLED_PLACES);
        return this;
    }

    /** Lets tests make a small text behave as a huge one does. */
    LmerSetBuilder shrunken(int mostPlaces, int lowPositionBits) {
        maxPlaces = mostPlaces;
        lowBits = lowPositionBits;
        return this;
    }

    int lmerLength() {
        return lmerLength;
    }

    /**
     * Returns the minimizers' length: long enough to occur by chance seldom, and short enough that an l-mer has
     * several.
     */
    static int kmerLength(long textSize, int lmerLength) {
        int distinctive = (Long.SIZE - Long.numberOfLeadingZeros(textSize) + 1) / 2 + 3;
        return Math.min(Math.min(Bases.PER_WORD, lmerLength - 4), Math.max(distinctive, lmerLength / 2));
    }

    /** Returns about how much heap the building takes beside the text. */
    public static long bytesToBuild(long textSize, int lmerLength) {
        return (long) (textSize * Minimizers.density(lmerLength, kmerLength(textSize, lmerLength)) * BYTES_PER_ENTRY);
    }

    /** Returns about how much heap the building takes with the packed text. */
    public static long bytesWithText(long textSize, int lmerLength) {
        return textSize / BASES_PER_BYTE + bytesToBuild(textSize, lmerLength);
    }

    /** Refuses a text whose tables would not fit the heap. */
    public LmerSet buildIfRoom(Pieces text) {
        MemoryPlan.requireSpareHeap(bytesToBuild(text.size(), lmerLength));
        return build(text);
    }

    LmerSet build(Pieces text) {
        int kmerLength = kmerLength(text.size(), lmerLength);
        CrowdedLmers crowded = new CrowdedLmers(labels != null);
        PositionTable minimizers = minimizerTable(text, kmerLength, crowded);
        // Freeing the minimizers' entries is worth a pause only if the next table has a use for the room.
        Heap.reclaim(Math.min(minimizers.tags().size(), crowded.size()) * Integer.BYTES);
        return new LmerSet(lmerLength, kmerLength, text, minimizers, crowded.toTable(text.size(), lowBits, workers));
    }

    private PositionTable minimizerTable(Pieces text, int kmerLength, CrowdedLmers crowded) {
        int slices = MinimizerScanner.sliceCount(text);
        KeyedPositions entries = new KeyedPositions(slices);
        workers.progress().begin("finding minimizers", text.size());
        workers.forEach(slices, () -> {
            MinimizerScanner scanner = new MinimizerScanner(text, lmerLength, kmerLength, entries);
            return slice -> workers.progress().advance(scanner.scan(slice));
        });
        workers.progress().begin("sorting minimizers", entries.size());
        workers.forEach(KeyedPositions.PARTITIONS, () -> {
            CrowdRemover remover = new CrowdRemover(text, lmerLength, kmerLength, maxPlaces, labels, crowded);
            return partition -> workers.progress().advance(remover.sortAndThin(entries, partition));
        });
        return PositionTable.of(entries, text.size(), lowBits, workers);
    }
}
