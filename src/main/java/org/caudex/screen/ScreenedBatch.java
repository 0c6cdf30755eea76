package org.caudex.screen;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.caudex.io.reads.ReadBatch;

/** Reads with their verdicts. Mates follow each other and have the same verdict. */
public final class ScreenedBatch {
    private final ReadBatch reads;
    private final BitSet contaminated = new BitSet();
    /** This has the hits of each read, and may be longer than the batch. */
    private final List<List<Hit>> hits = new ArrayList<>();

    ScreenedBatch(ReadBatch reads) {
        this.reads = reads;
    }

    public ReadBatch reads() {
        return reads;
    }

    public boolean isContaminated(int read) {
        return contaminated.get(read);
    }

    /** Returns the first contaminated read from this one on, or else the number of reads. */
    public int nextContaminated(int from) {
        int read = contaminated.nextSetBit(from);
        return read < 0 ? reads.count() : read;
    }

    /** Returns a read's hits in the detail that was asked for, with rising starts and ends. */
    public List<Hit> hits(int read) {
        return hits.get(read);
    }

    /** Takes all reads for clean. */
    void clearVerdicts() {
        for (int read = contaminated.nextSetBit(0); read >= 0; read = contaminated.nextSetBit(read + 1)) {
            hits.set(read, List.of());
        }
        contaminated.clear();
        while (hits.size() < reads.count()) {
            hits.add(List.of());
        }
    }

    void setContaminated(int read, List<Hit> found) {
        contaminated.set(read);
        hits.set(read, found);
    }
}
