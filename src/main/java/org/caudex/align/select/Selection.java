package org.caudex.align.select;

import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.AlignmentBatches;
import org.caudex.align.select.ScoreProfile.Axis;
import org.caudex.concurrent.Workers;

/**
 * Gives each base of one genome to at most one alignment, in O(n log n) for n pieces. The piece with the highest score
 * claims its stretch. One that finds part of its stretch taken queues again with what is left of it. Where two
 * alignments overlap at their ends, the border goes where the sum of their scores is highest.
 */
public final class Selection {
    private final int minLength;
    private final PriorityQueue<Piece> queue = new PriorityQueue<>();

    /** Holds the pieces that have claimed their stretch, by their start. */
    private final TreeMap<Long, Piece> claims = new TreeMap<>();

    /** A range of an alignment's positions. Pieces sort by falling score, and then by position. */
    private record Piece(ScoreProfile source, long from, long to, long score) implements Comparable<Piece> {
        Piece(ScoreProfile source, long from, long to) {
            this(source, from, to, source.score(from, to));
        }

        @Override
        public int compareTo(Piece other) {
            Alignment own = source.alignment();
            int order = Long.compare(other.score, score);
            order = order != 0
                    ? order
                    : Long.compare(
                            own.referenceStart(), other.source.alignment().referenceStart());
            order = order != 0
                    ? order
                    : Long.compare(own.queryStart(), other.source.alignment().queryStart());
            return order != 0 ? order : Long.compare(from, other.from);
        }
    }

    private Selection(int minLength) {
        this.minLength = minLength;
    }

    /** The result is in query order. What is left of an alignment is dropped if it is shorter than the least length. */
    public static List<Alignment> bestAlong(Axis axis, List<Alignment> candidates, int minLength, Workers workers) {
        Selection selection = new Selection(minLength);
        List<ScoreProfile> profiles = ScoreProfile.of(candidates, axis, workers);
        for (ScoreProfile profile : profiles) {
            selection.enqueue(profile, profile.start(), profile.end());
        }
        while (!selection.queue.isEmpty()) {
            selection.place(selection.queue.remove());
        }
        List<Piece> claimed = List.copyOf(selection.claims.values());
        List<Alignment> selected = AlignmentBatches.collect(workers, claimed.size(), () -> number -> {
            Piece claim = claimed.get(number);
            return claim.source.cut(claim.from, claim.to);
        });
        selected.sort(AlignedGenomes.QUERY_ORDER);
        return selected;
    }

    private void enqueue(ScoreProfile source, long from, long to) {
        if (to - from >= minLength) {
            queue.add(new Piece(source, from, to));
        }
    }

    private void place(Piece piece) {
        Map.Entry<Long, Piece> taken = claims.lowerEntry(piece.to);
        if (taken == null || taken.getValue().to <= piece.from) {
            claim(piece);
            return;
        }
        long freeTo = piece.to;
        for (; taken != null && taken.getValue().to > piece.from; taken = claims.lowerEntry(freeTo)) {
            enqueue(piece.source, taken.getValue().to, freeTo);
            freeTo = taken.getValue().from;
        }
        enqueue(piece.source, piece.from, freeTo);
    }

    private void claim(Piece piece) {
        ScoreProfile source = piece.source;
        long from = piece.from;
        long to = piece.to;
        Map.Entry<Long, Piece> before = claims.lowerEntry(from);
        if (before != null && before.getValue().to == from && source.start() < from) {
            Piece left = before.getValue();
            from = bestBorder(left.source, source, Math.max(left.from + 1, source.start()), from, true);
            claims.put(left.from, new Piece(left.source, left.from, from));
        }
        Piece right = claims.get(to);
        if (right != null && source.end() > to) {
            claims.remove(to);
            to = bestBorder(source, right.source, to, Math.min(right.to - 1, source.end()), false);
            claims.put(to, new Piece(right.source, to, right.to));
        }
        claims.put(from, new Piece(source, from, to));
    }

    /** Returns the best place to pass from the left alignment to the right one. Ties favour the earlier claim. */
    private static long bestBorder(ScoreProfile left, ScoreProfile right, long from, long to, boolean leftWasFirst) {
        long border = from;
        long bestLead = 0;
        for (long position = from; position < to; ) {
            position = Math.min(to, Math.min(left.nextRunEnd(position), right.nextRunEnd(position)));
            long lead = left.score(from, position) - right.score(from, position);
            if (lead > bestLead || (lead == bestLead && leftWasFirst)) {
                bestLead = lead;
                border = position;
            }
        }
        return border;
    }
}
