package org.caudex.align;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.caudex.index.DnaIndex;
import org.caudex.support.Search;
import org.caudex.support.Workers;

/**
 * Finds the candidate alignments of a query, on all threads. A sparse search settles most of it. A dense one then goes
 * over what is bare, or aligned only briefly, or a repeat that may have a better place.
 */
final class QuerySearch {
    private static final int MIN_BARE_LENGTH = 20;

    /** A shorter alignment from the sparse search may be a chance find of a paralogue. */
    private static final int MIN_SETTLED_LENGTH = 300;

    /** An alignment that ends this close to its window's border was stopped by it. */
    private static final int BORDER_MARGIN = 64;

    private final DnaIndex index;
    private final GenomePair genomes;
    private final Workers workers;
    private final AlignmentJoiner joiner;

    QuerySearch(DnaIndex index, GenomePair genomes, Workers workers) {
        this.index = index;
        this.genomes = genomes;
        this.workers = workers;
        joiner = new AlignmentJoiner(genomes, workers);
    }

    /** They may overlap in either genome. */
    List<Alignment> candidates() {
        SearchPlan sparse = SearchPlan.sparse(index.size());
        List<Alignment> found = joiner.join(search("aligning", outside(List.of()), sparse), Scoring.MAX_GAP);
        found = extendedPastBorders(found);
        found.addAll(search("aligning the rest", outside(settled(found, sparse)), SearchPlan.dense(index.size())));
        return finished(found);
    }

    /** Several places for every repeat, also for those inside long alignments. */
    List<Alignment> repeatCopies() {
        return finished(search("aligning repeats", outside(List.of()), SearchPlan.repeats(index.size())));
    }

    private List<Alignment> finished(List<Alignment> pieces) {
        List<Alignment> alignments = joiner.join(pieces, Scoring.MAX_GAP);
        alignments.replaceAll(new EndTrimmer(genomes)::trim);
        return alignments;
    }

    private List<Stretch> outside(List<Alignment> alignments) {
        return Stretch.outside(alignments, genomes.queryContigs(), MIN_BARE_LENGTH);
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
        List<List<Alignment>> byWindow = new ArrayList<>(Collections.nCopies(windows.size(), List.of()));
        workers.forEach(windows.size(), () -> {
            WindowAligner aligner = new WindowAligner(index, genomes, plan);
            return window -> {
                byWindow.set(window, aligner.align(windows.get(window)));
                workers.progress().advance(windows.get(window).length());
            };
        });
        List<Alignment> found = new ArrayList<>();
        byWindow.forEach(found::addAll);
        return found;
    }

    /** Lets alignments run on into windows without anchors, such as those inside a long exact duplication. */
    private List<Alignment> extendedPastBorders(List<Alignment> alignments) {
        List<Stretch> bare = Stretch.outside(alignments, genomes.queryContigs(), 1);
        List<Alignment> extended = new ArrayList<>(alignments);
        workers.forEach(alignments.size(), () -> {
            BaseAligner bases = new BaseAligner(genomes);
            return number -> extended.set(number, extend(alignments.get(number), bare, bases));
        });
        List<Alignment> trimmed = new ArrayList<>();
        Trimmer trimmer = new Trimmer(genomes);
        for (int i = 0; i < extended.size(); i++) {
            if (extended.get(i).equals(alignments.get(i))) {
                trimmed.add(alignments.get(i));
            } else {
                trimmer.trim(extended.get(i), trimmed);
            }
        }
        trimmed.sort(AlignedGenomes.QUERY_ORDER);
        return trimmed;
    }

    private Alignment extend(Alignment alignment, List<Stretch> bare, BaseAligner bases) {
        int below = roomAtBorder(alignment.queryStart(), alignment.queryStart() - 1, bare);
        int above = roomAtBorder(alignment.queryEnd(), alignment.queryEnd(), bare);
        if (below + above == 0) {
            return alignment;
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
        return genomes.alignment(referenceStart, strandStart, reverse, cigar.build());
    }

    /** If an alignment's end lies at a window's border, the length of the bare stretch that holds its next base. */
    private static int roomAtBorder(long end, long nextBase, List<Stretch> bare) {
        if ((end + BORDER_MARGIN) % WindowAligner.MAX_LENGTH > 2 * BORDER_MARGIN) {
            return 0;
        }
        int at = (int) Search.firstWhere(0, bare.size(), i -> bare.get((int) i).to() > nextBase);
        return at < bare.size() && bare.get(at).from() <= nextBase
                ? bare.get(at).length()
                : 0;
    }

    private List<Alignment> settled(List<Alignment> alignments, SearchPlan plan) {
        boolean[] isSettled = new boolean[alignments.size()];
        workers.forEach(alignments.size(), () -> {
            AnchorFinder finder = new AnchorFinder(index, genomes, plan);
            return number -> isSettled[number] = alignments.get(number).cigar().querySpan() >= MIN_SETTLED_LENGTH
                    && !finder.isRepeat(alignments.get(number));
        });
        List<Alignment> settled = new ArrayList<>();
        for (int i = 0; i < isSettled.length; i++) {
            if (isSettled[i]) {
                settled.add(alignments.get(i));
            }
        }
        return settled;
    }
}
