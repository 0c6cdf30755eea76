package org.caudex.align;

import java.util.Arrays;

/** Collects the runs of a {@link Cigar}, and joins neighbours of one operation. It can be cleared and used again. */
public final class CigarBuilder {
    private int[] runs = new int[16];
    private int size;
    private int referenceSpan;
    private int querySpan;

    public void clear() {
        size = 0;
        referenceSpan = 0;
        querySpan = 0;
    }

    public int referenceSpan() {
        return referenceSpan;
    }

    public int querySpan() {
        return querySpan;
    }

    /** Adds a run. A length of 0 adds nothing. */
    public CigarBuilder add(int operation, int length) {
        referenceSpan += operation == Cigar.INSERTION ? 0 : length;
        querySpan += operation == Cigar.DELETION ? 0 : length;
        int left = length;
        if (size > 0 && operation(size - 1) == operation) {
            int joined = Math.min(left, Cigar.MAX_RUN - length(size - 1));
            runs[size - 1] += joined << Cigar.OPERATION_BITS;
            left -= joined;
        }
        for (; left > 0; left -= Cigar.MAX_RUN) {
            if (size == runs.length) {
                runs = Arrays.copyOf(runs, 2 * size);
            }
            runs[size++] = Math.min(left, Cigar.MAX_RUN) << Cigar.OPERATION_BITS | operation;
        }
        return this;
    }

    public CigarBuilder add(Cigar cigar) {
        return add(cigar, 0, cigar.size());
    }

    public CigarBuilder add(Cigar cigar, int fromRun, int toRun) {
        for (int run = fromRun; run < toRun; run++) {
            add(cigar.operation(run), cigar.length(run));
        }
        return this;
    }

    public void add(CigarBuilder other) {
        for (int run = 0; run < other.size; run++) {
            add(other.operation(run), other.length(run));
        }
    }

    /** Adds another builder's runs from its last to its first. */
    public void addReversed(CigarBuilder other) {
        for (int run = other.size - 1; run >= 0; run--) {
            add(other.operation(run), other.length(run));
        }
    }

    /**
     * Takes so many paired columns off the end, or all there are, with the gaps among them and next to them. Returns
     * what it took, from the last column backwards.
     */
    public CigarBuilder dropLast(int pairs) {
        CigarBuilder dropped = new CigarBuilder();
        int left = pairs;
        while (size > 0 && (left > 0 || operation(size - 1) >= Cigar.INSERTION)) {
            boolean gap = operation(size - 1) >= Cigar.INSERTION;
            int length = gap ? length(size - 1) : Math.min(left, length(size - 1));
            left -= gap ? 0 : length;
            dropped.add(operation(size - 1), length);
            runs[size - 1] -= length << Cigar.OPERATION_BITS;
            size -= length(size - 1) == 0 ? 1 : 0;
        }
        referenceSpan -= dropped.referenceSpan;
        querySpan -= dropped.querySpan;
        return dropped;
    }

    private int operation(int run) {
        return runs[run] & Cigar.OPERATION_MASK;
    }

    private int length(int run) {
        return runs[run] >>> Cigar.OPERATION_BITS;
    }

    public Cigar build() {
        return new Cigar(Arrays.copyOf(runs, size));
    }
}
