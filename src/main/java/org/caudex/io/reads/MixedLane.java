package org.caudex.io.reads;

import org.caudex.io.fastx.SequenceReader;

/** Reads FASTQ or FASTA in which two neighbours are a pair if their headers say so. All other reads are single. */
final class MixedLane implements Lane {
    private final SequenceReader reader;
    /** This holds the read that ended the last batch, if the next read may be its mate. */
    private final ReadBatch carried;

    private final ReadCopier copier = new ReadCopier();
    private boolean warned;

    MixedLane(SequenceReader reader) {
        this.reader = reader;
        carried = new ReadBatch(reader.hasQualities(), false);
    }

    @Override
    public void fill(ReadBatch batch) {
        if (carried.count() > 0) {
            copier.copy(carried, 0, batch);
            carried.clear();
        }
        while (batch.sizeInBytes() < BATCH_BYTES || (batch.count() == 1 && mayAwaitMate(batch))) {
            int added = reader.readSome(batch, Integer.MAX_VALUE, Math.max(1, BATCH_BYTES - batch.sizeInBytes()));
            if (added == 0) {
                return;
            }
            for (int read = Math.max(1, batch.count() - added); read < batch.count(); read++) {
                if (batch.marks().mate(read - 1) == 0) {
                    pairIfMarked(batch, read - 1, read);
                }
            }
        }
        if (mayAwaitMate(batch)) {
            copier.copy(batch, batch.count() - 1, carried);
            batch.removeLast();
        }
    }

    private static boolean mayAwaitMate(ReadBatch batch) {
        int last = batch.count() - 1;
        return batch.marks().mate(last) == 0 && MateNames.anyMark(batch, last) != 0;
    }

    private void pairIfMarked(ReadBatch batch, int one, int other) {
        if (MateNames.plainlyDiffer(batch, one, other)) {
            return;
        }
        int mark = MateNames.anyMark(batch, one);
        int otherMark = MateNames.anyMark(batch, other);
        if (mark != 0 && otherMark != 0 && mark != otherMark && MateNames.match(batch, one, other)) {
            batch.marks().setPair(mark < otherMark ? one : other, mark < otherMark ? other : one);
        } else if (!warned && batch.name(one).equals(batch.name(other))) {
            warned = true;
            reader.file()
                    .warn("two reads in a row are named '" + batch.name(one) + "', and are taken as single reads; give"
                            + " --interleaved if they are mates, or -U if they are not");
        }
    }
}
