package org.caudex.cli.screen;

import java.io.File;
import java.util.List;
import org.caudex.CaudexException;
import org.caudex.cli.Invocation;
import org.caudex.index.MemoryPlan;
import org.caudex.index.lmers.LmerSetBuilder;
import org.caudex.io.InputFile;
import org.caudex.screen.ScreenSettings;
import org.caudex.support.Quantities;

/**
 * Estimates from the sizes of FASTA files what indexing them will cost. So a job that cannot fit ends before it has
 * read them, and a long one starts with advice.
 */
final class IndexingCost {
    /** Indexing this many bases takes some seconds, which is worth a word of advice. */
    private static final long LARGE_FASTA_BASES = 200_000_000;

    // These say roughly what one core indexes in a second, and what a suffix array with its tables takes.
    private static final double SET_BASES_PER_SECOND = 20e6;
    private static final double SORTED_BASES_PER_SECOND = 6e6;
    private static final int SUFFIX_ARRAY_BYTES_PER_BASE = 6;

    private long bases;
    private String largest = "";
    private long basesOfLargest;

    /** Whether the files could be large enough to matter. It opens none of them. */
    static boolean mayBeLarge(List<String> files) {
        long bytes = 0;
        for (String name : files) {
            bytes += new File(name).length();
        }
        return bytes * InputFile.LEAST_DNA_COMPRESSION >= largeBases();
    }

    private static long largeBases() {
        return Long.getLong("caudex.largeFastaBases", LARGE_FASTA_BASES);
    }

    void add(InputFile file) {
        long letters = file.leastFastaLetters();
        bases += letters;
        if (letters > basesOfLargest) {
            largest = file.name();
            basesOfLargest = letters;
        }
    }

    void announce(Invocation invocation, int minLength, boolean needsHits) {
        if (bases < largeBases()) {
            return;
        }
        boolean asSet = ScreenSettings.allowsLmerSet(minLength, needsHits);
        long bytes = asSet ? LmerSetBuilder.bytesWithText(bases, minLength) : SUFFIX_ARRAY_BYTES_PER_BASE * bases;
        String remedy = "'caudex index " + largest + " -o " + ContaminantOptions.nameOf(largest) + ".cdx"
                + (asSet ? " --for-screening -l " + minLength : "") + "'";
        try {
            MemoryPlan.requireHeap(bytes);
        } catch (CaudexException e) {
            throw new CaudexException(e.getMessage() + "; or give -c an index, made with " + remedy, e);
        }
        double seconds = bases
                / (asSet ? SET_BASES_PER_SECOND : SORTED_BASES_PER_SECOND)
                / Math.min(4, invocation.workers().threads());
        invocation.note("caudex: note: indexing " + largest + " takes about " + (long) Math.ceil(seconds) + " s and "
                + Quantities.memory(bytes) + " of memory; to avoid that next time, run " + remedy
                + " once and give -c that file");
    }
}
