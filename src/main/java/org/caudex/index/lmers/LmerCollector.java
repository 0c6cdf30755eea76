package org.caudex.index.lmers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.caudex.concurrent.Workers;
import org.caudex.index.file.IndexFile;
import org.caudex.io.InputFile;
import org.caudex.io.fastx.SequenceReader;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.PackedSink;
import org.caudex.support.Heap;

/**
 * Joins the l-mers of many files into one set. Of each file it keeps only the pieces with l-mers that are new.
 *
 * <p>What has been kept stands in a stack of sets, each at least four times as large as the next. So a file is held
 * against a few sets only, and a piece is indexed again only a few times.
 */
public final class LmerCollector {
    private static final int LEVEL_RATIO = 4;
    /** A larger file is taken in parts, so that a pangenome in one file shrinks as it does in many. */
    public static final long MAX_PART_SIZE = 3_300_000_000L;

    private final LmerSetBuilder builder;
    private final Workers workers;
    private final LongConsumer heapCheck;
    private final List<LmerSet> excepted = new ArrayList<>();
    private final List<LmerSet> levels = new ArrayList<>();
    /** These pieces are kept but not yet indexed, as only a further file needs that. */
    private final List<Pieces> latest = new ArrayList<>();

    private long basesRead;

    /** The check is told how many bytes the next step needs in all, and may refuse the step. */
    public LmerCollector(LmerSetBuilder builder, Workers workers, LongConsumer heapCheck) {
        this.builder = builder;
        this.workers = workers;
        this.heapCheck = heapCheck;
    }

    /** Makes the l-mers of the files so far those that the set must not hold. */
    public void exceptAllSoFar() {
        excepted.add(build());
        basesRead = 0;
    }

    /** Returns the number of bases in the files that were added, whether they were new or not. */
    public long basesRead() {
        return basesRead;
    }

    public void add(InputFile file) {
        long before = basesRead;
        if (IndexFile.isIndex(file)) {
            PiecePacker packer = new PiecePacker(0);
            packer.addAll(Pieces.of(IndexFile.open(file, true).index().text()));
            addPart(packer.build());
        } else {
            PartReader parts = new PartReader(file.knownSize());
            workers.progress().begin("reading " + file.name(), 0);
            SequenceReader.ofDna(file).readAll(parts);
            parts.finishPart();
        }
        if (basesRead == before) {
            throw file.error("holds no bases (A, C, G or T), so nothing could match it");
        }
    }

    private void addPart(Pieces part) {
        basesRead += part.size();
        indexLatest();
        Pieces fresh = part;
        for (List<LmerSet> sets : List.of(excepted, levels)) {
            for (LmerSet known : sets) {
                fresh = LmerFilter.without(fresh, known, workers);
            }
        }
        if (fresh.size() > 0) {
            latest.add(fresh);
        }
    }

    private void indexLatest() {
        while (!levels.isEmpty() && levels.get(levels.size() - 1).text().size() < LEVEL_RATIO * sizeOfLatest()) {
            latest.add(0, levels.remove(levels.size() - 1).text());
        }
        if (!latest.isEmpty()) {
            levels.add(buildLatest());
        }
    }

    private long sizeOfLatest() {
        return latest.stream().mapToLong(Pieces::size).sum();
    }

    /** Returns the set of all files so far. The collector is empty afterwards. */
    public LmerSet build() {
        excepted.clear();
        while (!levels.isEmpty()) {
            latest.add(0, levels.remove(levels.size() - 1).text());
        }
        return buildLatest();
    }

    private LmerSet buildLatest() {
        long size = sizeOfLatest();
        PiecePacker.requireRoomFor(size);
        heapCheck.accept(LmerSetBuilder.bytesWithText(size, builder.lmerLength()));
        Pieces joined = latest.size() == 1 ? latest.get(0) : join(size);
        latest.clear();
        Heap.reclaim(size / 4);
        return builder.buildIfRoom(joined);
    }

    private Pieces join(long size) {
        PiecePacker packer = new PiecePacker(size);
        latest.forEach(packer::addAll);
        return packer.build();
    }

    private final class PartReader implements PackedSink {
        private PiecePacker packer;

        PartReader(long fileSize) {
            packer = new PiecePacker(Math.min(MAX_PART_SIZE, fileSize));
        }

        @Override
        public void header(byte[] bytes, int from, int to) {
            if (packer.size() >= MAX_PART_SIZE) {
                finishPart();
            }
        }

        @Override
        public void letters(byte[] bytes, int from, int to) {
            packer.addLetters(bytes, from, to);
        }

        @Override
        public void bases(PackedBases source, long from, long to) {
            packer.addBases(source, from, to);
        }

        @Override
        public void endRecord() {
            packer.endPiece();
        }

        void finishPart() {
            Pieces part = packer.build();
            packer = new PiecePacker(0);
            addPart(part);
        }
    }
}
