package org.caudex.index.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.caudex.concurrent.Workers;
import org.caudex.index.DnaIndex;
import org.caudex.sequence.PackedDna;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

class LongestMatchBatchTest {
    @Test
    void findsWhatTryingEveryPositionFinds() {
        Seeds.forEach(100, random -> {
            List<String> records = Genomes.reference(random, 1000);
            String text = Genomes.joined(records);
            String query = String.join("", Genomes.tricky(random, 500, records)).replaceAll("[^ACGT]", "") + "A";
            PackedDna packed = Genomes.pack(List.of(query));
            int[] starts =
                    random.ints(LongestMatchBatch.CAPACITY, 0, query.length()).toArray();
            int[] lengths = IntStream.of(starts)
                    .map(start -> Math.min(query.length() - start, 1 + random.nextInt(100)))
                    .toArray();
            LongestMatchBatch batch = new LongestMatchBatch(DnaIndex.build(Genomes.pack(records), Workers.of(1)));
            IntStream.range(0, starts.length).forEach(i -> batch.add(starts[i], lengths[i]));
            batch.search(packed.bases());
            for (int i = 0; i < starts.length; i++) {
                String string = query.substring(starts[i], starts[i] + lengths[i]);
                int longest = IntStream.range(0, text.length())
                        .map(at -> Genomes.commonPrefix(text, at, string, 0))
                        .max()
                        .orElseThrow();
                assertThat(batch.length(i)).isEqualTo(longest);
                assertThat(text.substring((int) batch.suffix(i))).startsWith(string.substring(0, longest));
            }
        });
    }
}
