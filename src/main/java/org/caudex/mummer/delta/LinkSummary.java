package org.caudex.mummer.delta;

/** Sums up a set of links, to bound the score and spread of any chain that they can offer a successor. */
final class LinkSummary {
    /** This margin exceeds the rounding error of a weight times any length that a delta file may hold. */
    private static final double ROUNDING = 1.0 / 256;

    final Extent along = new Extent();
    final Extent other = new Extent();
    long highestScore;

    private long lowestSpreadOfHighest;
    private long lowestSpread;
    private int lowestRank;

    LinkSummary() {
        clear();
    }

    void clear() {
        highestScore = Long.MIN_VALUE;
        lowestSpread = Long.MAX_VALUE;
        lowestRank = Integer.MAX_VALUE;
        along.clear();
        other.clear();
    }

    boolean isEmpty() {
        return highestScore == Long.MIN_VALUE;
    }

    boolean anyEndsBefore(long position) {
        return along.lowestEnd < position;
    }

    /** Adds a link to all but the hulls, which are left to the caller since it can tell when they need no change. */
    void add(Link link) {
        addChains(link.score, link.spread, link.spread, link.rank);
        along.widen(link.start, link.end);
        other.widen(link.otherStart, link.otherEnd);
    }

    void addAll(LinkSummary part) {
        addChains(part.highestScore, part.lowestSpreadOfHighest, part.lowestSpread, part.lowestRank);
        along.addAll(part.along);
        other.addAll(part.other);
    }

    private void addChains(long score, long spreadAtScore, long spread, int rank) {
        if (score > highestScore || (score == highestScore && spreadAtScore < lowestSpreadOfHighest)) {
            highestScore = score;
            lowestSpreadOfHighest = spreadAtScore;
        }
        lowestSpread = Math.min(lowestSpread, spread);
        lowestRank = Math.min(lowestRank, rank);
    }

    /** Returns an upper bound on the score that the link can get by following one of these links. */
    long scoreBound(Link link) {
        if (along.lowestEnd > link.latestPreviousEnd) {
            return Long.MIN_VALUE;
        }
        long bound = scoreOfHighestAtLowestEnd(link);
        if (bound >= link.score && along.highestEnd >= link.start) {
            bound = Math.min(bound, overlapBound(along.hull, link.start, link));
        }
        if (bound >= link.score && link.collinear && other.highestEnd >= link.otherStart) {
            bound = Math.min(bound, overlapBound(other.hull, link.otherStart, link));
        }
        return bound;
    }

    private long scoreOfHighestAtLowestEnd(Link link) {
        return highestScore + link.gainAfter(along.lowestEnd, other.lowestEnd);
    }

    private long overlapBound(ScoreHull hull, long start, Link link) {
        int corner = hull.bestCorner(link.weight);
        double gain = (start - 1 + link.length - hull.end(corner)) * link.weight + ROUNDING;
        // Gains are rounded towards 0, so a negative one is rounded up.
        boolean mayBeNegative = link.basesAfter(along.highestEnd, other.highestEnd) < 0;
        return hull.score(corner) + (long) Math.floor(gain) + (mayBeNegative && link.weight < 1 ? 1 : 0);
    }

    /** Returns a lower bound on the spread of the chains that reach {@code score}, the link's score bound. */
    long spreadBound(Link link, long score) {
        long spread = scoreOfHighestAtLowestEnd(link) == score ? lowestSpreadOfHighest : lowestSpread;
        return spread + along.distanceTo(link.start, link.end) + other.distanceTo(link.otherStart, link.otherEnd);
    }

    /** Tells whether one of these links may be a better predecessor than the present one, given their bound. */
    boolean mayImprove(Link link, long bound) {
        return bound > link.score || (bound == link.score && link.losesTieTo(spreadBound(link, bound), lowestRank));
    }

    /** Where the links start and end in one sequence. */
    static final class Extent {
        final ScoreHull hull = new ScoreHull();

        private long lowestStart;
        private long highestStart;
        private long lowestEnd;
        private long highestEnd;

        private void clear() {
            lowestStart = Long.MAX_VALUE;
            highestStart = 0;
            lowestEnd = Long.MAX_VALUE;
            highestEnd = 0;
            hull.clear();
        }

        private void addAll(Extent part) {
            widen(part.lowestStart, part.lowestEnd);
            widen(part.highestStart, part.highestEnd);
            hull.addAll(part.hull);
        }

        private void widen(long start, long end) {
            lowestStart = Math.min(lowestStart, start);
            highestStart = Math.max(highestStart, start);
            lowestEnd = Math.min(lowestEnd, end);
            highestEnd = Math.max(highestEnd, end);
        }

        /**
         * Returns a lower bound on the distance to a span, from the end of a link that starts before it, and from the
         * start of any other.
         */
        private long distanceTo(long start, long end) {
            long before = lowestStart < start ? gap(start, lowestEnd, highestEnd) : Long.MAX_VALUE;
            return highestStart < start ? before : Math.min(before, gap(end, lowestStart, highestStart));
        }

        private static long gap(long position, long low, long high) {
            return Math.max(0, Math.max(low - position, position - high));
        }
    }
}
