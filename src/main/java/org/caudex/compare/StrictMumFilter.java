package org.caudex.compare;

import java.util.ArrayList;
import java.util.List;
import org.caudex.concurrent.Workers;
import org.caudex.index.DnaIndex;
import org.caudex.sequence.BasePacker;
import org.caudex.sequence.Records;
import org.caudex.sequence.Strands;
import org.caudex.support.KeySorter;

/** Holds the reference-unique matches of both strands of a whole query file, and passes on the strict MUMs. */
final class StrictMumFilter implements MatchSink {
    private record Strand(Records queries, int record, boolean reverse, int firstMatch) {}

    private final DnaIndex index;
    private final Strands wanted;
    private final MatchSink sink;
    private final Workers workers;
    private final List<Strand> strands = new ArrayList<>();
    private final MatchList held = new MatchList();

    StrictMumFilter(DnaIndex index, Strands wanted, MatchSink sink, Workers workers) {
        this.index = index;
        this.wanted = wanted;
        this.sink = sink;
        this.workers = workers;
    }

    @Override
    public void beginStrand(Records queries, int record, boolean reverse) {
        strands.add(new Strand(queries, record, reverse, held.size()));
    }

    @Override
    public void match(long referenceStart, int queryStart, int length) {
        held.add(queryStart, referenceStart, length);
    }

    @Override
    public void finish() {
        boolean[] strict = QueryUniqueness.of(held, held.byReference(new KeySorter()));
        workers.forSlices(held.size(), (from, to) -> {
            BasePacker packer = new BasePacker(0);
            for (int match = (int) from; match < to; match++) {
                strict[match] = strict[match] && !reverseComplementOccurs(match, packer);
            }
        });
        for (int i = 0; i < strands.size(); i++) {
            int end = i + 1 < strands.size() ? strands.get(i + 1).firstMatch() : held.size();
            if (wanted.includes(strands.get(i).reverse())) {
                pass(strands.get(i), end, strict);
            }
        }
        sink.finish();
    }

    private boolean reverseComplementOccurs(int match, BasePacker packer) {
        int length = held.length(match);
        packer.clear();
        packer.appendReverseComplement(index.text().bases(), held.reference(match), held.reference(match) + length);
        return index.contains(packer.bases(), 0, length);
    }

    private void pass(Strand strand, int end, boolean[] strict) {
        sink.beginStrand(strand.queries(), strand.record(), strand.reverse());
        for (int match = strand.firstMatch(); match < end; match++) {
            if (strict[match]) {
                sink.match(held.reference(match), (int) held.query(match), held.length(match));
            }
        }
    }
}
