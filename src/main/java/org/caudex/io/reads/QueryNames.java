package org.caudex.io.reads;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.caudex.io.InputFile;
import org.caudex.sequence.SeenNames;
import org.jspecify.annotations.Nullable;

/** Warns of the first query of a file that has the name of an earlier one. Any thread may hash the names. */
public final class QueryNames {
    private final SeenNames seen = new SeenNames();
    private final @Nullable InputFile file;
    /** The patterns of the command line come before the file's queries, and are not checked. */
    private int patternsLeft;

    QueryNames(int patterns, @Nullable InputFile file) {
        this.patternsLeft = patterns;
        this.file = file;
    }

    /** Fills a list with the hashes that {@link #check} needs for some queries of a batch. */
    public static void hash(ReadBatch batch, int first, int count, LongArrayList hashes) {
        // Reads with qualities are not checked, since mates share their names by design.
        hashes.size(batch.hasQualities() ? 0 : count);
        long[] values = hashes.elements();
        for (int i = 0; i < hashes.size(); i++) {
            values[i] = hashOf(batch, first + i);
        }
    }

    /** A sequence that names itself gives the same rows each time, so it does not count. */
    private static long hashOf(ReadBatch batch, int query) {
        byte[] bytes = batch.bytes();
        int from = batch.nameStart(query);
        int to = batch.nameEnd(query);
        boolean namesItself = to - from == batch.length(query)
                && Arrays.equals(bytes, from, to, bytes, batch.lettersStart(query), batch.lettersEnd(query));
        return namesItself ? SeenNames.NO_NAME : SeenNames.hash(bytes, from, to);
    }

    /** Takes all queries in order, from one thread at a time. */
    public void check(ReadBatch batch, int first, LongArrayList hashes) {
        if (patternsLeft > 0) {
            patternsLeft -= hashes.size();
            return;
        }
        int repeat = seen.firstRepeat(hashes.elements(), hashes.size());
        if (repeat >= 0 && file != null) {
            file.warn("the query '" + batch.name(first + repeat) + "' has the same name as an earlier one; their rows"
                    + " cannot be told apart");
        }
    }
}
