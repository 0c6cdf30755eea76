package org.caudex.align.extend;

import java.util.ArrayList;
import java.util.List;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.AlignmentBatches;
import org.caudex.align.Cigar;
import org.caudex.align.CigarBuilder;
import org.caudex.align.GenomePair;
import org.caudex.align.Scoring;
import org.caudex.concurrent.Workers;
import org.caudex.support.Search;

/**
 * Joins alignments of which one ends about where the next starts in both genomes, as at the border of two windows or
 * on both sides of an indel. The bases around the joint are aligned again, and {@link Trimmer} undoes a bad joint.
 */
public final class AlignmentJoiner {
    private static final int MAX_CANDIDATES = 64;

    /** Two alignments are not joined if more bases than this lie between them in both genomes. */
    private static final int MAX_UNALIGNED = 120;

    private final GenomePair genomes;
    private final Workers workers;

    public AlignmentJoiner(GenomePair genomes, Workers workers) {
        this.genomes = genomes;
        this.workers = workers;
    }

    /** Joins across at most {@code maxQueryGap} bases of the query. The result is in query order. */
    public List<Alignment> join(List<Alignment> alignments, int maxQueryGap) {
        List<List<List<Alignment>>> byStrand = new ArrayList<>(List.of(List.of(), List.of()));
        workers.forEach(2, () -> strand -> {
            byStrand.set(strand, findSeries(onStrand(alignments, strand == 1), maxQueryGap));
        });
        List<Alignment> joined = new ArrayList<>();
        List<List<Alignment>> longer = new ArrayList<>();
        for (List<List<Alignment>> ofStrand : byStrand) {
            for (List<Alignment> series : ofStrand) {
                if (series.size() > 1) {
                    longer.add(series);
                } else {
                    joined.add(series.get(0));
                }
            }
        }
        joined.addAll(AlignmentBatches.collect(workers, longer.size(), () -> {
            BaseAligner bases = new BaseAligner(genomes);
            return number -> concatenate(longer.get(number), bases);
        }));
        joined.sort(AlignedGenomes.QUERY_ORDER);
        return joined;
    }

    private List<Alignment> onStrand(List<Alignment> alignments, boolean reverse) {
        List<Alignment> chosen = new ArrayList<>();
        for (Alignment alignment : alignments) {
            if (alignment.reverse() == reverse) {
                chosen.add(alignment);
            }
        }
        chosen.sort((first, second) -> Long.compare(genomes.strandStart(first), genomes.strandStart(second)));
        return chosen;
    }

    /** Divides the alignments of one strand into series, in which each can be joined to the next. */
    private List<List<Alignment>> findSeries(List<Alignment> sorted, int maxQueryGap) {
        List<List<Alignment>> series = new ArrayList<>();
        boolean[] taken = new boolean[sorted.size()];
        for (int first = 0; first < taken.length; first++) {
            if (taken[first]) {
                continue;
            }
            List<Alignment> members = new ArrayList<>();
            for (int member = first; member >= 0; member = successor(sorted, member, maxQueryGap, taken)) {
                taken[member] = true;
                members.add(sorted.get(member));
            }
            series.add(members);
        }
        return series;
    }

    /** Returns the alignment not yet taken that starts nearest to this member's end, or -1 if none can be joined. */
    private int successor(List<Alignment> sorted, int member, int maxQueryGap, boolean[] taken) {
        Alignment before = sorted.get(member);
        long end = genomes.strandEnd(before);
        int first = (int) Search.firstWhere(
                member + 1L, sorted.size(), at -> genomes.strandStart(sorted.get((int) at)) >= end - Scoring.MAX_GAP);
        int best = -1;
        long bestDistance = Long.MAX_VALUE;
        for (int next = first; next < Math.min(sorted.size(), first + MAX_CANDIDATES); next++) {
            Alignment after = sorted.get(next);
            long queryGap = genomes.strandStart(after) - end;
            long referenceGap = after.referenceStart() - before.referenceEnd();
            if (queryGap > maxQueryGap) {
                break;
            }
            long distance = Math.abs(queryGap - referenceGap) + Math.abs(queryGap);
            if (!taken[next] && distance < bestDistance && canJoin(before, after, referenceGap, queryGap)) {
                best = next;
                bestDistance = distance;
            }
        }
        return best;
    }

