package org.caudex.io.reads;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that share one kind of reads.
 *
 * @param main takes all that has no file of its own
 * @param secondMates null if pairs are interleaved
 * @param singles takes the reads without a mate
 */
public record ReadOutputs(
        ReadWriter main,
        @Nullable ReadWriter secondMates,
        @Nullable ReadWriter singles) {
    public void start(List<String> samHeaderLines) {
        Stream.of(main, secondMates, singles).filter(Objects::nonNull).forEach(writer -> writer.start(samHeaderLines));
    }

    /** Whether a single read would put two files of mates out of step. */
    public boolean lacksPlaceForSingles() {
        return secondMates != null && singles == null;
    }

    public ReadWriter forSingles() {
        return singles == null ? main : singles;
    }

    /** Writes the pair or the single read that starts here. */
    public void write(ReadBatch reads, int first) {
        if (reads.marks().mate(first) == 0) {
            forSingles().write(reads, first, first);
            return;
        }
        for (int read = first; read < first + 2; read++) {
            (secondMates == null || reads.marks().mate(read) == 1 ? main : secondMates).write(reads, first, read);
        }
    }
}
