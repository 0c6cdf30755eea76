package org.caudex.mummer.delta;

/**
 * One alignment of a delta file.
 *
 * @param number its place among the file's alignments, from 0
 * @param identity from 0 to 1, rounded as MUMmer rounds it, so that thresholds fall alike
 * @param lines its lines, with single spaces and line feeds
 */
@SuppressWarnings("ArrayRecordComponent")
record DeltaEntry(int number, Block block, Span reference, Span query, boolean reverse, float identity, byte[] lines) {
    /** Returns what each base of this alignment adds to a chain's score. */
    double weight() {
        return (double) identity * identity;
    }

    /** The header of the alignments between two sequences. */
    record Block(String reference, String query, long referenceLength, long queryLength) {}

    /** Positions count from 1, and both ends are included. */
    record Span(long low, long high) {
        static Span between(long first, long second) {
            return new Span(Math.min(first, second), Math.max(first, second));
        }

        long length() {
            return high - low + 1;
        }

        Span onOtherStrand(long sequenceLength) {
            return new Span(sequenceLength - high + 1, sequenceLength - low + 1);
        }
    }
}
