package org.caudex.cli.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Outcome;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests {@code locate} against other search tools, and against the tools that read its output. */
class LocatePeerTest extends CommandTest {
    /** Turns Bowtie's rows into BED. Its eighth column has a '>' for each mismatch. */
    private static final String BOWTIE_TO_BED =
            "awk -F'\\t' -v OFS='\\t' '{print $3, $4, $4 + length($5), $1, gsub(/>/, \"\", $8), $2}'";

    @TempDir
    static Path bowtieIndex;

    /** The lengths reach from primers to reads, which are searched in different ways. */
    @ParameterizedTest
    @CsvSource({
        "24,0,false",
        "24,1,false",
        "24,2,false",
        "24,3,false",
        "14,2,false",
        "17,3,false",
        "17,3,true",
        "50,2,true"
    })
    void findsWhatBowtieFinds(int length, int mismatches, boolean best) {
        Shell.require("bowtie", "seqkit");
        Shell.run(bowtieIndex, "[ -e ref.1.ebwt ] || bowtie-build -q $DATA/hpylori_sjm180.fa ref")
                .out();
        shell("seqkit subseq -r 1:" + length + " $DATA/reads_1.fq >q.fq").out();
        String bowtie =
                "bowtie -a -v " + mismatches + (best ? " --best --strata" : "") + " -x " + bowtieIndex + "/ref q.fq";
        List<String> theirs = shell(bowtie + " | " + BOWTIE_TO_BED).lines();
        List<String> ours = caudex("locate " + SJM180 + " %q.fq -t 2 -m " + mismatches + (best ? " --best" : ""))
                .lines();
        assertThat(ours.stream().sorted().toList())
                .hasSizeGreaterThan(100)
                .isEqualTo(theirs.stream().sorted().toList());
    }

    @ParameterizedTest
    @CsvSource({"'',GAATTC", "--degenerate,GGNYRCCW", "--circular,TTACGGGGCG", "-m 2,GGGCGGCGACCT"})
    void findsWhatSeqkitFinds(String options, String pattern) {
        Shell.require("seqkit");
        assertThat(caudex("locate " + LAMBDA + " -p " + pattern + " " + options).lines())
                .map(line -> line.replaceAll("\t\\d\t([+-])$", "\t0\t$1"))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(
                        shell("seqkit locate --bed $DATA/lambda.fa -p " + pattern + " " + options)
                                .lines());
    }

    @Test
    void samtoolsAndBedtoolsReadTheOutput() {
        Shell.require("samtools", "bedtools");
        String command = "locate " + LAMBDA + " " + READS_1 + " -m 3 -o ";
        caudex(command + "%x.bam").out();
        caudex(command + "%x.bed").out();
        Outcome tools = shell("""
                set -e
                samtools sort x.bam -o sorted.bam; samtools index sorted.bam
                cp $DATA/lambda.fa .; samtools calmd sorted.bam lambda.fa >/dev/null
                bedtools bamtobed -tag NM -i x.bam
                """);
        assertThat(tools.out()).hasSizeGreaterThan(1000).isEqualTo(read("x.bed"));
        assertThat(tools.err()).doesNotContain("different NM");
        assertThat(shell("bedtools sort -i x.bed").lines()).hasSameSizeAs(tools.lines());
    }
}
