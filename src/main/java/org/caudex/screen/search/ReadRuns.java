package org.caudex.screen.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.caudex.io.reads.ReadBatch;
import org.caudex.sequence.BasePacker;
import org.caudex.sequence.PackedBases;

/** The runs of ACGT in a batch of reads that are long enough to match, packed. All searching is done run by run. */
public final class ReadRuns {
    private final int minLength;
    private final BasePacker packer = new BasePacker(0);
    /** This has the first run of each read, and then the number of runs. */
    private int[] firstRuns = new int[0];

    private int[] positions = new int[0];
    private int[] offsets = new int[0];
    private int[] lengths = new int[0];
    private int count;

    private final BasePacker reversed = new BasePacker(0);
    private int reversedRun;

    public ReadRuns(int minLength) {
        this.minLength = minLength;
    }

    /** Takes the chosen reads of a batch. The others have no runs. */
    public void load(ReadBatch reads, BitSet chosen) {
        packer.clear();
        count = 0;
        reversedRun = -1;
        firstRuns = IntArrays.grow(firstRuns, reads.count() + 1);
        int done = 0;
        for (int read = chosen.nextSetBit(0); read >= 0; read = chosen.nextSetBit(done)) {
            Arrays.fill(firstRuns, done, read + 1, count);
            addRuns(reads.bytes(), reads.lettersStart(read), reads.lettersEnd(read));
            done = read + 1;
        }
        Arrays.fill(firstRuns, done, reads.count() + 1, count);
    }

    private void addRuns(byte[] letters, int from, int to) {
        for (int start = from; to - start >= minLength; ) {
            int position = (int) packer.size();
            int end = packer.appendBases(letters, start, to);
            if (end - start >= minLength) {
                add(position, start - from, end - start);
            }
            start = end + 1;
        }
    }

    private void add(int position, int offset, int length) {
        if (count == positions.length) {
            positions = IntArrays.grow(positions, count + 1);
            offsets = Arrays.copyOf(offsets, positions.length);
            lengths = Arrays.copyOf(lengths, positions.length);
        }
        positions[count] = position;
        offsets[count] = offset;
        lengths[count++] = length;
    }

    PackedBases bases() {
        return packer.bases();
    }

    int start(int run) {
        return positions[run];
    }

    int count() {
        return count;
    }

    long totalLength() {
        return packer.size();
    }

    /** Returns a read's first run. Its runs end where those of the next read start. */
    public int firstOf(int read) {
        return firstRuns[read];
    }

    /** Returns where the run starts in its read. */
    public int offset(int run) {
        return offsets[run];
    }

    public int length(int run) {
        return lengths[run];
    }

    /**
     * Returns bases that hold one strand of the run from {@link #start} on. Those of a reverse strand are valid only
     * until another is asked for.
     */
    public PackedBases bases(int run, boolean reverse) {
        if (!reverse) {
            return packer.bases();
        }
        if (run != reversedRun) {
            reversedRun = run;
            reversed.clear();
            reversed.appendReverseComplement(packer.bases(), positions[run], positions[run] + (long) lengths[run]);
        }
        return reversed.bases();
    }

    public long start(int run, boolean reverse) {
        return reverse ? 0 : positions[run];
    }

    /** Takes the offset of a stretch in the run from the forward strand to the given one, or back. */
    public int onStrand(int run, boolean reverse, int offset, int length) {
        return reverse ? lengths[run] - offset - length : offset;
    }
}
