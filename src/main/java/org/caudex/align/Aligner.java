package org.caudex.align;

import java.util.ArrayList;
import java.util.List;
import org.caudex.align.chain.QuerySearch;
import org.caudex.align.select.BestChains;
import org.caudex.align.select.NetBuilder;
import org.caudex.concurrent.Workers;
import org.caudex.index.Reference;
import org.caudex.sequence.PackedDna;

/** Aligns query genomes to one reference. Any number of threads may use it, and no result depends on their number. */
public final class Aligner {
    private final IndexedReference reference;
    private final AlignSettings settings;
    private final Workers workers;

    /** Indexes the reference unless it has an index. */
    public Aligner(Reference reference, AlignSettings settings, Workers workers) {
        this(IndexedReference.of(reference, workers), settings, workers);
    }

    public Aligner(IndexedReference reference, AlignSettings settings, Workers workers) {
        this.reference = reference;
        this.settings = settings;
        this.workers = workers;
    }

    public AlignedGenomes align(PackedDna query) {
        return align(new PreparedQuery(query, workers));
    }

    public AlignedGenomes align(PreparedQuery query) {
        GenomePair genomes = new GenomePair(reference.index().text(), reference.contigs(), query);
        QuerySearch search = new QuerySearch(reference, genomes, workers);
        List<Chain> candidates = accepted(search.candidates());
        BestChains chooser = new BestChains(reference, genomes, settings, workers);
        List<Chain> chains = chooser.among(candidates);
        List<Alignment> best = Chain.alignmentsOf(chains);
        List<Alignment> all = settings.keep() == Keep.ALL
                ? chooser.withSecondary(chains, candidates, accepted(search.repeatCopies()))
                : best;
        Net net = NetBuilder.build(chains, reference.index(), genomes, settings, workers);
        return new AlignedGenomes(genomes.reference(), query.dna(), best, net, all);
    }

    private List<Chain> accepted(List<Chain> chains) {
        List<Chain> kept = new ArrayList<>();
        for (Chain chain : chains) {
            Chain.add(settings.accepted(chain.alignments()), kept);
        }
        return kept;
    }
}
