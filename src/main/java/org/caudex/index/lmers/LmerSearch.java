package org.caudex.index.lmers;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.function.LongToIntFunction;
import org.caudex.sequence.BasePacker;
import org.caudex.sequence.PackedBases;
import org.caudex.support.MarkedSet;

/**
 * Finds which l-mers of a batch of runs are in a set. An l-mer is known by the query position at which it starts. A
 * match is followed along the text, so one lookup settles all l-mers up to the next difference. Each thread needs its
 * own.
 */
public final class LmerSearch {
    /** Runs of ACGT of at least l bases, packed in one string. */
    public interface Query {
        PackedBases bases();

        long totalLength();

        int count();

        int start(int run);

        int length(int run);
    }

    /** Where most runs match, a few l-mers this far apart are tried first, and settle most of the others. */
    private static final int SAMPLE_SPACING = 256;

    private static final int PLACES_OF_SAMPLE = 3;
    /** Samples pay when at least one run in so many matches. */
    private static final int RUNS_PER_MATCH_FOR_SAMPLES = 32;

    private final Pieces text;
    private final int lmerLength;
    private final Minimizers minimizers;
    private final ProbeQueue minimizerProbes;
    private final ProbeQueue lmerProbes;
    private final Query query;
    private final BasePacker reversed = new BasePacker(0);

    private final Marks found = new Marks();
    private long[] placeOfRun = new long[0];
    private boolean firstSettlesRun;
    private boolean samples = true;
    private int matchingRuns;

    // While labels are looked for, and not l-mers.
    private boolean labelling;
    private LongToIntFunction labelOf = position -> 0;
    private MarkedSet labels = new MarkedSet(0);
    private int labelCount;

    /** The query's content may change between searches. */
    public LmerSearch(LmerSet set, Query query) {
        this.text = set.text();
        this.lmerLength = set.lmerLength();
        this.query = query;
        minimizers = new Minimizers(lmerLength, set.kmerLength());
        Confirmer confirmer = new Confirmer();
        minimizerProbes = new ProbeQueue(set.minimizers(), text, set.kmerLength(), confirmer);
        lmerProbes = new ProbeQueue(set.crowded(), text, lmerLength, confirmer);
    }

    /** With {@code firstOnly}, all l-mers of a run count as found as soon as one is. */
    public void search(boolean firstOnly) {
        firstSettlesRun = firstOnly;
        labelling = false;
        matchingRuns = 0;
        reversed.clear();
        found.reset((int) query.totalLength());
        placeOfRun = LongArrays.grow(placeOfRun, query.count());
        if (samples) {
            trySamples(0);
            trySamples(SAMPLE_SPACING / 2);
        }
        startProbes(Integer.MAX_VALUE);
        for (int run = 0; run < query.count(); run++) {
            probeOpenLmers(run);
        }
        flushProbes();
        samples = (long) matchingRuns * RUNS_PER_MATCH_FOR_SAMPLES >= query.count();
    }

    /** Just past the last l-mer of a run. */
    public int endOfLmers(int run) {
        return query.start(run) + query.length(run) - lmerLength + 1;
    }

    /** The first l-mer of a range that was found, or that was not, or else the range's end. */
    public int next(boolean wasFound, int from, int to) {
        return found.next(wasFound, from, to);
    }

    public boolean matches(int run) {
        return found.next(true, query.start(run), endOfLmers(run)) < endOfLmers(run);
    }

    /** A text position at which a run that matches does so. */
    public long placeOf(int run) {
        return placeOfRun[run];
    }

    /** Says where {@link #addLabels} puts them, and how many there are. The set must have been built with them. */
    public void useLabels(LongToIntFunction labelOfPosition, MarkedSet target, int count) {
        labelOf = labelOfPosition;
        labels = target;
        labelCount = count;
    }

    /** After the search, adds the label of every place of a range of a run's l-mers. */
    public void addLabels(int run, int from, int to) {
        labelling = true;
        lmerProbes.flushEarly();
        probe(run, from, to);
        flushProbes();
    }

    private void startProbes(int mostPlaces) {
        minimizerProbes.start(query.bases(), mostPlaces);
        lmerProbes.start(query.bases(), mostPlaces);
    }

    private void flushProbes() {
        minimizerProbes.flush();
        lmerProbes.flush();
    }

    private void trySamples(int firstOffset) {
        startProbes(PLACES_OF_SAMPLE);
        for (int run = 0; run < query.count(); run++) {
            int end = endOfLmers(run);
            for (long at = Math.min(end - 1L, (long) query.start(run) + firstOffset); at < end; at += SAMPLE_SPACING) {
                int lmer = (int) at;
                if (found.next(false, lmer, lmer + 1) == lmer) {
                    probe(run, lmer, lmer + 1);
                }
            }
        }
        flushProbes();
    }

    /** A block at a time, since a match may meanwhile have settled what follows. */
    private void probeOpenLmers(int run) {
        int end = endOfLmers(run);
        for (int from = found.next(false, query.start(run), end); from < end; ) {
            int to = found.next(true, from, from + Math.min(Minimizers.BLOCK_SIZE, end - from));
            probe(run, from, to);
            from = found.next(false, to, end);
        }
    }

    private void probe(int run, int from, int to) {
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

    private PackedBases reversedQuery() {
        if (reversed.size() == 0) {
            reversed.appendReverseComplement(query.bases(), 0, query.totalLength());
        }
        return reversed.bases();
    }

    private final class Confirmer implements ProbeQueue.Listener {
        @Override
        public boolean wantsLmers(int first, int end) {
            return labelling ? labels.size() < labelCount : found.next(false, first, end) < end;
        }

        @Override
        public boolean wantsPlace(long position) {
            return !labelling || !labels.contains(labelOf.applyAsInt(position));
        }

        @Override
        public void crowdFound(int run, int first, int end) {
            for (int lmer = first; lmer < end; lmer++) {
                if (wantsLmers(lmer, lmer + 1)) {
                    lmerProbes.add(run, lmer, lmer, lmer + 1);
                }
            }
        }

        /** Extends the seed on its strand of the query, within the run and the piece. */
        @Override
        public void seedFound(int run, int offset, int seedLength, long position, boolean reverse) {
            int before = offset - query.start(run);
            int after = query.length(run) - before - seedLength;
            int reach = labelling || firstSettlesRun ? lmerLength : query.length(run);
            int piece = text.pieceAt(position);
            int leftRoom = (int) Math.min(Math.min(reach, reverse ? after : before), position - text.start(piece));
            int rightRoom = (int) Math.min(
                    Math.min(reach, (reverse ? before : after) + seedLength), text.start(piece + 1) - position);
            PackedBases strand = reverse ? reversedQuery() : query.bases();
            long start = reverse ? query.totalLength() - offset - seedLength : offset;
            int left = text.bases().commonSuffix(position, strand, start, leftRoom);
            int right = text.bases().commonPrefix(position, strand, start, rightRoom);
            if (left + right >= lmerLength) {
                matchFound(run, reverse ? offset + seedLength - right : offset - left, left + right, position);
            }
        }

        private void matchFound(int run, int start, int length, long position) {
            if (labelling) {
                labels.add(labelOf.applyAsInt(position));
                return;
            }
            matchingRuns++;
            placeOfRun[run] = position;
            if (firstSettlesRun) {
                found.set(query.start(run), endOfLmers(run));
            } else {
                found.set(start, start + length - lmerLength + 1);
            }
        }
    }
}
