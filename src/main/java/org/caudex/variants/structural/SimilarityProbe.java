package org.caudex.variants.structural;

import java.util.Arrays;
import org.caudex.sequence.Bases;
import org.caudex.variants.Strand;

/**
 * Tells without aligning whether a stretch is a copy, from about 90% identity, of something in a window. It takes a few
 * k-mers from each section of the stretch and looks for them in one pass over the window.
 */
final class SimilarityProbe {
    private static final int MAX_SECTIONS = 16;
    private static final int PROBES_PER_SECTION = 16;
    private static final int SLOT_BITS = 10;
    private static final long HASH_FACTOR = 0x9E37_79B9_7F4A_7C15L;
    private static final long EMPTY = -1;
    /** K-mers are so long that a section is found by chance about once in this many windows. */
    private static final int CHANCE = 50;

    private final long[] kmers = new long[1 << SLOT_BITS];
    /** For each slot, a bit for each section that has its k-mer. */
    private final int[] sectionsOfSlot = new int[1 << SLOT_BITS];

    /** Returns whether three in four sections of the stretch are found. Both strands start at their stretch. */
    boolean isCopy(Strand stretch, int length, Strand window, int windowLength) {
        int k = (Long.SIZE - Long.numberOfLeadingZeros((long) windowLength * PROBES_PER_SECTION * CHANCE) + 1) / 2;
        int starts = length - k + 1;
        int sections = Math.min(MAX_SECTIONS, starts / (PROBES_PER_SECTION / 2));
        if (sections < 1) {
            return false;
        }
        Arrays.fill(kmers, EMPTY);
        int probes = sections * PROBES_PER_SECTION;
        for (int probe = 0; probe < probes; probe++) {
            int offset = (int) ((long) probe * starts / probes);
            if (stretch.basesFrom(offset) >= k) {
                add(stretch.word(offset, k), probe / PROBES_PER_SECTION);
            }
        }
        return 4 * Integer.bitCount(sectionsFound(window, windowLength, k)) >= 3 * sections;
    }

    /** A k-mer replaces another in its slot, which leaves enough probes. */
    private void add(long kmer, int section) {
        int slot = slot(kmer);
        sectionsOfSlot[slot] = (kmers[slot] == kmer ? sectionsOfSlot[slot] : 0) | 1 << section;
        kmers[slot] = kmer;
    }

    private int sectionsFound(Strand window, int length, int k) {
        long mask = Bases.mask(k);
        int found = 0;
        for (int offset = 0; offset + k <= length; offset += Bases.PER_WORD - k + 1) {
            int count = Math.min(Bases.PER_WORD, length - offset);
            long word = window.word(offset, count);
            for (int shift = 0; shift <= count - k; shift++) {
                long kmer = word << 2 * shift & mask;
                int slot = slot(kmer);
                if (kmers[slot] == kmer) {
                    found |= sectionsOfSlot[slot];
                }
            }
        }
        return found;
    }

    private static int slot(long kmer) {
        return (int) ((kmer >>> Integer.SIZE ^ kmer) * HASH_FACTOR >>> Long.SIZE - SLOT_BITS);
    }
}
