package org.caudex.align.select;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.Chain;
import org.caudex.align.Gap;
import org.caudex.align.GenomePair;
import org.caudex.align.Scoring;
import org.caudex.support.Search;
import org.jspecify.annotations.Nullable;

/**
 * Finds the alignments that interrupt the query: the flanks around them continue each other in the reference, and they
 * lie elsewhere. Such a piece has either moved, or is a new copy of something that has stayed where it was.
 */
final class Interruptions {
    /** A flank looks for its continuation among so many alignments. */
    private static final int MAX_LOOKAHEAD = 200;

    /** An alignment with its chain, the number and the score of that, and the chain's next alignment. */
    private record Member(
            Alignment alignment,
            Chain chain,
            int number,
            long score,
            @Nullable Alignment next) {}

    /** Two members that continue each other. */
    private record Flanks(int left, int right, Gap gap) {}

    private final GenomePair genomes;
    private final int minLength;

    /** These are in the order of the query. */
    private final List<Member> members = new ArrayList<>();

    private final Set<Alignment> found = Collections.newSetFromMap(new IdentityHashMap<>());

    private Interruptions(List<Chain> best, GenomePair genomes, int minLength) {
        this.genomes = genomes;
        this.minLength = minLength;
        for (int number = 0; number < best.size(); number++) {
            Chain chain = best.get(number);
            long score = chain.score();
            List<Alignment> alignments = chain.alignments();
            for (int i = 0; i < alignments.size(); i++) {
                members.add(new Member(
                        alignments.get(i),
                        chain,
                        number,
                        score,
                        i + 1 < alignments.size() ? alignments.get(i + 1) : null));
            }
        }
        members.sort((first, second) -> AlignedGenomes.QUERY_ORDER.compare(first.alignment(), second.alignment()));
    }

    /** The chains must share no query base. The set compares by identity. */
    static Set<Alignment> among(List<Chain> best, GenomePair genomes, int minLength) {
        return new Interruptions(best, genomes, minLength).find();
    }

    /**
     * Of two pieces that have swapped places, each lies between the other and its continuation. The shorter one
     * interrupts.
     */
    private Set<Alignment> find() {
        List<Flanks> pairs = new ArrayList<>();
        for (int left = 0; left < members.size(); left++) {
            for (int right :
                    alignment(left).isRepeat() ? new int[0] : new int[] {nextInChain(left), nextInReference(left)}) {
                if (Math.abs(right - left) > 1) {
                    pairs.add(new Flanks(left, right, new Gap(alignment(left), alignment(right))));
                }
            }
        }
        pairs.sort((first, second) -> {
            int order = Long.compare(first.gap().queryLength(), second.gap().queryLength());
            return order != 0
                    ? order
                    : Long.compare(first.gap().referenceStart(), second.gap().referenceStart());
        });
        for (Flanks pair : pairs) {
            if (!found.contains(pair.gap().left()) && !found.contains(pair.gap().right())) {
                markBetween(pair.left(), pair.right(), pair.gap());
            }
        }
        return found;
    }

    private Alignment alignment(int member) {
        return members.get(member).alignment();
    }

    /** A strong chain that runs on past a flank of another chain is no piece between the two. */
    private void markBetween(int left, int right, Gap gap) {
        Member lower = members.get(Math.min(left, right));
        Member upper = members.get(Math.max(left, right));
        for (Member piece : members.subList(Math.min(left, right) + 1, Math.max(left, right))) {
            boolean enclosed = (piece.number() == lower.number()
                            || piece.chain().queryStart() >= gap.queryStart())
                    && (piece.number() == upper.number() || piece.chain().queryEnd() <= gap.queryEnd());
            Alignment alignment = piece.alignment();
            if ((enclosed || alignment.isRepeat() || piece.score() < Math.min(lower.score(), upper.score()))
                    && 2 * gap.sharedInReference(alignment) < alignment.cigar().referenceSpan()) {
                found.add(alignment);
            }
        }
    }

    /** Returns the next alignment of a flank's chain, or else the flank. */
    private int nextInChain(int flank) {
        Alignment next = members.get(flank).next();
        return next == null
                ? flank
                : (int) Search.firstWhere(
                        0, members.size(), at -> alignment((int) at).queryStart() >= next.queryStart());
    }

    /** Returns the later alignment on a flank's strand that comes next in the reference, or else the flank. */
    private int nextInReference(int flank) {
        Alignment left = alignment(flank);
        int step = left.reverse() ? -1 : 1;
        int nearest = flank;
        long shortest = Long.MAX_VALUE;
        int end =
                left.reverse() ? Math.max(-1, flank - MAX_LOOKAHEAD) : Math.min(members.size(), flank + MAX_LOOKAHEAD);
        for (int next = flank + step; next != end && shortest >= minLength; next += step) {
            Gap gap = new Gap(left, alignment(next));
            if (gap.queryLength() > Scoring.MAX_CHAIN_GAP) {
                break;
            }
            long distance = Math.abs(gap.referenceLength());
            if (distance < shortest
                    && !gap.right().isRepeat()
                    && gap.isCollinear(
                            genomes.reference().records(), genomes.query().records())) {
                nearest = next;
                shortest = distance;
            }
        }
        return nearest;
    }
}
