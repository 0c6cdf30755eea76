package org.caudex.compare.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.caudex.sequence.Records;
import org.caudex.support.Search;

/** How the blocks of one query record differ from the order of the reference. docs/compare.md gives the rules. */
record Rearrangements(int inversions, int relocations) {
    /** The blocks must be in query order. */
    static Rearrangements of(List<Block> blocks, Records reference) {
        List<Block> main = withoutRepeats(blocks);
        if (main.size() < 2) {
            return new Rearrangements(0, 0);
        }
        ToIntFunction<Block> recordOf = block -> reference.recordAt(block.referenceStart());
        int home = heaviest(main, recordOf);
        int away = runs(main, block -> recordOf.applyAsInt(block) != home).size();
        main.removeIf(block -> recordOf.applyAsInt(block) != home);
        boolean turned = heaviest(main, block -> block.reverse() ? 1 : 0) == 1;
        if (turned) {
            Collections.reverse(main);
        }
        List<List<Block>> inverted = runs(main, block -> block.reverse() != turned);
        inverted.forEach(Collections::reverse);
        return new Rearrangements(inverted.size(), away + piecesOutOfOrder(main));
    }

    /** Drops each block that a stronger one mostly covers in the query. */
    private static List<Block> withoutRepeats(List<Block> blocks) {
        List<Block> kept = new ArrayList<>();
        for (Block block : blocks) {
            while (!kept.isEmpty() && hides(block, kept.get(kept.size() - 1))) {
                kept.remove(kept.size() - 1);
            }
            if (kept.isEmpty() || !hides(kept.get(kept.size() - 1), block)) {
                kept.add(block);
            }
        }
        return kept;
    }

    private static boolean hides(Block block, Block other) {
        long overlap =
                (long) Math.min(block.queryEnd(), other.queryEnd()) - Math.max(block.queryStart(), other.queryStart());
        return block.matched() >= other.matched() && 2 * overlap > other.queryEnd() - other.queryStart();
    }

    /** Returns the key whose blocks have the most matched bases, and of equal ones the least. */
    private static int heaviest(List<Block> blocks, ToIntFunction<Block> key) {
        Map<Integer, Long> weights = new TreeMap<>();
        blocks.forEach(block -> weights.merge(key.applyAsInt(block), (long) block.matched(), Long::sum));
        return Collections.max(weights.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** Returns views of the longest stretches of blocks that pass a test. */
    private static List<List<Block>> runs(List<Block> blocks, Predicate<Block> test) {
        List<List<Block>> runs = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= blocks.size(); end++) {
            if (end == blocks.size() || !test.test(blocks.get(end))) {
                if (end > start) {
                    runs.add(blocks.subList(start, end));
                }
                start = end + 1;
            }
        }
        return runs;
    }

    /**
     * Counts the pieces outside a longest ascending series. Blocks that are neighbours in both genomes are one piece.
     */
    private static int piecesOutOfOrder(List<Block> blocks) {
        long[] starts =
                blocks.stream().mapToLong(Block::referenceStart).sorted().toArray();
        int[] seriesEnds = new int[starts.length];
        int longest = 0;
        int pieces = 0;
        int previous = Integer.MIN_VALUE;
        for (Block block : blocks) {
            int rank = Arrays.binarySearch(starts, block.referenceStart());
            if (rank != previous + 1) {
                pieces++;
                int length = (int) Search.firstWhere(0, longest, at -> seriesEnds[(int) at] >= rank);
                seriesEnds[length] = rank;
                longest = Math.max(longest, length + 1);
            }
            previous = rank;
        }
        return pieces - longest;
    }
}
