package org.caudex.align.extend;

import java.util.function.Consumer;
import org.caudex.align.Alignment;
import org.caudex.align.Cigar;
import org.caudex.align.CigarBuilder;
import org.caudex.align.GenomePair;
import org.caudex.align.Stretch;
import org.caudex.chain.AnchorChain;
import org.caudex.chain.Anchors;

/**
 * Turns a chain into alignments: it fills the gaps between the anchors and extends both ends. A gap that does not align
 * ends one alignment and starts the next. Each thread needs its own.
 */
public final class ChainAligner {
    /**
     * A chain that is to be aligned.
     *
     * @param frame the stretch of the query that the anchors' offsets count along
     * @param limits the stretch that the chain's ends are extended within
     */
    public record Task(AnchorChain chain, Stretch frame, Stretch limits) {}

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

    /** The alignments stay within the stretch of the query that the chain's offsets count along. */
    public void align(AnchorChain chain, Stretch stretch, Consumer<Alignment> sink) {
        align(new Task(chain, stretch, stretch), 0, chain.anchors().size(), sink);
    }

    /**
     * Aligns the anchors from {@code from} to before {@code to}, with the gap before each. After a chain's first slice,
     * the first alignment continues the last one of the slice before, and may be empty.
     */
    public void align(Task task, int from, int to, Consumer<Alignment> sink) {
        Anchors anchors = task.chain().anchors();
        boolean reverse = task.chain().reverse();
        long origin =
                genomes.onStrand(reverse, task.frame().from(), task.frame().length());
        long limit =
                genomes.onStrand(reverse, task.limits().from(), task.limits().length());
        int entry = Math.max(0, from - 1);
        bases.enterContigs(anchors.reference(entry), origin + anchors.query(entry), reverse);
        cigar.clear();
        if (from == 0) {
            bases.extendLeft(anchors.reference(0), origin + anchors.query(0), limit, cigar);
            startBefore(anchors.reference(0), origin + anchors.query(0));
        } else {
            startBefore(anchors.referenceEnd(entry), origin + anchors.queryEnd(entry));
        }
        for (int anchor = from; anchor < to; anchor++) {
            addAnchor(anchors.reference(anchor), origin + anchors.query(anchor), anchors.length(anchor), reverse, sink);
        }
        if (to == anchors.size()) {
            bases.extendRight(referenceEnd(), queryEnd(), limit + task.limits().length(), cigar);
        }
        finish(reverse, sink);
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
