package org.caudex.strings;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.LongStream;
import org.caudex.concurrent.Workers;
import org.caudex.index.TextIndex;
import org.caudex.sequence.Records;
import org.caudex.sequence.Text;
import org.caudex.suffix.LcpArray;

/** Counts the letters and distinct substrings of a text's forward strand, and measures its longest repeat. */
public final class TextStatistics {
    private final AtomicLongArray letterCounts = new AtomicLongArray(1 << Byte.SIZE);
    private final long distinctSubstrings;
    private final int longestRepeat;

    public TextStatistics(TextIndex index, Workers workers) {
        Text text = index.text();
        LcpArray lcp = index.lcp(workers);
        // No sum overflows: records of at most two billion letters in 2^32 positions have fewer than 2^62 substrings.
        AtomicLong substrings = new AtomicLong();
        for (int run = 0; run < text.runs().count(); run++) {
            long length = text.runs().end(run) - text.runs().start(run);
            substrings.addAndGet(length * (length + 1) / 2);
        }
        workers.forSlices(
                lcp.size(),
                (from, to) -> substrings.addAndGet(
                        -LongStream.range(from, to).map(lcp::get).sum()));
        workers.forSlices(text.size(), (from, to) -> countLetters(text, from, to));
        distinctSubstrings = substrings.get();
        longestRepeat = lcp.max();
    }

    private void countLetters(Text text, long from, long to) {
        Records records = text.records();
        long[] counts = new long[letterCounts.length()];
        for (int record = records.recordAt(from); record < records.count() && records.start(record) < to; record++) {
            long end = Math.min(to, records.end(record));
            for (long position = Math.max(from, records.start(record)); position < end; position++) {
                counts[text.letter(position) & 0xFF]++;
            }
        }
        for (int letter = 0; letter < counts.length; letter++) {
            letterCounts.addAndGet(letter, counts[letter]);
        }
    }

    /** Returns the number of distinct non-empty strings that occur inside a run. */
    public long distinctSubstrings() {
        return distinctSubstrings;
    }

    public int longestRepeat() {
        return longestRepeat;
    }

    public long count(int letter) {
        return letterCounts.get(letter);
    }
}
