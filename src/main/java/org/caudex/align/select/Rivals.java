package org.caudex.align.select;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicLongArray;
import org.caudex.align.AlignSettings;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.select.ScoreProfile.Axis;
import org.caudex.concurrent.Workers;
import org.caudex.support.Search;

/** Compares the best alignments with the other places that were found for the same stretches of the query. */
public final class Rivals {
    /** Two alignments whose reference positions are this close at one query position are the same place. */
    private static final int SAME_PLACE = 50;

    private final List<ScoreProfile> best = new ArrayList<>();

    /** The best alignments must be in query order, and share no query base. */
    public Rivals(List<Alignment> bestAlignments) {
        for (Alignment alignment : bestAlignments) {
            best.add(new ScoreProfile(alignment, Axis.QUERY));
        }
    }

    /** Returns the best alignments, each with its lead in score over the next best place as its quality. */
    public List<Alignment> withQualities(List<Alignment> candidates, Workers workers) {
        AtomicLongArray leads = new AtomicLongArray(best.size());
        for (int i = 0; i < best.size(); i++) {
            leads.set(i, Alignment.NO_RIVAL);
        }
        workers.forEach(candidates.size(), () -> number -> lowerLeads(candidates.get(number), leads));
        List<Alignment> rated = new ArrayList<>();
        for (int i = 0; i < best.size(); i++) {
            rated.add(best.get(i).alignment().rated((int) Math.max(Alignment.EQUAL_RIVAL, leads.get(i)), false));
        }
        return rated;
    }

    /** A candidate is a rival of each best alignment that it mostly covers in the query, at another place. */
    private void lowerLeads(Alignment candidate, AtomicLongArray leads) {
        ScoreProfile rival = new ScoreProfile(candidate, Axis.QUERY);
        for (int i = firstOverlap(candidate); i < best.size() && best.get(i).start() < rival.end(); i++) {
            ScoreProfile own = best.get(i);
            long from = Math.max(own.start(), rival.start());
            long to = Math.min(own.end(), rival.end());
            if (2 * (to - from) > own.end() - own.start() && !isSamePlace(own, rival)) {
                leads.accumulateAndGet(i, own.score(own.start(), own.end()) - rival.score(from, to), Math::min);
            }
        }
    }

    /** Returns the candidates at other places than the best. A query base keeps those with the highest scores. */
    public List<Alignment> secondary(List<Alignment> candidates) {
        List<Alignment> sorted = new ArrayList<>(candidates);
        sorted.sort(AlignedGenomes.QUERY_ORDER);
        List<Alignment> kept = new ArrayList<>();
        PriorityQueue<Alignment> open = new PriorityQueue<>((first, second) ->
                Long.compare(first.cigar().score(), second.cigar().score()));
        for (Alignment candidate : sorted) {
            closeBefore(candidate.queryStart(), open, kept);
            if (isOtherPlace(candidate) && !repeatsAny(candidate, open)) {
                open.add(candidate.rated(Alignment.EQUAL_RIVAL, true));
                if (open.size() > AlignSettings.MAX_SECONDARY) {
                    open.remove();
                }
            }
        }
        closeBefore(Long.MAX_VALUE, open, kept);
        kept.sort(AlignedGenomes.QUERY_ORDER);
        return kept;
    }

    private static void closeBefore(long position, PriorityQueue<Alignment> open, List<Alignment> kept) {
        open.removeIf(alignment -> alignment.queryEnd() <= position && kept.add(alignment));
    }

    /** Returns whether another alignment has the candidate's place, as when two searches found it. */
    private static boolean repeatsAny(Alignment candidate, Iterable<Alignment> others) {
        ScoreProfile profile = new ScoreProfile(candidate, Axis.QUERY);
        for (Alignment other : others) {
            if (isSamePlace(new ScoreProfile(other, Axis.QUERY), profile)) {
                return true;
            }
        }
        return false;
    }

    private boolean isOtherPlace(Alignment candidate) {
        ScoreProfile rival = new ScoreProfile(candidate, Axis.QUERY);
        int first = firstOverlap(candidate);
        int next = first;
        for (; next < best.size() && best.get(next).start() < rival.end(); next++) {
            if (isSamePlace(best.get(next), rival)) {
                return false;
            }
        }
        return next > first;
    }

    private int firstOverlap(Alignment candidate) {
        return (int) Search.firstWhere(0, best.size(), at -> best.get((int) at).end() > candidate.queryStart());
    }

    /** Returns whether two alignments that overlap in the query put that stretch at one place of the reference. */
    private static boolean isSamePlace(ScoreProfile first, ScoreProfile second) {
        Alignment one = first.alignment();
        Alignment other = second.alignment();
        if (one.reverse() != other.reverse()
                || one.referenceEnd() <= other.referenceStart()
                || other.referenceEnd() <= one.referenceStart()) {
            return false;
        }
        long middle = (Math.max(first.start(), second.start()) + Math.min(first.end(), second.end())) / 2;
        return one.equals(other) || Math.abs(first.referenceAt(middle) - second.referenceAt(middle)) <= SAME_PLACE;
    }
}
