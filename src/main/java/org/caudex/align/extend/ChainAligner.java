package org.caudex.align.extend;

import java.util.function.Consumer;
import org.caudex.align.Alignment;
import org.caudex.align.Cigar;
import org.caudex.align.CigarBuilder;
import org.caudex.align.GenomePair;
import org.caudex.align.Stretch;
import org.caudex.chain.Anchors;
import org.caudex.chain.Chain;

/**
 * Turns a chain into alignments: it fills the gaps between the anchors and extends both ends. A gap that does not align
 * ends one alignment and starts the next. Each thread needs its own.
 */
public final class ChainAligner {
    private final GenomePair genomes;
    private final GapAligner bases;
    private final CigarBuilder cigar = new CigarBuilder();

    // Where the alignment at hand starts, in the reference and on the query's strand.
    private long referenceStart;
    private long queryStart;

    public ChainAligner(GenomePair genomes, GapAligner bases) {
        this.genomes = genomes;
        this.bases = bases;
    }

    /** The alignments stay within the chain's stretch of the query. They still need a {@link Trimmer}. */
    public void align(Chain chain, Stretch stretch, Consumer<Alignment> sink) {
        Anchors anchors = chain.anchors();
        long origin = genomes.onStrand(chain.reverse(), stretch.from(), stretch.length());
        bases.enterContigs(chain.referenceStart(), origin + chain.queryStart(), chain.reverse());
        cigar.clear();
        bases.extendLeft(chain.referenceStart(), origin + chain.queryStart(), origin, cigar);
        startBefore(chain.referenceStart(), origin + chain.queryStart());
        for (int anchor = 0; anchor < anchors.size(); anchor++) {
            addAnchor(
                    anchors.reference(anchor),
                    origin + anchors.query(anchor),
                    anchors.length(anchor),
                    chain.reverse(),
                    sink);
        }
        bases.extendRight(referenceEnd(), queryEnd(), origin + stretch.length(), cigar);
        finish(chain.reverse(), sink);
    }

    /** Notes the start of an alignment whose columns so far end at these places. */
    private void startBefore(long reference, long query) {
        referenceStart = reference - cigar.referenceSpan();
        queryStart = query - cigar.querySpan();
    }

    private long referenceEnd() {
        return referenceStart + cigar.referenceSpan();
    }

    private long queryEnd() {
        return queryStart + cigar.querySpan();
    }

    private void addAnchor(long reference, long query, int length, boolean reverse, Consumer<Alignment> sink) {
        int overlap = (int) Math.max(0, Math.max(referenceEnd() - reference, queryEnd() - query));
        if (overlap >= length) {
            return;
        }
        int referenceGap = (int) (reference + overlap - referenceEnd());
        int queryGap = (int) (query + overlap - queryEnd());
        if (!bases.bridge(referenceEnd(), referenceGap, queryEnd(), queryGap, cigar)) {
            cigar.add(bases.fromLeft());
            finish(reverse, sink);
            cigar.clear();
            cigar.addReversed(bases.fromRight());
            startBefore(reference + overlap, query + overlap);
        }
        cigar.add(Cigar.MATCH, length - overlap);
    }

    private void finish(boolean reverse, Consumer<Alignment> sink) {
        sink.accept(genomes.alignment(referenceStart, queryStart, reverse, cigar.build()));
    }
}
