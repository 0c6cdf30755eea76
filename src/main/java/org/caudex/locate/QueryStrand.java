package org.caudex.locate;

import org.caudex.index.DnaIndex;
import org.caudex.index.TextIndex;
import org.caudex.sequence.Text;

/** One strand of a query, ready to be searched in one index. It is all that the search knows of an alphabet. */
abstract class QueryStrand {
    /** Receives a range of ranks whose suffixes may stand at an offset of the query. */
    interface SeedAction {
        void accept(int offset, long firstRank, long endRank);
    }

    final TextIndex index;
    int length;
    boolean reverse;

    QueryStrand(TextIndex index) {
        this.index = index;
    }

    static QueryStrand forIndex(TextIndex index, boolean degenerate) {
        return index instanceof DnaIndex dna ? new DnaStrand(dna, degenerate) : new ByteStrand(index);
    }

    /** Takes the letters of a query. The array must be padded as for a {@code RecordSink}. */
    abstract void load(byte[] letters, int from, int to, boolean reverseStrand);

    /** Returns whether each letter matches one letter only. Then {@link #forSeeds} gives only exact matches. */
    abstract boolean isPlain();

    /** Gives ranks that include every place where a stretch of the query, which is not empty, matches exactly. */
    abstract void forSeeds(int from, int to, SeedAction action);

    /** Returns the code of the letter at an offset, or -1 if the letter matches several or none. */
    abstract int code(int offset);

    boolean accepts(int offset, int code) {
        return code(offset) == code;
    }

    /** Counts the mismatches in a stretch of the query at a start in the text. It may stop once past the limit. */
    int mismatches(long start, int from, int to, int limit) {
        Text text = index.text();
        int count = 0;
        for (int offset = from; offset < to && count <= limit; offset++) {
            boolean matches = text.runs().lettersFrom(start + offset) > 0 && accepts(offset, text.code(start + offset));
            count += matches ? 0 : 1;
        }
        return count;
    }

    /** Returns how many leading letters of the query stand at a text position. */
    final int sharedAt(long position) {
        int limit = Math.min(length, index.text().runs().lettersFrom(position));
        int shared = 0;
        while (shared < limit && code(shared) == index.text().code(position + shared)) {
            shared++;
        }
        return shared;
    }
}
