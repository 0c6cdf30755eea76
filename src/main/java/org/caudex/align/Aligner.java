package org.caudex.align;

import java.util.ArrayList;
import java.util.List;
import org.caudex.align.chain.QuerySearch;
import org.caudex.align.extend.AlignmentJoiner;
import org.caudex.align.extend.Trimmer;
import org.caudex.align.select.Rivals;
import org.caudex.align.select.ScoreProfile.Axis;
import org.caudex.align.select.Selection;
import org.caudex.concurrent.Workers;
import org.caudex.index.DnaIndex;
import org.caudex.index.Reference;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Runs;

/** Aligns query genomes to one reference. Any number of threads may use it, and no result depends on their number. */
public final class Aligner {
    /** If gaps bring an alignment below the least identity, it is cut at each gap that is longer than this. */
    private static final int MAX_GAP_IF_WEAK = 20;

    private final DnaIndex index;
    private final Runs contigs;
    private final AlignSettings settings;
    private final Workers workers;

    /** Indexes the reference unless it has an index. */
    public Aligner(Reference reference, AlignSettings settings, Workers workers) {
        this.index = reference.dnaIndex(workers);
        this.contigs = GenomePair.contigsOf(index.text());
        this.settings = settings;
        this.workers = workers;
    }

    public AlignedGenomes align(PackedDna query) {
        return align(new PreparedQuery(query, workers));
    }

    public AlignedGenomes align(PreparedQuery query) {
        GenomePair genomes = new GenomePair(index.text(), contigs, query);
        QuerySearch search = new QuerySearch(index, genomes, workers);
        List<Alignment> candidates = accepted(search.candidates());
        List<Alignment> selected = Selection.bestAlong(Axis.QUERY, candidates, settings.minLength(), workers);
        // Selection cuts two overlapping candidates of one place so that they abut, and this joins them.
        Rivals rivals = new Rivals(accepted(new AlignmentJoiner(genomes, workers).join(selected, 0)));
        List<Alignment> best = rivals.withQualities(candidates, workers);
        List<Alignment> oneToOne = accepted(Selection.bestAlong(Axis.REFERENCE, best, settings.minLength(), workers));
        List<Alignment> secondary = List.of();
        if (settings.keep() == Keep.ALL) {
            candidates.addAll(accepted(search.repeatCopies()));
            secondary = rivals.secondary(candidates);
        }
        return new AlignedGenomes(index.text(), query.dna(), best, oneToOne, secondary);
    }

    /** Returns the alignments that are long and similar enough, in query order. */
    private List<Alignment> accepted(List<Alignment> alignments) {
        List<Alignment> kept = new ArrayList<>();
        for (Alignment alignment : alignments) {
            if (settings.accepts(alignment.cigar())) {
                kept.add(alignment);
            } else if (alignment.cigar().querySpan() > settings.minLength()) {
                Trimmer.split(alignment, MAX_GAP_IF_WEAK, kept);
            }
        }
        kept.removeIf(alignment -> !settings.accepts(alignment.cigar()));
        kept.sort(AlignedGenomes.QUERY_ORDER);
        return kept;
    }
}
