package org.caudex.mummer.delta;

import java.util.Arrays;

/**
 * The rising part of the upper convex hull of chains, as points (end, score). A successor loses its weight for each
 * base that it overlaps, so the best chain for it to overlap is the corner that a line of that slope touches.
 */
final class ScoreHull {
    private static final long[] NO_CORNERS = {};

    /** Holds each corner's end and then its score, from left to right. */
    private long[] corners = NO_CORNERS;

    private int size;

    long end(int corner) {
        return corners[2 * corner];
    }

    long score(int corner) {
        return corners[2 * corner + 1];
    }

    /** Returns the corner that maximises {@code score - weight * end}. */
    int bestCorner(double weight) {
        int low = 0;
        for (int high = size - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (score(middle + 1) - score(middle) > weight * (end(middle + 1) - end(middle))) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    void clear() {
        size = 0;
    }

    void addAll(ScoreHull part) {
        for (int corner = 0; corner < part.size; corner++) {
            add(part.end(corner), part.score(corner));
        }
    }

    /** Returns whether the point became a corner. */
    boolean add(long end, long score) {
        int right = cornersUpTo(end);
        int left = right - 1;
        if (left >= 0 && (score(left) >= score || (right < size && side(left, right, end, score) <= 0))) {
            return false;
        }
        while (left >= 0 && (end(left) == end || (left > 0 && side(left - 1, left, end, score) >= 0))) {
            left--;
        }
        replace(left + 1, firstUncovered(right, end, score), end, score);
        return true;
    }

    private int cornersUpTo(long end) {
        int low = 0;
        for (int high = size; low < high; ) {
            int middle = (low + high) >>> 1;
            if (end(middle) <= end) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns the first corner from this one on that stays a corner when the point is added to its left. */
    private int firstUncovered(int from, long end, long score) {
        int corner = from;
        while (corner < size
                && (score(corner) <= score || (corner + 1 < size && side(corner, corner + 1, end, score) >= 0))) {
            corner++;
        }
        return corner;
    }

    /**
     * Returns a positive number if the point lies above the line through two corners, and a negative one if below. The
     * products need 128 bits.
     */
    private int side(int left, int right, long end, long score) {
        long run = end(right) - end(left);
        long rise = score(right) - score(left);
        long pointRun = end - end(left);
        long pointRise = score - score(left);
        int upper = Long.compare(Math.multiplyHigh(pointRise, run), Math.multiplyHigh(rise, pointRun));
        return upper != 0 ? upper : Long.compareUnsigned(pointRise * run, rise * pointRun);
    }

    private void replace(int from, int to, long end, long score) {
        if (2 * size == corners.length) {
            corners = Arrays.copyOf(corners, Math.max(4, 2 * corners.length));
        }
        System.arraycopy(corners, 2 * to, corners, 2 * (from + 1), 2 * (size - to));
        size += 1 - (to - from);
        corners[2 * from] = end;
        corners[2 * from + 1] = score;
    }
}
