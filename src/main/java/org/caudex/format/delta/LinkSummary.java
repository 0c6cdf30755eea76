package org.caudex.format.delta;

/** What is known of a set of links without looking at each: bounds on the chains that they can offer a successor. */
final class LinkSummary {
    /** More than the rounding error of a weight times any length that a delta may hold. */
    private static final double ROUNDING = 1.0 / 256;

    final Extent along = new Extent();
    final Extent other = new Extent();
    long highestScore = Long.MIN_VALUE;

    private long lowestSpreadOfHighest;
    private long lowestSpread = Long.MAX_VALUE;
    private int lowestRank = Integer.MAX_VALUE;

    /** The hulls are left to the caller, which can tell when they need no change. */
    void add(Link link) {
        if (link.score > highestScore || (link.score == highestScore && link.spread < lowestSpreadOfHighest)) {
            highestScore = link.score;
            lowestSpreadOfHighest = link.spread;
        }
        lowestSpread = Math.min(lowestSpread, link.spread);
        lowestRank = Math.min(lowestRank, link.rank);
        along.add(link.start, link.end);
        other.add(link.otherStart, link.otherEnd);
    }

    /** No chain through one of these links gives the successor a higher score. */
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

    /** No chain through one of these links gives the successor this score, the bound, with a lower spread. */
    long spreadBound(Link link, long score) {
        long spread = scoreOfHighestAtLowestEnd(link) == score ? lowestSpreadOfHighest : lowestSpread;
        return spread + along.distanceTo(link.start, link.end) + other.distanceTo(link.otherStart, link.otherEnd);
    }

    /** Whether one of these links may be a better predecessor than the present one, given their score bound. */
    boolean mayImprove(Link link, long bound) {
        return bound > link.score || (bound == link.score && link.losesTieTo(spreadBound(link, bound), lowestRank));
    }

    /** Where the links start and end in one sequence. */
    static final class Extent {
        final ScoreHull hull = new ScoreHull();

        private long lowestStart = Long.MAX_VALUE;
        private long highestStart;
        private long lowestEnd = Long.MAX_VALUE;
        private long highestEnd;

        private void add(long start, long end) {
            lowestStart = Math.min(lowestStart, start);
            highestStart = Math.max(highestStart, start);
            lowestEnd = Math.min(lowestEnd, end);
            highestEnd = Math.max(highestEnd, end);
        }

        /** A link that starts before the span is measured from its end, and any other from its start. */
        private long distanceTo(long start, long end) {
            long before = lowestStart < start ? gap(start, lowestEnd, highestEnd) : Long.MAX_VALUE;
            return highestStart < start ? before : Math.min(before, gap(end, lowestStart, highestStart));
        }

        private static long gap(long position, long low, long high) {
            return Math.max(0, Math.max(low - position, position - high));
        }
    }
}
