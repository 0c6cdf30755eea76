package org.caudex.align.seed;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.caudex.align.Alignment;
import org.caudex.align.Chain;
import org.caudex.align.Stretch;
import org.caudex.index.DnaIndex;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedDna;

/**
 * Tells whether a chain is <i>held</i> by a unique flank: a stretch of the reference in which no seed has a second copy
 * on either strand. Such a chain belongs where it is, however well its repeats fit elsewhere. Each thread needs its
 * own.
 */
public final class FlankProbe {
    /** A copy with 3% differences shares a seed with all but about one in a thousand stretches of this length. */
    private static final int FLANK_LENGTH = 160;

    private final PackedDna reference;
    private final int seedLength;
    private final SeedLookup lookup;
    private final LongArrayList sites = new LongArrayList();

    public FlankProbe(DnaIndex index) {
        reference = index.text();
        seedLength = SearchPlan.unique(reference.size()).seedLength();
        lookup = new SeedLookup(index, seedLength);
    }

    public boolean isHeld(Chain chain) {
        long length = Math.min(FLANK_LENGTH, chain.referenceEnd() - chain.referenceStart());
        for (Alignment alignment : chain.alignments()) {
            for (long from = alignment.referenceStart(); from + length <= alignment.referenceEnd(); ) {
                long repeated = lastRepeatedSite(new Stretch(from, from + length));
                if (repeated < from) {
                    return true;
                }
                from = repeated + 1;
            }
        }
        return false;
    }

    /** Returns -1 if all of the flank's seeds are unique. A flank without seeds is a simple repeat up to its end. */
    private long lastRepeatedSite(Stretch flank) {
        sites.clear();
        Windows.collect(reference, new Stretch(flank.from() + seedLength, flank.to() - seedLength), 0, sites);
        lookup.clear();
        for (int i = 0; i < sites.size(); i++) {
            long site = sites.getLong(i);
            lookup.add(reference.bases().word(site - 1));
            lookup.add(Bases.reverseComplement(reference.bases().word(site + 1 - seedLength), seedLength));
        }
        lookup.search();
        for (int i = sites.size() - 1; i >= 0; i--) {
            if (lookup.copies(2 * i, 2) > 1 || lookup.copies(2 * i + 1, 1) > 0) {
                return sites.getLong(i);
            }
        }
        return sites.isEmpty() ? Math.max(flank.from(), flank.to() - seedLength) : -1;
    }
}
