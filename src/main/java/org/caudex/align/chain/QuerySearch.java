package org.caudex.align.chain;

import java.util.ArrayList;
import java.util.List;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.AlignmentBatches;
import org.caudex.align.CigarBuilder;
import org.caudex.align.GenomePair;
import org.caudex.align.Scoring;
import org.caudex.align.Stretch;
import org.caudex.align.extend.AlignmentJoiner;
import org.caudex.align.extend.BaseAligner;
import org.caudex.align.extend.EndTrimmer;
import org.caudex.align.extend.Trimmer;
import org.caudex.align.seed.AnchorFinder;
import org.caudex.align.seed.SearchPlan;
import org.caudex.concurrent.Workers;
import org.caudex.index.DnaIndex;
import org.caudex.support.Search;

/**
 * Finds the candidate alignments of a query, on all threads. A sparse search settles most of it. A dense one then goes
 * over what is unaligned, or aligned only briefly, or a repeat that may have a better place.
 */
public final class QuerySearch {
    private static final int MIN_UNALIGNED_LENGTH = 20;

    /** A shorter alignment from the sparse search may be a chance find of a paralogue. */
    private static final int MIN_SETTLED_LENGTH = 300;

    /** An alignment that ends this close to its window's border was stopped by it. */
    private static final int BORDER_MARGIN = 64;

    private final DnaIndex index;
    private final GenomePair genomes;
    private final Workers workers;
    private final AlignmentJoiner joiner;

    public QuerySearch(DnaIndex index, GenomePair genomes, Workers workers) {
        this.index = index;
        this.genomes = genomes;
        this.workers = workers;
        joiner = new AlignmentJoiner(genomes, workers);
    }

    /** Returns the candidate alignments, which may overlap in either genome. */
    public List<Alignment> candidates() {
        SearchPlan sparse = SearchPlan.sparse(index.size());
        List<Alignment> found = joiner.join(search("aligning", outside(List.of()), sparse), Scoring.MAX_GAP);
        found = extendedPastBorders(found);
        found.addAll(search("aligning the rest", outside(settled(found, sparse)), SearchPlan.dense(index.size())));
        return finished(found);
    }

    /** Returns several places for every repeat, also for those inside long alignments. */
    public List<Alignment> repeatCopies() {
        return finished(search("aligning repeats", outside(List.of()), SearchPlan.repeats(index.size())));
    }

    private List<Alignment> finished(List<Alignment> pieces) {
        List<Alignment> alignments = joiner.join(pieces, Scoring.MAX_GAP);
        alignments.replaceAll(new EndTrimmer(genomes)::trim);
        return alignments;
    }

    private List<Stretch> outside(List<Alignment> alignments) {
        return Stretch.outside(alignments, genomes.queryContigs(), MIN_UNALIGNED_LENGTH);
    }

    private List<Alignment> search(String phase, List<Stretch> stretches, SearchPlan plan) {
        List<Stretch> windows = new ArrayList<>();
        long bases = 0;
        for (Stretch stretch : stretches) {
            for (long from = stretch.from(); from < stretch.to(); ) {
                long to = Math.min(stretch.to(), (from / WindowAligner.MAX_LENGTH + 1) * WindowAligner.MAX_LENGTH);
                windows.add(new Stretch(from, to));
                from = to;
            }
            bases += stretch.length();
        }
        workers.progress().begin(phase, bases);
        return AlignmentBatches.collect(workers, windows.size(), () -> {
            WindowAligner aligner = new WindowAligner(index, genomes, plan);
            return window -> {
                List<Alignment> found = aligner.align(windows.get(window));
                workers.progress().advance(windows.get(window).length());
                return found;
            };
        });
    }

    /** Lets alignments run on into windows without anchors, such as those inside a long exact duplication. */
    private List<Alignment> extendedPastBorders(List<Alignment> alignments) {
        List<Stretch> unaligned = Stretch.outside(alignments, genomes.queryContigs(), 1);
        List<Alignment> trimmed = AlignmentBatches.collect(workers, alignments.size(), () -> {
            BaseAligner bases = new BaseAligner(genomes);
            return number -> extend(alignments.get(number), unaligned, bases);
        });
        trimmed.sort(AlignedGenomes.QUERY_ORDER);
        return trimmed;
    }

    private List<Alignment> extend(Alignment alignment, List<Stretch> unaligned, BaseAligner bases) {
        int below = roomAtBorder(alignment.queryStart(), alignment.queryStart() - 1, unaligned);
        int above = roomAtBorder(alignment.queryEnd(), alignment.queryEnd(), unaligned);
        if (below + above == 0) {
            return List.of(alignment);
        }
        boolean reverse = alignment.reverse();
        long start = genomes.strandStart(alignment);
        long end = genomes.strandEnd(alignment);
        CigarBuilder cigar = new CigarBuilder();
        bases.enterContigs(alignment.referenceStart(), start, reverse);
        bases.extendLeft(alignment.referenceStart(), start, start - (reverse ? above : below), cigar);
        long referenceStart = alignment.referenceStart() - cigar.referenceSpan();
        long strandStart = start - cigar.querySpan();
        bases.extendRight(alignment.referenceEnd(), end, end + (reverse ? below : above), cigar.add(alignment.cigar()));
        Alignment extended = genomes.alignment(referenceStart, strandStart, reverse, cigar.build());
        if (extended.equals(alignment)) {
            return List.of(alignment);
        }
        List<Alignment> parts = new ArrayList<>();
        new Trimmer(genomes).trim(extended, parts);
        return parts;
    }

    /** Returns the length of the unaligned stretch past an alignment's end at a window's border, or else 0. */
    private static int roomAtBorder(long end, long nextBase, List<Stretch> unaligned) {
        if ((end + BORDER_MARGIN) % WindowAligner.MAX_LENGTH > 2 * BORDER_MARGIN) {
            return 0;
        }
        int at = (int) Search.firstWhere(
                0, unaligned.size(), i -> unaligned.get((int) i).to() > nextBase);
        return at < unaligned.size() && unaligned.get(at).from() <= nextBase
                ? unaligned.get(at).length()
                : 0;
    }

    private List<Alignment> settled(List<Alignment> alignments, SearchPlan plan) {
        List<Alignment> longEnough = new ArrayList<>(alignments);
        longEnough.removeIf(alignment -> alignment.cigar().querySpan() < MIN_SETTLED_LENGTH);
        return AlignmentBatches.collect(workers, longEnough.size(), () -> {
            AnchorFinder finder = new AnchorFinder(index, genomes, plan);
            return number -> finder.isRepeat(longEnough.get(number)) ? List.of() : List.of(longEnough.get(number));
        });
    }
}
