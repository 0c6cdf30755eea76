package org.caudex.align;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.caudex.align.Clusters.Match;
import org.caudex.compare.Comparison;
import org.caudex.compare.MatchSink;
import org.caudex.index.Reference;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Records;
import org.caudex.support.Workers;

/**
 * Aligns around every cluster of exact matches, as nucmer does, and leaves the choice among repeats to the caller. It
 * shares the alignment of bases with {@link Aligner}, whose sampled seeds could not honour nucmer's options.
 */
public final class ClusterAligner {
    private ClusterAligner() {}

    /** Returns the alignments in query order. */
    public static List<Alignment> align(
            Reference reference, PackedDna query, ClusterSettings settings, Workers workers) {
        GenomePair genomes = new GenomePair(reference.dna(), GenomePair.contigsOf(reference.dna()), query);
        MatchesByContig matches = new MatchesByContig(genomes);
        new Comparison(reference, settings.anchors(), workers)
                .run(List.of(query).iterator(), matches);
        List<Map.Entry<Long, List<Match>>> groups = new ArrayList<>(matches.groups.entrySet());
        List<List<Alignment>> byGroup = new ArrayList<>(Collections.nCopies(groups.size(), List.of()));
        workers.progress().begin("aligning", groups.size());
        workers.forEach(groups.size(), () -> {
            BaseAligner bases = new BaseAligner(genomes);
            GapFiller filler = new GapFiller();
            return number -> {
                boolean reverse = groups.get(number).getKey() % 2 == 1;
                List<List<Match>> clusters =
                        Clusters.of(groups.get(number).getValue(), settings.clustering(), genomes.referenceContigs());
                byGroup.set(number, new ClusterExtender(genomes, settings, bases, filler, reverse, clusters).align());
                workers.progress().advance(1);
            };
        });
        return byGroup.stream()
                .flatMap(List::stream)
                .filter(found -> found.cigar().referenceSpan() >= settings.minLength()
                        && found.cigar().querySpan() >= settings.minLength())
                .sorted(AlignedGenomes.QUERY_ORDER)
                .toList();
    }

    private static final class MatchesByContig implements MatchSink {
        /** The key is twice the query contig's number, plus 1 for the reverse strand. */
        final Map<Long, List<Match>> groups = new TreeMap<>();

        private final GenomePair genomes;
        private boolean reverse;
        private long origin;

        MatchesByContig(GenomePair genomes) {
            this.genomes = genomes;
        }

        @Override
        public void beginStrand(Records queries, int record, boolean reverseStrand) {
            reverse = reverseStrand;
            origin = genomes.onStrand(reverse, queries.start(record), queries.length(record));
        }

        @Override
        public void match(long referenceStart, int queryStart, int length) {
            long start = origin + queryStart;
            long contig = genomes.queryContigs().atOrAfter(genomes.onStrand(reverse, start, length));
            groups.computeIfAbsent(2 * contig + (reverse ? 1 : 0), key -> new ArrayList<>())
                    .add(new Match(referenceStart, start, length));
        }
    }
}
