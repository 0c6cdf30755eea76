package org.caudex.strings;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.caudex.concurrent.Workers;
import org.caudex.index.Reference;
import org.caudex.index.TextIndex;
import org.caudex.sequence.Alphabet;
import org.caudex.sequence.Records;
import org.caudex.sequence.Strands;
import org.caudex.suffix.LcpArray;
import org.caudex.support.Search;

/**
 * Finds what several inputs have in common, in one bottom-up walk over the LCP intervals of them all. The inputs under
 * a node are counted as Hui (1992) does: the node's suffixes, less one for every two successive suffixes of one input
 * whose common ancestor lies in its subtree.
 */
public final class CommonSubstrings {
    /** A copy in an input, by its position in the text of all inputs. */
    public record Copy(int input, long start, boolean reverse) {}

    /** A string, with its first copy in each input that holds it, in their order. The first copy is a forward one. */
    public record Shared(int length, List<Copy> copies) {}

    private interface NodeAction {
        void accept(int length, long firstRank, long endRank, int inputs);
    }

    private record Node(int length, long firstRank, long endRank) {}

    private final Records records;
    private final Strands strands;
    private final TextIndex index;
    private final LcpArray lcp;
    private final int[] inputOfRecords;
    private final int inputCount;
    private final Workers workers;

    /** The inputs are numbered from 0, in the order of their records. */
    public CommonSubstrings(Reference all, int[] inputOfRecords, int inputCount, boolean bothStrands, Workers workers) {
        this.records = all.text().records();
        this.inputOfRecords = inputOfRecords;
        this.inputCount = inputCount;
        this.workers = workers;
        strands = bothStrands && all.text().alphabet() == Alphabet.DNA ? Strands.BOTH : Strands.FORWARD;
        index = strands == Strands.BOTH
                ? TextIndex.build(all.dna().strands(strands), true, workers)
                : all.index(true, workers);
        lcp = index.lcp(workers);
    }

    private int inputAt(long rank) {
        return inputOfRecords[index.text().records().recordAt(index.suffixes().get(rank)) / strands.count()];
    }

    /** Returns the first rank from this one on that lies inside no interval of at least this length. */
    private long borderFrom(long rank, int minLength) {
        long border = rank;
        while (border < index.size() && lcp.isAtLeast(border, minLength)) {
            border++;
        }
        return border;
    }

    /** Visits the intervals of at least this length between two of their borders. */
    private void walk(long from, long to, int minLength, NodeAction action) {
        IntArrayList lengths = IntArrayList.of(0);
        LongArrayList starts = LongArrayList.of(0);
        LongArrayList repeats = LongArrayList.of(0);
        long[] lastRanks = new long[inputCount];
        Arrays.fill(lastRanks, -1);
        for (long rank = from; rank < to; rank++) {
            int next = rank + 1 < to && lcp.isAtLeast(rank + 1, minLength) ? lcp.get(rank + 1) : 0;
            if (next == 0 && lengths.size() == 1) {
                continue;
            }
            int input = inputAt(rank);
            if (lastRanks[input] >= 0) {
                repeats.elements()[deepestFrom(lastRanks[input], starts)]++;
            }
            lastRanks[input] = rank;
            long start = rank;
            long repeated = 0;
            while (lengths.topInt() > next) {
                start = starts.popLong();
                repeated += repeats.popLong();
                action.accept(lengths.popInt(), start, rank + 1, (int) (rank + 1 - start - repeated));
            }
            if (lengths.topInt() < next) {
                lengths.add(next);
                starts.add(start);
                repeats.add(0);
            }
            repeats.elements()[repeats.size() - 1] += repeated;
        }
    }

    /** Returns the stack level of the deepest open interval that reaches back to the rank. */
    private static int deepestFrom(long rank, LongArrayList starts) {
        return (int) Search.firstWhere(0, starts.size(), level -> starts.getLong((int) level) > rank) - 1;
    }

    /** Returns for each k from 2 up a longest string that k inputs or more hold, with length 0 if there is none. */
    public List<Shared> longestByInputs() {
        Node[] best = new Node[inputCount + 2];
        Arrays.fill(best, new Node(0, 0, 0));
        walk(0, index.size(), 1, (length, firstRank, endRank, inputs) -> {
            if (length > best[inputs].length()) {
                best[inputs] = new Node(length, firstRank, endRank);
            }
        });
        Shared[] table = new Shared[inputCount + 1];
        Shared longest = new Shared(0, List.of());
        for (int k = inputCount; k >= 2; k--) {
            longest = best[k].length() > longest.length() ? describe(best[k]) : longest;
            table[k] = longest;
        }
        return List.of(Arrays.copyOfRange(table, 2, inputCount + 1));
    }

    /**
     * Returns the maximal matches that at least {@code minInputs} inputs hold once and the others not at all, in the
     * order of their first places.
     */
    public List<Shared> uniqueMatches(int minLength, int minInputs) {
        List<Shared> found = Collections.synchronizedList(new ArrayList<>());
        NodeAction collect = (length, firstRank, endRank, inputs) -> {
            if (inputs >= minInputs && endRank - firstRank == inputs && isLeftMaximal(firstRank, endRank)) {
                List<Copy> copies = firstCopies(new Node(length, firstRank, endRank));
                // The reverse complement is a node too, so only the forward one of the two is reported.
                if (!copies.get(0).reverse()) {
                    found.add(new Shared(length, copies));
                }
            }
        };
        workers.forSlices(
                index.size(),
                (from, to) -> walk(borderFrom(from, minLength), borderFrom(to, minLength), minLength, collect));
        found.sort(Comparator.comparingLong(
                        (Shared shared) -> shared.copies().get(0).start())
                .thenComparingInt(Shared::length));
        return found;
    }

    private boolean isLeftMaximal(long firstRank, long endRank) {
        int left = index.text().codeBefore(index.suffixes().get(firstRank));
        long rank = firstRank + 1;
        while (rank < endRank && index.text().codeBefore(index.suffixes().get(rank)) == left) {
            rank++;
        }
        return left < 0 || rank < endRank;
    }

    private Shared describe(Node node) {
        List<Copy> copies = firstCopies(node);
        boolean flip = copies.get(0).reverse();
        return new Shared(
                node.length(),
                copies.stream()
                        .map(copy -> new Copy(copy.input(), copy.start(), copy.reverse() != flip))
                        .toList());
    }

    private List<Copy> firstCopies(Node node) {
        Map<Integer, Copy> first = new TreeMap<>();
        for (long rank = node.firstRank(); rank < node.endRank(); rank++) {
            Copy copy = copyAt(index.suffixes().get(rank), node.length());
            first.merge(
                    copy.input(),
                    copy,
                    (a, b) -> a.start() < b.start() || (a.start() == b.start() && !a.reverse()) ? a : b);
        }
        return List.copyOf(first.values());
    }

    private Copy copyAt(long suffix, int length) {
        int strand = index.text().records().recordAt(suffix);
        int record = strand / strands.count();
        long offset = suffix - index.text().records().start(strand);
        boolean reverse = strands.isReverse(strand);
        return new Copy(
                inputOfRecords[record],
                reverse ? records.end(record) - offset - length : records.start(record) + offset,
                reverse);
    }
}
