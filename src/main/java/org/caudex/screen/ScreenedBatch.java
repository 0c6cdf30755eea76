package org.caudex.screen;

import java.util.ArrayList;
import java.util.List;
import org.caudex.io.reads.ReadBatch;
import org.jspecify.annotations.Nullable;

/** Reads with their verdicts. Mates follow each other and have the same verdict. */
public final class ScreenedBatch {
    private final ReadBatch reads;
    /** This has the hits of each contaminated read, and null for a clean one. */
    private final List<@Nullable List<Hit>> hits = new ArrayList<>();

    ScreenedBatch(ReadBatch reads) {
        this.reads = reads;
    }

    public ReadBatch reads() {
        return reads;
    }

    public boolean isContaminated(int read) {
        return hits.get(read) != null;
    }

    /** Returns a read's hits in the detail that was asked for, with rising starts and ends. */
    public List<Hit> hits(int read) {
        List<Hit> found = hits.get(read);
        return found == null ? List.of() : found;
    }

    void clearVerdicts() {
        hits.clear();
    }

    void addClean() {
        hits.add(null);
    }

    void addContaminated(List<Hit> found) {
        hits.add(found);
    }
}
