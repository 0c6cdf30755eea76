package org.caudex.compare.blocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.caudex.chain.Anchors;
import org.caudex.compare.MatchSink;
import org.caudex.sequence.Records;
import org.jspecify.annotations.Nullable;

/** Turns matches into blocks and figures, a query record at a time. */
public final class ComparisonAnalysis implements MatchSink {
    /** Receives the blocks of a query record, in query order. */
    public interface BlockSink {
        void blocks(Records queries, int record, List<Block> blocks);
    }

    private final Records reference;
    private final Coverage referenceInMatches;
    private final Coverage referenceInBlocks;
    private @Nullable BlockChainer chainer;
    private BlockSink blockSink = (queries, record, blocks) -> {};

    private @Nullable Records queries;
    private int record;
    private int queryLength;
    private boolean reverse;
    private Coverage recordInMatches = new Coverage(0);
    private final Anchors ofStrand = new Anchors(0);
    private final List<Block> ofRecord = new ArrayList<>();

    private long queryRecords;
    private long queryBases;
    private long queryInMatches;
    private long queryInBlocks;
    private long matches;
    private int longest;
    private long blocks;
    private long inversions;
    private long relocations;

    public ComparisonAnalysis(Records reference) {
        this.reference = reference;
        referenceInMatches = new Coverage(reference.textSize());
        referenceInBlocks = new Coverage(reference.textSize());
    }

    /** Turns chaining on. Without it there are no blocks, and no match is held in memory. */
    public void chain(int maxGap, int minMatched, BlockSink sink) {
        chainer = new BlockChainer(reference, maxGap, minMatched);
        blockSink = sink;
    }

    @Override
    public void beginStrand(Records newQueries, int newRecord, boolean reverseStrand) {
        if (newQueries.equals(queries) && newRecord == record) {
            endStrand();
        } else {
            finish();
            queries = newQueries;
            record = newRecord;
            queryLength = newQueries.length(newRecord);
            recordInMatches = new Coverage(queryLength);
        }
        reverse = reverseStrand;
    }

    @Override
    public void match(long referenceStart, int queryStart, int length) {
        matches++;
        longest = Math.max(longest, length);
        referenceInMatches.add(referenceStart, referenceStart + length);
        long start = reverse ? queryLength - queryStart - length : queryStart;
        recordInMatches.add(start, start + length);
        if (chainer != null) {
            ofStrand.add(referenceStart, queryStart, length);
        }
    }

    private void endStrand() {
        if (chainer != null) {
            chainer.addBlocks(ofStrand, queryLength, reverse, ofRecord);
            ofStrand.clear();
        }
    }

    /** Ends the query record at hand. */
    @Override
    public void finish() {
        Records ended = queries;
        if (ended == null) {
            return;
        }
        queries = null;
        endStrand();
        queryRecords++;
        queryBases += queryLength;
        queryInMatches += recordInMatches.count();
        ofRecord.sort(Comparator.comparingInt(Block::queryStart));
        Coverage recordInBlocks = new Coverage(queryLength);
        for (Block block : ofRecord) {
            referenceInBlocks.add(block.referenceStart(), block.referenceEnd());
            recordInBlocks.add(block.queryStart(), block.queryEnd());
        }
        queryInBlocks += recordInBlocks.count();
        blocks += ofRecord.size();
        Rearrangements found = Rearrangements.of(ofRecord, reference);
        inversions += found.inversions();
        relocations += found.relocations();
        blockSink.blocks(ended, record, ofRecord);
        ofRecord.clear();
    }

    public ComparisonSummary summary() {
        return new ComparisonSummary(
                new ComparisonSummary.Side(
                        reference.count(),
                        reference.totalLength(),
                        referenceInMatches.count(),
                        referenceInBlocks.count()),
                new ComparisonSummary.Side(queryRecords, queryBases, queryInMatches, queryInBlocks),
                matches,
                longest,
                blocks,
                inversions,
                relocations);
    }
}
