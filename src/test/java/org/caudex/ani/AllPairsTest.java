package org.caudex.ani;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.caudex.align.AlignSettings;
import org.caudex.align.Aligner;
import org.caudex.ani.SketchMatcher.Scope;
import org.caudex.cli.CommandTest;
import org.caudex.concurrent.Workers;
import org.caudex.index.Reference;
import org.caudex.io.Inputs;
import org.caudex.sequence.PackedDna;
import org.caudex.testing.Genomes;
import org.caudex.testing.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllPairsTest extends CommandTest {
    private final Random random = new Random(1);

    private static Sketch sketch(String... records) {
        return new Sketch(Genomes.pack(List.of(records)));
    }

    private String mutated(String bases, double identity) {
        char[] letters = bases.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (random.nextDouble() >= identity) {
                letters[i] = "ACGT".charAt(("ACGT".indexOf(letters[i]) + 1 + random.nextInt(3)) % 4);
            }
        }
        return new String(letters);
    }

    @Test
    void sketchesSayHowMuchIsWorthAligning() {
        String chromosome = Genomes.random(random, 2_200_000);
        String plasmid = Genomes.random(random, 2000);
        String other = Genomes.random(random, 500_000);
        SketchMatcher large = new SketchMatcher(sketch(chromosome, plasmid));
        assertThat(large.plan(sketch(other)).scope()).isEqualTo(Scope.NOTHING);
        assertThat(large.plan(sketch(other, Genomes.reverseComplement(plasmid))).scope())
                .isEqualTo(Scope.EXCERPTS);
        assertThat(large.plan(sketch(other, mutated(chromosome.substring(0, 200_000), 0.8)))
                        .scope())
                .isEqualTo(Scope.WHOLE_GENOMES);
        assertThat(large.plan(sketch(mutated(chromosome, 0.75))).scope()).isEqualTo(Scope.WHOLE_GENOMES);
        assertThat(large.plan(sketch(other.substring(0, 5000))).scope())
                .as("too small to judge")
                .isEqualTo(Scope.WHOLE_GENOMES);
    }

    @Test
    void simpleRepeatsAreNoReasonToAlign() {
        String satellite = Genomes.random(random, 30).repeat(100);
        assertThat(new SketchMatcher(sketch(Genomes.random(random, 20_000), satellite))
                        .plan(sketch(Genomes.random(random, 20_000), satellite))
                        .scope())
                .isEqualTo(Scope.NOTHING);
    }

    /** The longer stretch ends in 20 kb that align, but share no 21-mer, so that only the whole genomes show them. */
    @ParameterizedTest
    @CsvSource({"3000, 0", "12000, 20000"})
    void excerptsGiveWhatTheWholeGenomesGive(int close, int distant) {
        String reference = Genomes.random(random, 600_000);
        String tail = Mutations.withSnpEvery(20, reference.substring(100_000 + close, 100_000 + close + distant));
        String shared = mutated(reference.substring(100_000, 100_000 + close), 0.99) + tail;
        List<String> query = List.of(Genomes.random(random, 500_000), Genomes.reverseComplement(shared));
        assertThat(new SketchMatcher(sketch(reference))
                        .plan(new Sketch(Genomes.pack(query)))
                        .scope())
                .isEqualTo(Scope.EXCERPTS);
        write("r.fa", ">r\n" + reference + "\n");
        write("q.fa", Genomes.fasta("q", query));
        Aligner aligner =
                new Aligner(Reference.of(Genomes.pack(List.of(reference)), "r"), AlignSettings.DEFAULT, Workers.of(1));
        PackedDna packed = Genomes.pack(query);
        PairIdentity whole = PairIdentity.of(
                0,
                1,
                aligner.align(packed).oneToOne(),
                reference.length(),
                packed.records().totalLength());
        assertThat(whole.firstAligned() * reference.length()).isGreaterThan(0.99 * shared.length());
        assertThat(new AllPairs(Inputs.withoutWarnings(), List.of(folder + "/r.fa", folder + "/q.fa"), Workers.of(2))
                        .all())
                .containsExactly(whole);
    }

    @Test
    void genomesThatAreReadAgainGiveTheSameValues() {
        Inputs inputs = Inputs.withoutWarnings();
        List<String> files = List.of(G27, LAMBDA, SJM180);
        List<PairIdentity> kept = new AllPairs(inputs, files, Workers.of(2)).all();
        assertThat(kept.get(1).identity()).isBetween(0.94, 0.96);
        assertThat(new AllPairs(inputs, files, Workers.of(2), 0).all()).isEqualTo(kept);
    }
}
