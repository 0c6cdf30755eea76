package org.caudex.align.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.Cigar;
import org.caudex.io.text.TextBuffer;

/**
 * The one-to-one chains in UCSC's format. Its target is the reference, so it lifts the reference's coordinates to the
 * query.
 */
public final class LiftoverChains {
    private LiftoverChains() {}

    /** A chain is cut at each gap that is longer than {@code maxGap} in either genome. The best chain comes first. */
    public static void write(TextBuffer out, AlignedGenomes genomes, int maxGap) {
        List<Alignment> chains = new ArrayList<>();
        genomes.net().chains().forEach(chain -> LongGaps.cut(chain.asOneAlignment(), maxGap, chains));
        chains.sort(Comparator.comparingInt(chain -> -chain.cigar().matches()));
        for (int i = 0; i < chains.size(); i++) {
            Alignment chain = chains.get(i);
            out.put("chain ").number(chain.cigar().matches());
            writeSide(out, StrandPlace.inReference(chain, genomes));
            writeSide(out, StrandPlace.inQuery(chain, genomes));
            out.put(' ').number(i + 1L).newline();
            writeBlocks(out, chain.cigar());
        }
    }

    private static void writeSide(TextBuffer out, StrandPlace place) {
        out.put(' ').name(place.records(), place.record()).put(' ').number(place.recordLength());
        out.put(' ')
                .strand(place.reverse())
                .put(' ')
                .number(place.start())
                .put(' ')
                .number(place.start() + place.length());
    }

    /** A line has a block of paired bases, and the bases of each genome before the next block. */
    private static void writeBlocks(TextBuffer out, Cigar cigar) {
        for (int run = 0; run < cigar.size(); ) {
            long paired = 0;
            for (; run < cigar.size() && cigar.operation(run) < Cigar.INSERTION; run++) {
                paired += cigar.length(run);
            }
            long deleted = 0;
            long inserted = 0;
            for (; run < cigar.size() && cigar.operation(run) >= Cigar.INSERTION; run++) {
                deleted += cigar.referenceLength(run);
                inserted += cigar.queryLength(run);
            }
            out.number(paired);
            if (run < cigar.size()) {
                out.field(deleted).field(inserted);
            }
            out.newline();
        }
        out.newline();
    }
}
