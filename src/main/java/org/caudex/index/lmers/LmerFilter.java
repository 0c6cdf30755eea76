package org.caudex.index.lmers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.caudex.concurrent.OrderedPipeline;
import org.caudex.concurrent.Workers;
import org.caudex.index.lmers.search.LmerSearch;
import org.caudex.sequence.BasePacker;
import org.caudex.sequence.PackedBases;

/** Cuts a text down to the pieces whose l-mers a set lacks. */
final class LmerFilter {
    private static final int SLICE_SIZE = 1 << 18;

    private final Pieces text;
    private final LmerSet known;
    private final PiecePacker kept = new PiecePacker(0);

    // The l-mers of the piece that is being kept, which may go on in the next slice.
    private long openStart;
    private long openEnd;

    private LmerFilter(Pieces text, LmerSet known) {
        this.text = text;
        this.known = known;
    }

    static Pieces without(Pieces text, LmerSet known, Workers workers) {
        LmerFilter filter = new LmerFilter(text, known);
        workers.progress().begin("comparing l-mers", text.size());
        OrderedPipeline.<OrderedPipeline.Slice, LongArrayList>run(
                workers.threads(),
                OrderedPipeline.slices(text.size(), SLICE_SIZE),
                () -> {
                    SliceSearch search = filter.new SliceSearch();
                    return (slice, early) -> {
                        workers.progress().advance(slice.to() - slice.from());
                        return search.absentLmers(slice.from(), slice.to());
                    };
                },
                filter::keep);
        filter.closePiece();
        return filter.kept.build();
    }

    private void keep(LongArrayList ranges) {
        for (int i = 0; i < ranges.size(); i += 2) {
            if (ranges.getLong(i) != openEnd) {
                closePiece();
                openStart = ranges.getLong(i);
            }
            openEnd = ranges.getLong(i + 1);
        }
    }

    private void closePiece() {
        if (openEnd > openStart) {
            kept.addPiece(text.bases(), openStart, openEnd + known.lmerLength() - 1);
        }
    }

    private final class SliceSearch implements LmerSearch.Query {
        private final BasePacker bases = new BasePacker(0);
        private final IntArrayList starts = new IntArrayList();
        private final IntArrayList lengths = new IntArrayList();
        private final LmerSearch search = new LmerSearch(known, this);

        /** Returns the start and the end of each range of l-mers that the set lacks, as text positions. */
        LongArrayList absentLmers(long from, long to) {
            bases.clear();
            starts.clear();
            lengths.clear();
            bases.append(text.bases(), from, Math.min(text.size(), to + known.lmerLength() - 1));
            text.forLmers(from, to, known.lmerLength(), SLICE_SIZE, (first, count) -> {
                starts.add((int) (first - from));
                lengths.add(count + known.lmerLength() - 1);
            });
            search.search(false);
            LongArrayList ranges = new LongArrayList();
            for (int run = 0; run < count(); run++) {
                int end = search.endOfLmers(run);
                for (int at = search.next(false, start(run), end); at < end; at = search.next(false, at, end)) {
                    ranges.add(from + at);
                    at = search.next(true, at, end);
                    ranges.add(from + at);
                }
            }
            return ranges;
        }

        @Override
        public PackedBases bases() {
            return bases.bases();
        }

        @Override
        public long totalLength() {
            return bases.size();
        }

        @Override
        public int count() {
            return starts.size();
        }

        @Override
        public int start(int run) {
            return starts.getInt(run);
        }

        @Override
        public int length(int run) {
            return lengths.getInt(run);
        }
    }
}
