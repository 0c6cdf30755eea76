package org.caudex.io.reads;

import java.util.List;

/** Writes reads to one file. */
public interface ReadWriter {
    /** Is called before any read, with the header lines of the SAM, BAM and CRAM inputs. */
    default void start(List<String> samHeaderLines) {}

    /** Writes one read. It is the single read, or belongs to the pair, that starts at {@code first}. */
    void write(ReadBatch reads, int first, int read);

    /** Writes the first mates (0) or the second (1) of a stretch of a batch that has its mates in halves. */
    default void writeMates(ReadBatch reads, int from, int to, int half) {
        for (int first = from; first < to; first += 2) {
            write(reads, first, first + half);
        }
    }

    /** Writes a stretch of a batch that has no marks. */
    default void writeUnmarked(ReadBatch reads, int from, int to) {
        for (int read = from; read < to; read++) {
            write(reads, read, read);
        }
    }
}
