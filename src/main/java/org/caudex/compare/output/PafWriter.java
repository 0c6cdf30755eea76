package org.caudex.compare.output;

import java.util.List;
import org.caudex.compare.blocks.Block;
import org.caudex.compare.blocks.ComparisonAnalysis;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;

/** Writes PAF: the twelve standard columns, then a CIGAR for a match, or the number of matches for a block. */
public final class PafWriter extends MatchWriter implements ComparisonAnalysis.BlockSink {
    private static final byte[] QUALITY_AND_TAG = TextBuffer.bytesOf("\t255\tcg:Z:");

    public PafWriter(TextBuffer out, Records reference) {
        super(out, reference);
    }

    @Override
    void write(int record, int start, int queryStart, int length) {
        places(record, start, length, queryStart, length);
        out.field(length)
                .field(length)
                .put(QUALITY_AND_TAG)
                .number(length)
                .put('=')
                .newline();
    }

    @Override
    public void blocks(Records queries, int query, List<Block> blocks) {
        for (Block block : blocks) {
            beginStrand(queries, query, block.reverse());
            int record = reference.recordAt(block.referenceStart());
            int span = (int) (block.referenceEnd() - block.referenceStart());
            int querySpan = block.queryEnd() - block.queryStart();
            places(
                    record,
                    (int) (block.referenceStart() - reference.start(record)),
                    span,
                    block.queryStart(),
                    querySpan);
            out.field(block.matched())
                    .field(Math.max(span, querySpan))
                    .put("\t255\tcm:i:")
                    .number(block.matches())
                    .newline();
        }
    }

    private void places(int record, int start, int span, int queryStart, int querySpan) {
        out.put(queryName)
                .field(queryLength)
                .field(queryStart)
                .field(queryStart + querySpan)
                .tab()
                .strand(reverse)
                .tab();
        out.put(referenceName(record))
                .field(reference.length(record))
                .field(start)
                .field(start + span);
    }
}
