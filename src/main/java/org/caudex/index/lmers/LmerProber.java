package org.caudex.index.lmers;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.caudex.sequence.BasePacker;
import org.caudex.sequence.PackedBases;

/**
 * Looks a query's l-mers up by their minimizers, and those of a crowded minimizer by themselves. Lookups wait in
 * queues, so a subclass hears of them later, and of all only after {@link #flush}.
 */
abstract class LmerProber implements ProbeQueue.Listener {
    private final Pieces text;
    private final int lmerLength;
    private final LmerSearch.Query query;
    private final Minimizers minimizers;
    private final ProbeQueue minimizerProbes;
    private final ProbeQueue lmerProbes;

    // A run's reverse complement is made when it is first needed. Its start there is -1 until then.
    private final BasePacker reversed = new BasePacker(0);
    private long[] reversedStarts = new long[0];

    // These give the query's side of the match that extend found last.
    int matchStart;
    int matchLength;

    LmerProber(LmerSet set, LmerSearch.Query query) {
        this.text = set.text();
        this.lmerLength = set.lmerLength();
        this.query = query;
        minimizers = new Minimizers(lmerLength, set.kmerLength());
        minimizerProbes = new ProbeQueue(set.minimizers(), text, set.kmerLength(), this);
        lmerProbes = new ProbeQueue(set.crowded(), text, lmerLength, this);
    }

    /** Must be called whenever the query's content has changed. */
    final void forgetQuery() {
        reversed.clear();
        reversedStarts = LongArrays.grow(reversedStarts, query.count());
        Arrays.fill(reversedStarts, 0, query.count(), -1);
    }

    /** Starts a round in which at most this many places of each seed are tried. */
    final void start(int mostPlaces) {
        minimizerProbes.start(query.bases(), mostPlaces);
        lmerProbes.start(query.bases(), mostPlaces);
    }

    /** Looks up the l-mers of a run that start between two query positions. */
    final void probe(int run, int from, int to) {
        for (int start = from; start < to; start += Minimizers.BLOCK_SIZE) {
            int count = minimizers.findLeftmost(query.bases(), start, Math.min(Minimizers.BLOCK_SIZE, to - start));
            for (int i = 0; i < count; i++) {
                minimizerProbes.add(
                        run,
                        start + minimizers.offset(i),
                        start + minimizers.firstLmer(i),
                        start + minimizers.firstLmer(i + 1));
            }
        }
    }

    final void flush() {
        minimizerProbes.flush();
        lmerProbes.flush();
    }

    @Override
    public final void crowdFound(int run, int first, int end) {
        for (int lmer = first; lmer < end; lmer++) {
            if (wantsLmers(run, lmer, lmer + 1)) {
                lmerProbes.add(run, lmer, lmer, lmer + 1);
            }
        }
    }

    /**
     * Extends a seed within its run and its piece, and returns whether the match has l bases. It goes at most so far to
     * the left and to the right of the seed's start in the text.
     */
    final boolean extend(
            int run, int offset, int seedLength, long position, boolean reverse, int leftReach, int rightReach) {
        int before = offset - query.start(run);
        int after = query.length(run) - before - seedLength;
        int piece = text.pieceAt(position);
        int leftRoom = (int) Math.min(Math.min(leftReach, reverse ? after : before), position - text.start(piece));
        int rightRoom = (int) Math.min(
                Math.min(rightReach, (reverse ? before : after) + seedLength), text.start(piece + 1) - position);
        long start = reverse ? reversedStart(run) + after : offset;
        PackedBases strand = reverse ? reversed.bases() : query.bases();
        int left = text.bases().commonSuffix(position, strand, start, leftRoom);
        int right = text.bases().commonPrefix(position, strand, start, rightRoom);
        matchStart = reverse ? offset + seedLength - right : offset - left;
        matchLength = left + right;
        return matchLength >= lmerLength;
    }

    private long reversedStart(int run) {
        if (reversedStarts[run] < 0) {
            reversedStarts[run] = reversed.size();
            reversed.appendReverseComplement(
                    query.bases(), query.start(run), (long) query.start(run) + query.length(run));
        }
        return reversedStarts[run];
    }
}
