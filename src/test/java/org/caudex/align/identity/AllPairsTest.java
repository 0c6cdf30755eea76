package org.caudex.align.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.List;
import java.util.Random;
import org.caudex.cli.CommandTest;
import org.caudex.io.Inputs;
import org.caudex.support.Workers;
import org.caudex.testing.Genomes;
import org.junit.jupiter.api.Test;

class AllPairsTest extends CommandTest {
    private final Random random = new Random(1);

    private static Sketch sketch(String... records) {
        return new Sketch(Genomes.pack(List.of(records)));
    }

    @Test
    void sketchesSkipOnlyGenomesThatShareNothing() {
        String chromosome = Genomes.random(random, 2_200_000);
        String plasmid = Genomes.random(random, 2000);
        String other = Genomes.random(random, 500_000);
        char[] distant = chromosome.substring(0, 200_000).toCharArray();
        for (int i = 0; i < distant.length; i++) {
            if (random.nextInt(5) == 0) {
                distant[i] = "ACGT".charAt(("ACGT".indexOf(distant[i]) + 1 + random.nextInt(3)) % 4);
            }
        }
        Sketch large = sketch(chromosome, plasmid);
        assertThat(large.mayAlignWith(sketch(other))).isFalse();
        assertThat(large.mayAlignWith(sketch(other, Genomes.reverseComplement(plasmid))))
                .isTrue();
        assertThat(large.mayAlignWith(sketch(other, new String(distant)))).isTrue();
        assertThat(large.mayAlignWith(sketch(other.substring(0, 5000))))
                .as("too small to judge")
                .isTrue();
    }

    @Test
    void genomesThatAreReadAgainGiveTheSameValues() {
        Inputs inputs = new Inputs(InputStream.nullInputStream(), warning -> {});
        List<String> files = List.of(G27, LAMBDA, SJM180);
        List<PairIdentity> kept = new AllPairs(inputs, files, Workers.of(2)).all();
        assertThat(kept.get(1).identity()).isBetween(0.94, 0.96);
        assertThat(new AllPairs(inputs, files, Workers.of(2), 0).all()).isEqualTo(kept);
    }
}
