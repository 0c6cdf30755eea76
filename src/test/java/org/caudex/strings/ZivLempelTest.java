package org.caudex.strings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.caudex.concurrent.Workers;
import org.caudex.index.TextIndex;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

class ZivLempelTest {
    private static List<String> factors(ZivLempel parser, int sliceSize) {
        List<String> factors = new ArrayList<>();
        parser.factorize(sliceSize, (start, length, source) -> factors.add(start + " " + length + " " + source));
        return factors;
    }

    @Test
    void slicesGiveTheFactorsOfOneParseFromTheStart() {
        Seeds.forEach(200, random -> {
            Workers workers = Workers.of(1 + random.nextInt(3));
            ZivLempel parser = new ZivLempel(
                    TextIndex.build(Genomes.pack(Genomes.reference(random, 400)), true, workers), workers);
            assertThat(factors(parser, 1 + random.nextInt(60))).isNotEmpty().isEqualTo(factors(parser, 1 << 20));
        });
    }
}
