package org.caudex.repeats;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.caudex.CaudexException;
import org.caudex.concurrent.Workers;
import org.caudex.index.TextIndex;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.PackedDnaBuilder;
import org.caudex.sequence.Records;
import org.jspecify.annotations.Nullable;

/**
 * An index in which every repeat of the least length is a node, and the way back from its positions to the genome's.
 *
 * <p>For one strand that is the genome's own index. For both, it is an index of the repeat regions alone, each followed
 * by its reverse complement. That loses nothing: the letter beside a region extends no repeat, or it would be in the
 * region.
 */
final class RepeatText {
    final TextIndex index;
    /** This holds where each region starts in the genome. It is null for the genome's own index. */
    private final long @Nullable [] origins;

    private RepeatText(TextIndex index, long @Nullable [] origins) {
        this.index = index;
        this.origins = origins;
    }

    static RepeatText of(TextIndex genome, int minLength, boolean bothStrands, Workers workers) {
        if (!bothStrands || !(genome.text() instanceof PackedDna dna)) {
            return new RepeatText(genome, null);
        }
        LongArrayList origins = new LongArrayList();
        PackedDnaBuilder builder = new PackedDnaBuilder(0);
        try {
            new RepeatRegions(genome, minLength, true, workers).forEach((start, end) -> {
                origins.add(start);
                builder.addBothStrands(dna, start, end);
            });
        } catch (Records.LimitException e) {
            throw new CaudexException(
                    "repeats cover too much of the text for both strands; raise -l or use --strand forward", e);
        }
        return new RepeatText(TextIndex.build(builder.build(), true, workers), origins.toLongArray());
    }

    /**
     * Returns a suffix's anchor: twice its position in the genome, plus 1 on the reverse strand. A forward copy starts
     * at that position, and a reverse copy ends there.
     */
    long anchor(long suffix) {
        if (origins == null) {
            return 2 * suffix;
        }
        Records records = index.text().records();
        int record = records.recordAt(suffix);
        long origin = origins[record / 2];
        return record % 2 == 0
                ? 2 * (origin + suffix - records.start(record))
                : 2 * (origin + records.end(record) - suffix) + 1;
    }

    static boolean isReverse(long anchor) {
        return (anchor & 1) != 0;
    }

    /** Returns where a copy with this anchor and length starts in the genome. */
    static long start(long anchor, int length) {
        return (anchor >> 1) - (anchor & 1) * length;
    }
}
