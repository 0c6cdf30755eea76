package org.caudex.mummer.delta;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.caudex.bench.RepeatDelta;
import org.caudex.concurrent.Workers;
import org.caudex.io.InputFile;
import org.caudex.mummer.delta.DeltaEntry.Block;
import org.caudex.mummer.delta.DeltaEntry.Span;
import org.caudex.mummer.delta.DeltaFilter.Chain;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

class DeltaFilterPropertyTest {
    @Test
    void everyChainIsTheOneThatTryingAllPairsFinds() {
        Seeds.forEach(300, random -> {
            // A coarse grid makes ties, and a huge one the rounding errors of floats.
            List<DeltaEntry> entries = alignments(random, new long[] {1, 1, 10, 100_000_007}[random.nextInt(4)]);
            float overlap = new float[] {100, 100, 0, 50, 100 * random.nextFloat()}[random.nextInt(5)];
            for (Chain chain : Chain.values()) {
                check(entries, 0, overlap, Set.of(chain));
            }
        });
    }

    @Test
    void eachStepSeesWhatTheEarlierOnesKept() {
        Seeds.forEach(300, random -> {
            Set<Chain> chains = EnumSet.allOf(Chain.class);
            chains.removeIf(chain -> random.nextInt(3) > 0);
            check(alignments(random, 1), random.nextInt(4) * random.nextInt(34), 100, chains);
        });
    }

    @Test
    void deepPilesOfRepeatsAreChainedExactly() {
        for (RepeatDelta.Shape shape : RepeatDelta.Shape.values()) {
            StringWriter text = new StringWriter().append("r.fa q.fa\nNUCMER\n");
            new RepeatDelta(shape, 1500, new Random(1)).write("r", "q", new PrintWriter(text));
            try (InputFile file = Genomes.open(text.toString().getBytes(StandardCharsets.UTF_8))) {
                List<DeltaEntry> entries = DeltaFile.read(file).entries();
                check(entries, 0, 100, Set.of(Chain.MANY_TO_MANY));
                check(entries, 0, 100, Set.of(Chain.GLOBAL));
            }
        }
    }

    private static void check(List<DeltaEntry> entries, float minUnique, float maxOverlap, Set<Chain> chains) {
        DeltaFilter.Settings settings = new DeltaFilter.Settings(0, 0, minUnique, maxOverlap, chains);
        assertThat(numbers(new DeltaFilter(entries, settings, Workers.of(2)).apply()))
                .as("%s", settings)
                .isEqualTo(numbers(new NaiveDeltaFilter(entries, settings).apply()));
    }

    private static List<Integer> numbers(List<DeltaEntry> entries) {
        return entries.stream().map(DeltaEntry::number).toList();
    }

    private static List<DeltaEntry> alignments(Random random, long grid) {
        int places = 1 + random.nextInt(1 << (2 + random.nextInt(11)));
        int longest = 1 + random.nextInt(1 << (1 + random.nextInt(7)));
        int names = 1 + random.nextInt(2);
        int identities = new int[] {1, 2, 30, 101}[random.nextInt(4)];
        long size = (places + longest + 2L) * grid;
        List<DeltaEntry> entries = new ArrayList<>();
        for (int count = random.nextInt(200); entries.size() < count; ) {
            Block block = new Block("r" + random.nextInt(names), "q" + random.nextInt(names), size, size);
            long length = (1 + random.nextInt(longest)) * grid;
            Span reference = span(random.nextInt(places) * grid, length);
            Span query = span(random.nextInt(places) * grid, length + random.nextInt(2) * grid);
            float identity = (100 - random.nextInt(identities)) / 100f;
            entries.add(new DeltaEntry(
                    entries.size(), block, reference, query, random.nextInt(4) == 0, identity, new byte[0]));
        }
        return entries;
    }

    private static Span span(long offset, long length) {
        return new Span(offset + 1, offset + length);
    }
}
