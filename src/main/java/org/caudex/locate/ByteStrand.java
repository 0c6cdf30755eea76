package org.caudex.locate;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import org.caudex.index.TextIndex;
import org.caudex.sequence.ByteText;
import org.caudex.support.Search;

/** A query in protein or plain text. */
final class ByteStrand extends QueryStrand {
    private final ByteText text;
    private byte[] letters = new byte[0];

    ByteStrand(TextIndex index) {
        super(index);
        text = (ByteText) index.text();
    }

    @Override
    void load(byte[] source, int from, int to, boolean reverseStrand) {
        length = to - from;
        letters = ByteArrays.grow(letters, length);
        for (int i = 0; i < length; i++) {
            letters[i] = text.alphabet().normalize(source[from + i]);
        }
    }

    @Override
    boolean isPlain() {
        return true;
    }

    @Override
    int code(int offset) {
        return letters[offset] & 0xFF;
    }

    @Override
    void forSeeds(int from, int to, SeedAction action) {
        long first = Search.firstWhere(0, index.size(), rank -> compare(rank, from, to) >= 0);
        action.accept(from, first, Search.firstWhere(first, index.size(), rank -> compare(rank, from, to) > 0));
    }

    /** Compares the suffix of a rank with a stretch of the query. Returns 0 if the suffix starts with the stretch. */
    private int compare(long rank, int from, int to) {
        long suffix = index.suffixes().get(rank);
        int shared = text.commonPrefix(suffix, letters, from, to - from);
        if (shared == to - from) {
            return 0;
        }
        return shared == text.runs().lettersFrom(suffix) ? -1 : text.code(suffix + shared) - code(from + shared);
    }
}
