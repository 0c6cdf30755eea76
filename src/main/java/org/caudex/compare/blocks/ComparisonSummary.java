package org.caudex.compare.blocks;

/** The figures of a comparison. All query files count as one genome. */
public record ComparisonSummary(
        Side reference, Side query, long matches, int longestMatch, long blocks, long inversions, long relocations) {
    /** One genome: its size, and how many of its bases lie in matches and in blocks. */
    public record Side(long records, long length, long inMatches, long inBlocks) {
        public double shareInMatches() {
            return length == 0 ? 0 : inMatches / (double) length;
        }

        public double shareInBlocks() {
            return length == 0 ? 0 : inBlocks / (double) length;
        }
    }
}
