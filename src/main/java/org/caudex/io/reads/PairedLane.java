package org.caudex.io.reads;

import org.caudex.CaudexException;
import org.caudex.io.fastx.SequenceReader;

/**
 * Reads the two mates of each pair in turn, and makes sure that they stay in step. It serves interleaved files, and
 * those files of mates that {@link MateFilesLane} does not take.
 */
final class PairedLane implements Lane {
    private final SequenceReader first;
    private final SequenceReader second;
    private final boolean checksNames;

    /** For interleaved pairs, both readers are the same one. */
    PairedLane(SequenceReader first, SequenceReader second, boolean checksNames) {
        this.first = first;
        this.second = second;
        this.checksNames = checksNames;
    }

    @Override
    public void fill(ReadBatch batch) {
        boolean more = true;
        while (more && batch.sizeInBytes() < BATCH_BYTES) {
            more = addPair(batch);
        }
    }

    private boolean addPair(ReadBatch batch) {
        boolean hasFirst = first.readSome(batch, 1, BATCH_BYTES) > 0;
        boolean hasSecond = second.readSome(batch, 1, BATCH_BYTES) > 0;
        if (hasFirst != hasSecond) {
            throw hasFirst ? unequal(first, second) : unequal(second, first);
        }
        if (!hasFirst) {
            return false;
        }
        if (first.hasQualities() != second.hasQualities()) {
            throw second.recordError("one mate file is FASTA and the other is not");
        }
        int last = batch.count() - 1;
        if (MateNames.plainlyMatch(batch, last - 1, last) && !first.equals(second)) {
            batch.marks().setPair(last - 1, last);
        } else {
            pairWithCare(batch, last - 1, last);
        }
        return true;
    }

    private void pairWithCare(ReadBatch batch, int one, int other) {
        if (checksNames && !MateNames.match(batch, one, other)) {
            throw second.recordError(noMates(batch, one, other));
        }
        boolean swapped = first.equals(second) && MateNames.mark(batch, one) == 2 && MateNames.mark(batch, other) == 1;
        batch.marks().setPair(swapped ? other : one, swapped ? one : other);
    }

    /** Words the error for two reads whose names are not those of mates. */
    static String noMates(ReadBatch batch, int one, int other) {
        String names = "'" + batch.name(other) + "' is paired with '" + batch.name(one) + "'";
        String cause = MateNames.haveOneMark(batch, one, other)
                ? names + ", but both are marked as mate " + MateNames.mark(batch, one)
                : "mates are out of step: " + names + "; put them in order, as with seqkit pair";
        return cause + "; give lanes of unpaired reads with -U, or use --no-name-check if these are mates";
    }

    /** Words the error for a file of mates that ends before the other. */
    static String endsEarly(SequenceReader shorter) {
        return "the mate files differ in length: " + shorter.file().name() + " has no more reads";
    }

    private static CaudexException unequal(SequenceReader longer, SequenceReader shorter) {
        return longer.recordError(
                longer.equals(shorter)
                        ? "an odd number of interleaved reads: the last has no mate"
                        : endsEarly(shorter));
    }
}
