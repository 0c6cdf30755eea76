package org.caudex.align.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.caudex.align.Alignment;
import org.caudex.align.GenomePair;
import org.caudex.align.Scoring;
import org.caudex.align.Stretch;
import org.caudex.align.extend.BaseAligner;
import org.caudex.align.extend.ChainAligner;
import org.caudex.align.extend.IndelRealigner;
import org.caudex.align.extend.Trimmer;
import org.caudex.align.seed.AnchorFinder;
import org.caudex.align.seed.SearchPlan;
import org.caudex.chain.AnchorChainer;
import org.caudex.chain.Chain;
import org.caudex.chain.ChainRules;
import org.caudex.chain.DiagonalChainer;
import org.caudex.index.DnaIndex;

/**
 * Aligns one window of the query. It takes the chains from the strongest down, and skips those whose stretch has enough
 * places already, which bounds the work on repeats and satellites. Each thread needs its own.
 */
public final class WindowAligner {
    /** Windows are the unit of parallel work, and no alignment leaves its window before they are joined. */
    public static final int MAX_LENGTH = 1 << 16;

    /** What has been aligned is counted in cells of 16 bases. */
    private static final int CELL_SHIFT = 4;

    // A chain is a rival if it has a third of the score of the chain that took its stretch, or of the strong score.
    private static final int RIVAL_SCORE_RATIO = 3;
    private static final int STRONG_SCORE = 1000;

    private static final ChainRules CHAIN_RULES = new ChainRules.LongRange(Scoring.MAX_GAP, 8000, 0);

    private final SearchPlan plan;
    private final AnchorFinder finder;
    private final AnchorChainer chainer;
    private final ChainAligner chainAligner;
    private final IndelRealigner realigner;
    private final Trimmer trimmer;
    private final List<Chain> chains = new ArrayList<>();

    // For each cell, the number of its alignments and the score of the chain that gave the first.
    private int[] places = new int[0];
    private int[] firstScores = new int[0];

    WindowAligner(DnaIndex index, GenomePair genomes, SearchPlan plan) {
        this.plan = plan;
        finder = new AnchorFinder(index, genomes, plan);
        chainer = new DiagonalChainer(genomes.referenceContigs(), CHAIN_RULES);
        chainAligner = new ChainAligner(genomes, new BaseAligner(genomes));
        realigner = new IndelRealigner(genomes);
        trimmer = new Trimmer(genomes);
    }

    List<Alignment> align(Stretch window) {
        finder.find(window);
        chains.clear();
        chainer.chain(finder.anchors(false), false, 0, chains::add);
        chainer.chain(finder.anchors(true), true, 0, chains::add);
        chains.sort(WindowAligner::strongestFirst);
        clearCells((window.length() >> CELL_SHIFT) + 1);
        List<Alignment> alignments = new ArrayList<>();
        for (Chain chain : chains) {
            int from = chain.reverse() ? window.length() - chain.queryEnd() : chain.queryStart();
            int to = from + chain.queryEnd() - chain.queryStart();
            if (isWanted(chain, from, to) && !liesInAny(chain, window.from() + from, window.from() + to, alignments)) {
                int known = alignments.size();
                chainAligner.align(
                        chain.withoutDetours(), window, raw -> trimmer.trim(realigner.realigned(raw), alignments));
                for (int i = known; i < alignments.size(); i++) {
                    count(alignments.get(i), window, chain.score());
                }
            }
        }
        return alignments;
    }

    private void clearCells(int count) {
        if (places.length < count) {
            places = new int[Math.max(count, 2 * places.length)];
            firstScores = new int[places.length];
        }
        Arrays.fill(places, 0, count, 0);
    }

    private static int strongestFirst(Chain first, Chain second) {
        int order = Integer.compare(second.score(), first.score());
        return order != 0 ? order : Long.compare(first.referenceStart(), second.referenceStart());
    }

    private boolean isWanted(Chain chain, int from, int to) {
        for (int cell = from >> CELL_SHIFT; cell <= (to - 1) >> CELL_SHIFT; cell++) {
            boolean rival = plan.wantsWeakPlaces()
                    || RIVAL_SCORE_RATIO * chain.score() >= Math.min(STRONG_SCORE, firstScores[cell]);
            if (places[cell] < (rival ? plan.maxPlaces() : 1)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether an earlier alignment spans this chain in both genomes. */
    private static boolean liesInAny(Chain chain, long from, long to, List<Alignment> alignments) {
        for (Alignment alignment : alignments) {
            if (alignment.referenceStart() <= chain.referenceStart()
                    && chain.referenceEnd() <= alignment.referenceEnd()
                    && alignment.reverse() == chain.reverse()
                    && alignment.queryStart() <= from
                    && to <= alignment.queryEnd()) {
                return true;
            }
        }
        return false;
    }

    private void count(Alignment alignment, Stretch window, int chainScore) {
        int last = (int) (alignment.queryEnd() - 1 - window.from()) >> CELL_SHIFT;
        for (int cell = (int) (alignment.queryStart() - window.from()) >> CELL_SHIFT; cell <= last; cell++) {
            if (places[cell]++ == 0) {
                firstScores[cell] = chainScore;
            }
        }
    }
}
