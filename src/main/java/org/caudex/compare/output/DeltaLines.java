package org.caudex.compare.output;

import java.nio.file.Path;
import org.caudex.io.text.TextBuffer;

/** The lines of MUMmer's delta format: a header, a block for each pair of records, and alignments in the blocks. */
public final class DeltaLines {
    private final TextBuffer out;

    /** Writes the header, from which {@code show-snps} and {@code dnadiff} learn where the sequences are. */
    public DeltaLines(TextBuffer out, String referenceFile, String queryFile) {
        this.out = out;
        out.put(path(referenceFile)).put(' ').put(path(queryFile)).put("\nNUCMER\n");
    }

    /** Returns the absolute path without white space, at which readers of delta split the first line. */
    private static String path(String file) {
        return Path.of(file).toAbsolutePath().toString().replaceAll("\\s", "_");
    }

    public void beginBlock(byte[] referenceName, int referenceLength, byte[] queryName, int queryLength) {
        out.put('>').put(referenceName).put(' ').put(queryName).put(' ');
        out.number(referenceLength).put(' ').number(queryLength).newline();
    }

    /**
     * Positions count from 1 inside their records and include both ends. On the reverse strand, the query's first
     * position is the higher.
     */
    public void beginAlignment(long first, long last, long queryFirst, long queryLast, long errors) {
        out.number(first).put(' ').number(last).put(' ');
        out.number(queryFirst).put(' ').number(queryLast).put(' ');
        // The other two counts are for protein: the errors between unlike residues, and the stop codons.
        out.number(errors).put(' ').number(errors).put(' ').put('0').newline();
    }

    /** Each gap base gets a line with its distance in columns from the one before, negative if the query has it. */
    public void gap(long pairsBefore, int length, boolean insertion) {
        for (int i = 0; i < length; i++) {
            if (insertion) {
                out.put('-');
            }
            out.number(i == 0 ? pairsBefore + 1 : 1).newline();
        }
    }

    public void endAlignment() {
        out.put('0').newline();
    }
}