    private boolean canJoin(Alignment before, Alignment after, long referenceGap, long queryGap) {
        long lesserGap = Math.min(referenceGap, queryGap);
        return Math.abs(referenceGap - queryGap) <= Scoring.MAX_GAP
                && lesserGap <= MAX_UNALIGNED
                && -lesserGap < Math.min(pairs(before.cigar()), pairs(after.cigar()))
                && genomes.shareContigs(before, after);
    }

    private static int pairs(Cigar cigar) {
        return cigar.matches() + cigar.mismatches();
    }

    private List<Alignment> concatenate(List<Alignment> members, BaseAligner bases) {
        List<Alignment> parts = new ArrayList<>();
        Trimmer trimmer = new Trimmer(genomes);
        CigarBuilder cigar = new CigarBuilder().add(members.get(0).cigar());
        Alignment first = members.get(0);
        bases.enterContigs(first.referenceStart(), genomes.strandStart(first), first.reverse());
        for (Alignment next : members.subList(1, members.size())) {
            if (!append(first, cigar, next, bases)) {
                trimmer.trim(first.part(0, 0, cigar.build()), parts);
                first = next;
                cigar.clear();
                cigar.add(next.cigar());
            }
        }
        trimmer.trim(first.part(0, 0, cigar.build()), parts);
        return parts;
    }

    /** Adds the next alignment to columns that start where {@code first} does, unless the joint is too wide. */
    private boolean append(Alignment first, CigarBuilder cigar, Alignment next, BaseAligner bases) {
        long referenceStart = first.referenceStart();
        long queryStart = genomes.strandStart(first);
        Cigar rest = next.cigar();
        // The next alignment is kept from its first long match on, since its start was found without its left flank.
        int run = 0;
        long reference = next.referenceStart();
        long query = genomes.strandStart(next);
        for (; run + 1 < rest.size() && !isSure(rest, run, reference - next.referenceStart()); run++) {
            reference += rest.referenceLength(run);
            query += rest.queryLength(run);
        }
        long overlap =
                Math.max(referenceStart + cigar.referenceSpan() - reference, queryStart + cigar.querySpan() - query);
        CigarBuilder dropped = cigar.dropLast((int) Math.max(0, overlap) + BaseAligner.UNSURE_COLUMNS);
        long referenceGap = reference - referenceStart - cigar.referenceSpan();
        long queryGap = query - queryStart - cigar.querySpan();
        if (Math.min(referenceGap, queryGap) < 0 || Math.max(referenceGap, queryGap) > Wavefronts.MAX_GLOBAL_LENGTH) {
            cigar.addReversed(dropped);
            return false;
        }
        CigarBuilder joint = new CigarBuilder();
        bases.fill(reference - referenceGap, (int) referenceGap, query - queryGap, (int) queryGap, joint);
        Cigar columns = joint.add(rest, run, run + 1).build();
        if (IndelRealigner.isClose(first.cigar()) || IndelRealigner.isClose(rest)) {
            columns = new IndelRealigner(genomes)
                    .realignedColumns(
                            genomes.alignment(reference - referenceGap, query - queryGap, next.reverse(), columns));
        }
        cigar.add(columns).add(rest, run + 1, rest.size());
        return true;
    }

    private static boolean isSure(Cigar cigar, int run, long offset) {
        return cigar.operation(run) == Cigar.MATCH && offset + cigar.length(run) >= BaseAligner.UNSURE_COLUMNS;
    }
}
