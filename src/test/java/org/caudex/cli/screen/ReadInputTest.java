package org.caudex.cli.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.caudex.cli.CommandTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lanes, folders, and the ways in which FASTQ marks mates. */
class ReadInputTest extends CommandTest {
    private static final String CLEAN = "TTGACCAGTAAGCTCGGATTACACGTGGCTAACTTGCAGA";
    private static final String SCREEN = "screen -q -c %v.fa ";

    @BeforeEach
    void writeContaminant() {
        write("v.fa", ">v\n" + VECTOR + "\n");
    }

    private static String fastq(String header, String bases) {
        return "@" + header + "\n" + bases + "\n+\n" + "I".repeat(bases.length()) + "\n";
    }

    @ParameterizedTest
    @CsvSource({"a/1,a/2", "a/2,a/1", "a 1:N:0:1,a 2:Y:0:1", "E.1 x/1,E.1 x/2", "SRR1.7.1,SRR1.7.2", "a_R1,a_R2"})
    void markedNeighboursAreAPairUnlessGivenAsUnpaired(String first, String second) {
        write("r", fastq("single", CLEAN) + fastq(first, VECTOR) + fastq(second, CLEAN));
        assertThat(caudex(SCREEN + "%r").out()).isEqualTo(fastq("single", CLEAN));
        assertThat(caudex(SCREEN + "-U %r").out()).isEqualTo(fastq("single", CLEAN) + fastq(second, CLEAN));
    }

    @ParameterizedTest
    @CsvSource({"SRR1.1,SRR1.2", "contig_1,contig_2", "a/1,b/2", "a1 1:N:0:1,a2 1:N:0:1"})
    void numberedNeighboursAreSingle(String first, String second) {
        write("r", fastq(first, VECTOR) + fastq(second, CLEAN));
        assertThat(caudex(SCREEN + "%r").out()).isEqualTo(fastq(second, CLEAN));
    }

    @ParameterizedTest
    @CsvSource({"-q", "--interleaved"})
    void aSecondMateThatComesFirstGoesToItsOwnFile(String option) {
        write("r", fastq("a/2", CLEAN) + fastq("a/1", "AC"));
        caudex("screen -c %v.fa %r -o %1 -O %2 " + option).out();
        assertThat(List.of(read("1"), read("2"))).containsExactly(fastq("a/1", "AC"), fastq("a/2", CLEAN));
    }

    @Test
    void matesGetOneNameInSam() {
        write("r", fastq("S.7.1 length=2 BC:Z:AC RX:Z:GG", "AC") + fastq("S.7.2", "gu"));
        assertThat(caudex(SCREEN + "%r --interleaved -o %r.sam").err()).contains("drops what a header holds");
        assertThat(read("r.sam"))
                .endsWith("\nS.7\t77\t*\t0\t0\t*\t*\t0\t0\tAC\tII\tBC:Z:AC\tRX:Z:GG\n"
                        + "S.7\t141\t*\t0\t0\t*\t*\t0\t0\tGT\tII\n");
    }

    @Test
    void repeatedNamesDrawOneWarning() {
        write("r", fastq("a", CLEAN).repeat(4));
        assertThat(caudex(SCREEN + "%r").err()).hasLineCount(1).contains("--interleaved");
    }

    @Test
    void pairsHoldAcrossBatches() {
        StringBuilder reads = new StringBuilder();
        StringBuilder singles = new StringBuilder();
        for (int i = 0; i < 3000; i++) {
            String orphan = fastq("o" + i + "/1", CLEAN.repeat(1 + i % 7));
            String pair = fastq("p" + i + "/1", CLEAN.repeat(i == 9 ? 9000 : 8)) + fastq("p" + i + "/2", VECTOR);
            reads.append(orphan).append(pair);
            singles.append(orphan);
        }
        write("r", reads.toString());
        caudex(SCREEN + "%r -o %1 -O %2").assertFails(1, "--singletons");
        caudex(SCREEN + "%r -o %1 -O %2 --singletons %0").out();
        assertThat(List.of(read("0"), read("1"), read("2"))).containsExactly(singles.toString(), "", "");
    }

