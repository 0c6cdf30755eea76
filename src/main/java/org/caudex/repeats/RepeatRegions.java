package org.caudex.repeats;

import java.util.concurrent.atomic.AtomicLongArray;
import org.caudex.concurrent.Workers;
import org.caudex.index.DnaIndex;
import org.caudex.index.TextIndex;
import org.caudex.suffix.LcpArray;
import org.caudex.support.IntArray;

/**
 * Finds the positions that a maximal pair of at least l letters covers. They are those of the strings of l letters that
 * occur twice. Forward copies are neighbours in the suffix array; reverse ones are found by searching the reverse
 * complement. It needs only the forward index, and a bit a letter.
 */
public final class RepeatRegions {
    private static final int BLOCK_SIZE = 1 << 9;

    private final int minLength;
    /** A position's bit is set if a repeated string of the least length starts there. */
    private final AtomicLongArray starts;

    public RepeatRegions(TextIndex index, int minLength, boolean bothStrands, Workers workers) {
        this.minLength = minLength;
        starts = new AtomicLongArray((int) (index.text().size() / Long.SIZE) + 1);
        LcpArray lcp = index.lcp(workers);
        workers.progress()
                .begin(
                        "finding repeats",
                        index.size() + (bothStrands ? index.text().size() : 0));
        workers.forSlices(index.size(), (from, to) -> {
            markNeighbours(index.suffixes(), lcp, from, to);
            workers.progress().advance(to - from);
        });
        if (bothStrands && index instanceof DnaIndex dna) {
            // Most of the search's random reads go to the bases, and they cost less on the heap.
            DnaIndex searched = dna.copiedToHeap(
                    Math.min(dna.text().size() / 4, Runtime.getRuntime().maxMemory() / 4));
            workers.forSlices(dna.text().size(), (from, to) -> {
                new InvertedRepeats(searched, minLength, this).mark(from, to);
                workers.progress().advance(to - from);
            });
        }
    }

    private void markNeighbours(IntArray suffixes, LcpArray lcp, long from, long to) {
        long[] positions = new long[2 * BLOCK_SIZE];
        long[] words = new long[positions.length];
        for (long start = from; start < to; start += BLOCK_SIZE) {
            int count = listNeighbours(lcp, start, Math.min(to, start + BLOCK_SIZE), positions);
            suffixes.gather(positions, count);
            markAll(positions, count, words);
        }
    }

    /** Lists both ranks of each pair of neighbours that share enough, and returns how many. */
    private int listNeighbours(LcpArray lcp, long from, long to, long[] ranks) {
        int count = 0;
        for (long rank = from; rank < to; rank++) {
            if (lcp.isAtLeast(rank, minLength)) {
                if (count == 0 || ranks[count - 1] != rank - 1) {
                    ranks[count++] = rank - 1;
                }
                ranks[count++] = rank;
            }
        }
        return count;
    }

    /** An atomic update waits for its cache miss, so the words are fetched together first. */
    private void markAll(long[] positions, int count, long[] words) {
        for (int i = 0; i < count; i++) {
            words[i] = starts.get((int) (positions[i] >>> 6));
        }
        for (int i = 0; i < count; i++) {
            setBits((int) (positions[i] >>> 6), words[i], 1L << positions[i]);
        }
    }

    private void setBits(int word, long lastSeen, long bits) {
        long old = lastSeen;
        while ((old | bits) != old && !starts.compareAndSet(word, old, old | bits)) {
            old = starts.get(word);
        }
    }

    /** Marks a range of positions as starts of repeated strings. */
    void mark(long from, long to) {
        for (long start = from; start < to; start = (start | (Long.SIZE - 1)) + 1) {
            long bits = -1L << start & (to - start + start % Long.SIZE < Long.SIZE ? ~(-1L << to) : -1L);
            int word = (int) (start / Long.SIZE);
            setBits(word, starts.get(word), bits);
        }
    }

    /** Returns whether the string of the least length at this position is repeated. */
    boolean startsAt(long position) {
        return firstUnmarked(position, position + 1) > position;
    }

    /** Returns the first position of a range that is not marked, or else the range's end. */
    long firstUnmarked(long from, long to) {
        for (long start = from; start < to; start = (start | (Long.SIZE - 1)) + 1) {
            long unmarked = ~starts.get((int) (start / Long.SIZE)) >>> start;
            if (unmarked != 0) {
                return Math.min(to, start + Long.numberOfTrailingZeros(unmarked));
            }
        }
        return to;
    }

    /** Gives the regions, merged where they overlap or touch. */
    public void forEach(SpanSink sink) {
        long regionStart = 0;
        long regionEnd = -1;
        for (int word = 0; word < starts.length(); word++) {
            for (long bits = starts.get(word); bits != 0; bits &= bits - 1) {
                long start = (long) word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                if (start > regionEnd) {
                    if (regionEnd >= 0) {
                        sink.span(regionStart, regionEnd);
                    }
                    regionStart = start;
                }
                regionEnd = start + minLength;
            }
        }
        if (regionEnd >= 0) {
            sink.span(regionStart, regionEnd);
        }
    }
}
