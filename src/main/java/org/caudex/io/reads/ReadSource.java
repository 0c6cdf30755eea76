package org.caudex.io.reads;

import java.util.concurrent.Future;
import org.caudex.CaudexException;
import org.caudex.io.InputFile;
import org.caudex.io.Inputs;
import org.caudex.support.Background;
import org.jspecify.annotations.Nullable;

/** Single reads or pairs, in batches in which mates follow each other. It makes sure that mates stay in step. */
public final class ReadSource implements AutoCloseable {
    /** A batch and what is made of it stay in the second-level cache. */
    private static final int BATCH_BYTES = 1 << 18;

    private final SequenceReader first;
    /** The same reader for interleaved pairs; null for single reads. */
    private final @Nullable SequenceReader second;

    private ReadSource(SequenceReader first, @Nullable SequenceReader second) {
        this.first = first;
        this.second = second;
    }

    /** SAM and BAM say themselves whether they hold pairs. */
    public static ReadSource ofOneFile(Inputs inputs, String name, boolean interleaved) {
        SequenceReader reader = open(inputs, name);
        return new ReadSource(reader, interleaved || reader.holdsPairs() ? reader : null);
    }

    public static ReadSource ofMates(Inputs inputs, String firstName, String secondName) {
        // One writer may open both pipes before it writes to either.
        Future<SequenceReader> second = Background.start(() -> open(inputs, secondName));
        SequenceReader first = open(inputs, firstName);
        try {
            return new ReadSource(first, Background.await(second));
        } catch (RuntimeException e) {
            first.file().close();
            throw e;
        }
    }

    private static SequenceReader open(Inputs inputs, String name) {
        InputFile file = inputs.open(name);
        try {
            file.readAhead();
            return SequenceReader.ofDna(file);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** 1 or 2. */
    public int readsPerFragment() {
        return second == null ? 1 : 2;
    }

    public ReadBatch newBatch() {
        return new ReadBatch(first.hasQualities(), false);
    }

    /** Replaces the batch's reads by the next ones; false if there are none. */
    public boolean fill(ReadBatch batch) {
        batch.clear();
        boolean more = true;
        while (more && batch.sizeInBytes() < BATCH_BYTES) {
            more = second == null ? first.next(batch) : addPair(second, batch);
        }
        return batch.count() > 0;
    }

    private boolean addPair(SequenceReader mates, ReadBatch batch) {
        boolean hasFirst = first.next(batch);
        if (hasFirst != mates.next(batch)) {
            throw unequal(hasFirst ? first : mates, hasFirst ? mates : first);
        }
        if (!hasFirst) {
            return false;
        }
        if (first.hasQualities() != mates.hasQualities()) {
            throw mates.error("one mate file is FASTA and the other is not");
        }
        int last = batch.count() - 1;
        if (!MateNames.match(batch, last - 1, last)) {
            throw mates.error("mates are out of step: '" + batch.name(last) + "' is paired with '"
                    + batch.name(last - 1) + "'; put them in order, as with seqkit pair or samtools collate");
        }
        return true;
    }

    private static CaudexException unequal(SequenceReader longer, SequenceReader shorter) {
        return longer.error(
                longer.equals(shorter)
                        ? "an odd number of interleaved reads: the last has no mate"
                        : "the mate files differ in length: " + shorter.file().name() + " has no more reads");
    }

    @Override
    public void close() {
        first.file().close();
        if (second != null) {
            second.file().close();
        }
    }
}
