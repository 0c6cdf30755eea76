package org.caudex.report;

import java.util.stream.IntStream;
import org.caudex.align.Alignment;
import org.caudex.align.Cigar;
import org.caudex.align.CigarBuilder;
import org.caudex.sequence.PackedDna;
import org.caudex.testing.Genomes;

/** Makes genomes and alignments for plots, without aligning. */
final class PlotInputs {
    private PlotInputs() {}

    /** Returns records of these lengths. A plot looks at no letter, so all are A. */
    static PackedDna genome(int... lengths) {
        return Genomes.pack(IntStream.of(lengths).mapToObj("A"::repeat).toList());
    }

    static Alignment exact(long referenceStart, long queryStart, int length) {
        return new Alignment(
                referenceStart,
                queryStart,
                false,
                new CigarBuilder().add(Cigar.MATCH, length).build());
    }
}
