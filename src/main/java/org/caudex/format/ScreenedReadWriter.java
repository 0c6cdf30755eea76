package org.caudex.format;

import java.util.List;
import java.util.function.Consumer;
import org.caudex.io.reads.ReadBatch;
import org.caudex.screen.Hit;
import org.caudex.screen.ScreenedBatch;

/** Writes screened reads as they came, to the clean or the matched outputs. */
public final class ScreenedReadWriter implements Consumer<ScreenedBatch> {
    /** What the clean output gets of a contaminated read. */
    public enum Action {
        /** Nothing. */
        REMOVE,
        /** The read with N for its hits. */
        MASK,
        /** Its longest piece that is free of hits, the first of equals, even if that is empty. */
        TRIM
    }

    private final Action action;
    private final List<TextBuffer> clean;
    private final List<TextBuffer> matched;

    /** Two outputs in a list take the first and the second mates. There may be none for the matched reads. */
    public ScreenedReadWriter(Action action, List<TextBuffer> clean, List<TextBuffer> matched) {
        this.action = action;
        this.clean = clean;
        this.matched = matched;
    }

    @Override
    public void accept(ScreenedBatch batch) {
        ReadBatch reads = batch.reads();
        for (int read = 0; read < reads.count(); read++) {
            if (batch.isContaminated(read)) {
                writeContaminated(reads, read, batch.hits(read));
            } else {
                copy(reads, read, outputFor(read, clean));
            }
        }
    }

    private static TextBuffer outputFor(int read, List<TextBuffer> outputs) {
        return outputs.get(read & (outputs.size() - 1));
    }

    private static void copy(ReadBatch reads, int read, TextBuffer out) {
        out.put(reads.bytes(), reads.start(read), reads.end(read));
    }

    private void writeContaminated(ReadBatch reads, int read, List<Hit> hits) {
        if (!matched.isEmpty()) {
            copy(reads, read, outputFor(read, matched));
        }
        if (action == Action.MASK) {
            mask(reads, read, hits, outputFor(read, clean));
        } else if (action == Action.TRIM) {
            trim(reads, read, hits, outputFor(read, clean));
        }
    }

    private static void mask(ReadBatch reads, int read, List<Hit> hits, TextBuffer out) {
        int written = reads.start(read);
        for (Hit hit : hits) {
            int start = Math.max(written, reads.lettersStart(read) + hit.start());
            int end = reads.lettersStart(read) + hit.end();
            out.put(reads.bytes(), written, start).repeat('N', end - start);
            written = end;
        }
        out.put(reads.bytes(), written, reads.end(read));
    }

    private static void trim(ReadBatch reads, int read, List<Hit> hits, TextBuffer out) {
        int from = 0;
        int to = 0;
        for (int gap = 0; gap <= hits.size(); gap++) {
            int start = gap == 0 ? 0 : hits.get(gap - 1).end();
            int end = gap == hits.size() ? reads.length(read) : hits.get(gap).start();
            if (end - start > to - from) {
                from = start;
                to = end;
            }
        }
        byte[] bytes = reads.bytes();
        int letters = reads.lettersStart(read);
        out.put(bytes, reads.start(read), letters).put(bytes, letters + from, letters + to);
        if (reads.hasQualities()) {
            int qualities = reads.qualitiesStart(read);
            out.put(bytes, reads.lettersEnd(read), qualities).put(bytes, qualities + from, qualities + to);
        }
        out.newline();
    }
}
