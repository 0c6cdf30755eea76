package org.caudex.align.extend;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.caudex.align.Alignment;
import org.caudex.align.Chain;
import org.caudex.align.Cigar;
import org.caudex.align.CigarBuilder;
import org.caudex.align.GenomePair;
import org.caudex.align.ScoreProfile;
import org.caudex.align.ScoreProfile.Axis;
import org.caudex.align.Scoring;

/**
 * Makes a {@link Chain} of linked alignments. Each thread needs its own.
 *
 * <ol>
 *   <li>Two that overlap, as on both sides of a unit gained in a tandem array, are cut where their sum scores best.
 *   <li>Two with a short gap between them become one. The bases around the joint are aligned again, and {@link Trimmer}
 *       undoes a bad joint.
 *   <li>The ends that are left lose what chance could have added.
 * </ol>
 */
public final class ChainCloser {
    /** Two alignments are not joined if more bases than this lie between them in both genomes. */
    private static final int MAX_UNALIGNED = 120;

    private final GenomePair genomes;
    private final BaseAligner bases;
    private final Trimmer trimmer;
    private final EndTrimmer endTrimmer;
    private final IndelRealigner realigner;

    public ChainCloser(GenomePair genomes) {
        this.genomes = genomes;
        bases = new BaseAligner(genomes);
        trimmer = new Trimmer(genomes);
        endTrimmer = new EndTrimmer(genomes);
        realigner = new IndelRealigner(genomes);
    }

    /** Returns whether a gap is short enough to lie inside an alignment. It is negative where its flanks overlap. */
    public static boolean canJoin(long referenceGap, long queryGap) {
        return Math.abs(referenceGap - queryGap) <= Scoring.MAX_GAP
                && Math.min(referenceGap, queryGap) <= MAX_UNALIGNED;
    }

    /** Each alignment must start and end past the one before it, in both genomes. */
    public Chain close(List<Alignment> linked) {
        List<Alignment> apart = new ArrayList<>(linked.size());
        for (Alignment next : linked) {
            addWithoutOverlap(next, apart);
        }
        List<Alignment> joined = new ArrayList<>(apart.size());
        for (int from = 0, to = 1; from < apart.size(); to++) {
            if (to == apart.size() || !canJoin(apart.get(to - 1), apart.get(to))) {
                join(apart.subList(from, to), joined);
                from = to;
            }
        }
        joined.replaceAll(endTrimmer::trim);
        return new Chain(joined);
    }

    /** Of equal borders the first is taken, which puts the gap as far left in the reference as it can go. */
    private static void addWithoutOverlap(Alignment alignment, List<Alignment> apart) {
        Alignment next = alignment;
        for (Axis axis : apart.isEmpty() ? List.<Axis>of() : List.of(Axis.STRAND, Axis.REFERENCE)) {
            ScoreProfile left = new ScoreProfile(apart.get(apart.size() - 1), axis);
            ScoreProfile right = new ScoreProfile(next, axis);
            if (right.end() <= left.end()) {
                return;
            }
            if (right.start() < left.end()) {
                long border = left.bestBorder(right, Math.max(left.start() + 1, right.start()), left.end(), false);
                apart.set(apart.size() - 1, Objects.requireNonNull(left.part(left.start(), border)));
                next = Objects.requireNonNull(right.part(border, right.end()));
            }
        }
        apart.add(next);
    }

    private boolean canJoin(Alignment before, Alignment after) {
        return canJoin(
                        after.referenceStart() - before.referenceEnd(),
                        genomes.strandStart(after) - genomes.strandEnd(before))
                && genomes.shareContigs(before, after);
    }

    private void join(List<Alignment> members, List<Alignment> joined) {
        Alignment first = members.get(0);
        if (members.size() == 1) {
            joined.add(first);
            return;
        }
        int known = joined.size();
        CigarBuilder cigar = new CigarBuilder().add(first.cigar());
        bases.enterContigs(first.referenceStart(), genomes.strandStart(first), first.reverse());
        for (int member = 1; member < members.size(); member++) {
            Alignment next = members.get(member);
            if (!append(first, cigar, members.get(member - 1), next)) {
                trimmer.trim(first.part(0, 0, cigar.build()), joined);
                first = next;
                cigar.clear();
                cigar.add(next.cigar());
            }
        }
        trimmer.trim(first.part(0, 0, cigar.build()), joined);
        if (joined.size() == known) {
            joined.addAll(members);
        }
    }

    /** Adds the next alignment to columns that start where {@code first} does, unless the joint is too wide. */
    private boolean append(Alignment first, CigarBuilder cigar, Alignment last, Alignment next) {
        Cigar rest = next.cigar();
        // The next alignment is kept from its first long match on, since its start was found without its left flank.
        int run = 0;
        long reference = next.referenceStart();
        long query = genomes.strandStart(next);
        for (; run + 1 < rest.size() && !isSure(rest, run, reference - next.referenceStart()); run++) {
            reference += rest.referenceLength(run);
            query += rest.queryLength(run);
        }
        CigarBuilder dropped = cigar.dropLast(BaseAligner.UNSURE_COLUMNS);
        int referenceGap = (int) (reference - first.referenceStart() - cigar.referenceSpan());
        int queryGap = (int) (query - genomes.strandStart(first) - cigar.querySpan());
        if (Math.max(referenceGap, queryGap) > Wavefronts.MAX_GLOBAL_LENGTH) {
            cigar.addReversed(dropped);
            return false;
        }
        CigarBuilder joint = new CigarBuilder();
        bases.fill(reference - referenceGap, referenceGap, query - queryGap, queryGap, joint);
        Cigar columns = joint.add(rest, run, run + 1).build();
        if (IndelRealigner.isClose(
                        last.cigar(), last.cigar().size(), last.cigar().size())
                || IndelRealigner.isClose(rest, 0, 0)) {
            columns = realigner.realignedJoint(
                    genomes.alignment(reference - referenceGap, query - queryGap, next.reverse(), columns));
        }
        cigar.add(columns).add(rest, run + 1, rest.size());
        return true;
    }

    private static boolean isSure(Cigar cigar, int run, long offset) {
        return cigar.operation(run) == Cigar.MATCH && offset + cigar.length(run) >= BaseAligner.UNSURE_COLUMNS;
    }
}
