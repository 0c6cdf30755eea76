package org.caudex.align.select;

import java.util.ArrayList;
import java.util.List;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.Chain;
import org.caudex.align.Net;
import org.caudex.align.ScoreProfile;
import org.caudex.align.ScoreProfile.Axis;
import org.caudex.align.Scoring;
import org.caudex.support.PositionSet;
import org.caudex.support.Search;

/** Finds the stretches of the reference that a chain has lost to another, though it fits them nearly as well. */
final class Contests {
    private Contests() {}

    /**
     * Returns the contests in the order of the reference. It also notes as disputed each gap of a losing chain that the
     * winner runs through.
     */
    static List<Net.Contest> find(List<Chain> claimants, List<Chain> winners, PositionSet.Builder disputed) {
        List<ScoreProfile> profiles = new ArrayList<>();
        PositionSet.Builder gaps = new PositionSet.Builder();
        for (Chain chain : winners) {
            chain.alignments().forEach(winner -> profiles.add(new ScoreProfile(winner, Axis.REFERENCE)));
            chain.gaps().forEach(gap -> gaps.add(gap.queryStart(), gap.queryLength()));
        }
        PositionSet inserted = gaps.build();
        List<Net.Contest> contests = new ArrayList<>();
        for (Chain chain : claimants) {
            int lastWinner = -1;
            long lastEnd = 0;
            for (Alignment alignment : chain.alignments()) {
                ScoreProfile loser = new ScoreProfile(alignment, Axis.REFERENCE);
                int winner = (int) Search.firstWhere(
                        0, profiles.size(), at -> profiles.get((int) at).end() > loser.start());
                for (; winner < profiles.size() && profiles.get(winner).start() < loser.end(); winner++) {
                    if (addContest(profiles.get(winner), loser, inserted, contests)) {
                        disputed.add(lastEnd, winner == lastWinner ? Math.max(1, loser.start() - lastEnd) : 0);
                        lastWinner = winner;
                        lastEnd = loser.end();
                    }
                }
            }
        }
        contests.sort((first, second) -> AlignedGenomes.REFERENCE_ORDER.compare(first.loser(), second.loser()));
        return contests;
    }

    /** What lies in the gap of a winning chain, as a tandem copy does, is an insertion and has no claim. */
    private static boolean addContest(
            ScoreProfile winner, ScoreProfile loser, PositionSet inserted, List<Net.Contest> contests) {
        long from = Math.max(winner.start(), loser.start());
        long to = Math.min(winner.end(), loser.end());
        long queryStart = winner.alignment().queryStart();
        boolean isOwnPart = loser.alignment().queryStart() <= queryStart
                && queryStart < loser.alignment().queryEnd();
        if (isOwnPart || !Scoring.isNearlyAsGood(loser.score(from, to), winner.score(from, to))) {
            return false;
        }
        Alignment won = winner.part(from, to);
        Alignment lost = loser.part(from, to);
        return won != null
                && lost != null
                && 2 * inserted.sizeWithin(lost.queryStart(), lost.queryEnd())
                        < lost.cigar().querySpan()
                && contests.add(new Net.Contest(won, lost));
    }
}
