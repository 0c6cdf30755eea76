package org.caudex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.caudex.bench.SyntheticGenome;
import org.junit.jupiter.api.Test;

/** Runs the benchmark's human-sized check of planted answers on a genome a thousandth of that size. */
class PlantedAnswersTest extends CommandTest {
    @Test
    void anIndexBuiltInSmallPartsReturnsThePlantedAnswers() throws IOException {
        SyntheticGenome.main(new String[] {"3100000", folder.toString()});
        caudex("index %genome.fa -o %genome.cdx --max-memory 129m").out();
        assertThat(caudex("locate %genome.cdx %probes.fa").out())
                .hasLineCount(24)
                .isEqualTo(read("probes.expected.bed"));
        caudex("screen -c %genome.cdx %reads.fa --hits %hits").out();
        assertThat(read("hits").replace("\t" + folder + "/genome.cdx", "")).isEqualTo(read("reads.expected.bed"));
        assertThat(caudex("compare %genome.cdx %mutated.fa --format tsv").rows())
                .containsAll(read("mutated.expected.tsv").lines().toList());
    }
}
