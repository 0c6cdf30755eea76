package org.caudex.index.lmers;

import java.util.function.IntPredicate;
import java.util.function.LongToIntFunction;
import org.caudex.sequence.Bases;
import org.caudex.support.MarkedSet;

/**
 * Finds for each run of a batch the labels of all places of its l-mers, in a set that was built with those labels. All
 * runs are searched together, so that their cache misses overlap. Each thread needs its own.
 */
public final class LabelSearch {
    private final int lmerLength;
    private final LmerSearch.Query query;
    private final LongToIntFunction labelOf;
    private final int labelCount;
    private final RunLabels labels = new RunLabels();
    private final Prober prober;

    /** The search of a run ends when it has as many labels as there are. */
    public LabelSearch(LmerSet set, LmerSearch.Query query, LongToIntFunction labelOfPosition, int labelCount) {
        this.lmerLength = set.lmerLength();
        this.query = query;
        this.labelOf = labelOfPosition;
        this.labelCount = labelCount;
        prober = new Prober(set, query);
    }

    /** Searches the chosen runs of the query as it is now. */
    public void search(IntPredicate chosen) {
        labels.reset(query.count());
        prober.forgetQuery();
        prober.start(Integer.MAX_VALUE);
        for (int run = 0; run < query.count(); run++) {
            if (chosen.test(run)) {
                probeRun(run);
            }
        }
        prober.flush();
    }

    private void probeRun(int run) {
        int end = query.start(run) + query.length(run) - lmerLength + 1;
        for (int from = query.start(run); from < end && labels.count(run) < labelCount; ) {
            int to = from + Math.min(Minimizers.BLOCK_SIZE, end - from);
            prober.probe(run, from, to);
            from = to;
        }
    }

    /** Adds the labels that the last search found for a run. */
    public void addLabels(int run, MarkedSet target) {
        labels.addTo(run, target);
    }

    private final class Prober extends LmerProber {
        Prober(LmerSet set, LmerSearch.Query query) {
            super(set, query);
        }

        @Override
        public boolean wantsLmers(int run, int first, int end) {
            return labels.count(run) < labelCount;
        }

        @Override
        public boolean wantsPlace(int run, long position, int labelMask) {
            int label = labelOf.applyAsInt(position);
            return !labels.hasAll(run, CrowdedLmers.firstOfGroup(label), labelMask | CrowdedLmers.maskOf(label));
        }

        @Override
        public void seedFound(int run, int offset, int seedLength, long position, boolean reverse, int labelMask) {
            boolean isLmer = seedLength == lmerLength;
            boolean comparedWhole = isLmer && lmerLength <= Bases.PER_WORD;
            // A mask holds for the l-mer at the position only, and not for one that starts before it.
            if (comparedWhole
                    || extend(run, offset, seedLength, position, reverse, isLmer ? 0 : lmerLength, lmerLength)) {
                int label = labelOf.applyAsInt(position);
                labels.add(run, CrowdedLmers.firstOfGroup(label), labelMask | CrowdedLmers.maskOf(label));
            }
        }
    }
}