    @ParameterizedTest
    @CsvSource({"S.1.2,S.1.3", "S.1.2,S.1.4", "S.1.3,S.1.4", "M:7:ACGTAC,M:7:TTGACA", "M_ACGT/1,M_TTGA/2"})
    void matesMayHaveLaterNumbersOrTheirOwnUmis(String first, String second) {
        write("1", fastq(first, CLEAN));
        write("2", fastq(second, CLEAN));
        assertThat(caudex(SCREEN + "%1 %2").out()).isEqualTo(read("1") + read("2"));
    }

    @ParameterizedTest
    @CsvSource({"V9L1C001R001/1,V9L2C001R001/1", "a/1,a/1", "M:1:5 1:N:0:1,M:2:5 1:N:0:1", "M:7:ACGT,M:8:ACGT"})
    void lanesAreNoMates(String first, String second) {
        write("1", fastq(first, CLEAN));
        write("2", fastq(second, CLEAN));
        caudex(SCREEN + "%1 %2").assertFails(1, "line 1,", "-U", "--no-name-check");
        assertThat(caudex(SCREEN + "%1 %2 --no-name-check").out()).isEqualTo(read("1") + read("2"));
    }

    @Test
    void lanesAndFoldersAreReadInOrder() throws IOException {
        Files.createDirectory(folder.resolve("run"));
        write("run/0.fq", "");
        write("run/b.fastq", fastq("b", CLEAN));
        write("run/a.fq", fastq("a", CLEAN));
        write("run/summary.txt", "no reads");
        write("a2", fastq("a", VECTOR));
        write("b2", fastq("b", CLEAN));
        assertThat(caudex(SCREEN + "-U %run/ --json %json").out()).isEqualTo(read("run/a.fq") + read("run/b.fastq"));
        assertThat(compactJson("json")).contains("\"sample\":\"run\"");
        assertThat(caudex(SCREEN + "-1 %run/a.fq %run/b.fastq -2 %a2 %b2").out())
                .isEqualTo(read("b2").repeat(2));
        caudex(SCREEN + "-1 %a2 %b2 -2 %run/a.fq").assertFails(2, "equally many");
        caudex(SCREEN + "-U %run %run/a.fq").assertFails(2, "twice");
        caudex(SCREEN + "-U %run %v.fa").assertFails(1, "FASTA");
        caudex(SCREEN).assertFails(2, "no reads");
    }

    @Test
    void splitGivesEveryCleanPiece() {
        write("r", ">c circular\n" + CLEAN + VECTOR + "AA" + VECTOR + "\n>d\n" + CLEAN + "\n");
        assertThat(caudex(SCREEN + "%r --action split").lines())
                .containsExactly(">c:1-40 circular", CLEAN, ">c:81-82 circular", "AA", ">d", CLEAN);
        caudex(SCREEN + "%r --interleaved --action split").assertFails(2, "unpaired");
    }

    @ParameterizedTest
    @CsvSource({"trim,r\tRG:Z:x", "mask,r\tRG:Z:x\tOQ:Z:II", "split,r:41-80\tRG:Z:x"})
    void changedReadsLoseTheTagsThatNoLongerFit(String action, String header) {
        String tags = "\tMM:Z:C+m?,0;\tRG:Z:x\tML:B:C,250\tOQ:Z:II\tMN:i:80";
        write("r", fastq("r" + tags, VECTOR + CLEAN) + fastq("s" + tags, CLEAN));
        write("r.sam", "r\t4\t*\t0\t0\t*\t*\t0\t0\t" + VECTOR + CLEAN + "\t*" + tags + "\n");
        assertThat(caudex(SCREEN + "%r --action " + action).lines()).contains("@" + header, "@s" + tags);
        assertThat(caudex(SCREEN + "%r.sam --tags all --action " + action).lines())
                .contains("@" + header);
        assertThat(caudex(SCREEN + "%r --action " + action).err())
                .hasLineCount(1)
                .contains("MM");
    }
}
