package org.caudex.cli.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Compressed;
import org.caudex.testing.Outcome;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ScreenCommandTest extends CommandTest {
    private static final String SCREEN = "screen -c " + LAMBDA + " ";
    private static final String PAIRS = SCREEN + READS_1 + " " + READS_2;

    private static String reads(String... names) {
        return Stream.of(names).map(name -> "@" + name + "\nACGT\n+\nIIII\n").collect(Collectors.joining());
    }

    @Test
    void splitsPairsIntoFourFilesAndReports() {
        Outcome outcome = caudex(PAIRS + " -o %c1 -O %c2 --matched %m1 --matched2 %m2 --json %json");
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("NC_001416.1 (" + LAMBDA + ")", "200 of 2,000 reads matched (10.00%)");
        for (String mate : List.of("1", "2")) {
            assertThat(read("c" + mate).lines().filter(line -> line.matches("@pylori\\d+/" + mate)))
                    .hasSize(900);
            assertThat(read("m" + mate).lines().filter(line -> line.matches("@lambda\\d+/" + mate)))
                    .hasSize(100);
        }
        assertThat(compactJson("json")).contains("\"sample\":\"reads_1\"", "\"min_length\":31");
    }

    @Test
    void manyBatchesKeepTheirOrderAndBytesAtAnyThreadCount() throws IOException {
        write("1.gz", Compressed.GZIP.of(Files.readString(Path.of(READS_1)).repeat(15)));
        write("2", Files.readString(Path.of(READS_2)).repeat(15).replace("\n", "\r\n"));
        String once = caudex(PAIRS + " --action trim --hits %once").out();
        for (int threads : new int[] {1, 2, 7}) {
            String all = caudex(SCREEN + "%1.gz %2 --action trim --hits %hits -t " + threads)
                    .out();
            assertThat(all.equals(once.repeat(15))).isTrue();
            assertThat(read("hits")).isNotEmpty().isEqualTo(read("once").repeat(15));
        }
    }

    @Test
    void masksAVectorInAnAssembly() throws IOException {
        String vector =
                Files.readString(Path.of(LAMBDA)).lines().skip(1).limit(20).collect(Collectors.joining());
        write("contigs.fa", ">c1 a contig\ncccc\n" + vector.toLowerCase(Locale.ROOT) + "\nNN\n>c2\n");
        assertThat(caudex(SCREEN + "%contigs.fa --action mask --hits %hits").out())
                .isEqualTo(">c1 a contig\ncccc" + "N".repeat(1400) + "NN\n>c2\n\n");
        assertThat(read("hits")).isEqualTo("c1\t4\t1404\tNC_001416.1\t1000\t+\t0\t1400\t" + LAMBDA + "\n");
    }

    @Test
    void aPolyATailCondemnsNoReadIfLowComplexityIsSkipped() {
        write("c.fa", ">host\nGATTCGCT" + "A".repeat(60) + "\n");
        String read = ">r\nCCTGACGTAGCTAGGCTTCGCT" + "A".repeat(50) + "\n";
        write("r.fa", read);
        assertThat(caudex("screen -c %c.fa %r.fa").out()).isEmpty();
        assertThat(caudex("screen -c %c.fa %r.fa --skip-low-complexity").out()).isEqualTo(read);
    }

    @Test
    void crossingTheThresholdExitsWithThreeAndWritesAll() {
        caudex(PAIRS + " -q --fail-above 0.099 -o %clean --json %json").assertFails(3, "10.00%", "--fail-above");
        assertThat(files()).containsExactlyInAnyOrder("clean", "json");
        assertThat(caudex(PAIRS + " --fail-above 0.1").out()).isEqualTo(read("clean"));
    }

    @Test
    void noReadsGiveValidEmptyOutputs() throws IOException {
        write("1", "\n");
        write("2", Compressed.GZIP.of(""));
        caudex(SCREEN + "%1 %2 -o %clean.gz --hits %hits --json %json --fail-above 0")
                .out();
        assertThat(new GZIPInputStream(new ByteArrayInputStream(bytes("clean.gz"))).read())
                .isNegative();
        assertThat(compactJson("json")).contains("\"reads_in\":0,", "\"fraction_matched\":0.0,", "\"contaminants\":[]");
    }

    @Test
    void shortContaminantsDrawAWarningAndEmptyOnesAnError() {
        write("adapters.fa", ">a\nAGATCGGAAGAGC\n>a\nCTGTCTCTTATA\n");
        write("empty.fa", ">a\n");
        assertThat(caudex(PAIRS + " -q -c %adapters.fa").err()).hasLineCount(1).contains("2 of 3", "never match");
        caudex(PAIRS + " -c %empty.fa").assertFails(1, "empty.fa", "no bases");
    }

    @ParameterizedTest
    @CsvSource({"x/1,x/2", "x 1:N:0,x 2:N:0", "SRR1.7.1,SRR1.7.2", "x_R1_a,x_R2_a", "x.f,x.r", "x_fwd,x_rev", "x,x"})
    void matesMayBeNamedInManyWays(String first, String second) {
        assertThat(caudex(reads(first, second).getBytes(StandardCharsets.UTF_8), SCREEN + "- --interleaved")
                        .out())
                .isEqualTo(reads(first, second));
    }

    @Test
    void matesOutOfStepFailAndLeaveNoFile() {
        write("ab", reads("a/1", "b/1"));
        write("a", reads("a/2"));
        write("ba", reads("b/2", "a/2"));
        write("numbers", reads("SRR1.11", "SRR1.12"));
        write("fasta", ">a/2\nACGT\n");
        caudex(SCREEN + "%ab %a -o %out").assertFails(1, "differ in length", "record 2");
        caudex(SCREEN + "%a %ab -o %out").assertFails(1, "differ in length");
        caudex(SCREEN + "%ab %ba -o %out").assertFails(1, "out of step", "'b/2'", "'a/1'");
        caudex(SCREEN + "%numbers --interleaved -o %out").assertFails(1, "out of step");
        caudex(SCREEN + "%a --interleaved -o %out").assertFails(1, "odd number");
        caudex(SCREEN + "%a %fasta -o %out").assertFails(1, "FASTA");
        assertThat(files()).hasSize(5);
    }

    @Test
    void aLateFaultInACompressedMateFileLeavesNoFile() throws IOException {
        write("1", Files.readString(Path.of(READS_1)).repeat(10));
        byte[] whole = Compressed.GZIP.of(Files.readString(Path.of(READS_2)).repeat(10));
        write("2", Arrays.copyOf(whole, whole.length - 500));
        caudex(SCREEN + "%1 %2 -t 3 -o %out.gz --json %json").assertFails(1, "/2: ", "truncated");
        assertThat(files()).containsExactlyInAnyOrder("1", "2");
    }

    @Test
    void pairsInBamStayTogether() {
        Shell.require("samtools");
        shell("samtools import -1 $DATA/reads_1.fq -2 $DATA/reads_2.fq -o reads.bam")
                .out();
        assertThat(caudex(SCREEN + "%reads.bam").out()).isEqualTo(caudex(PAIRS).out());
    }

    @Test
    void optionsThatMakeNoSenseAreRefused() {
        caudex(PAIRS + " -o %x -O %x").assertFails(2, "two outputs are one file");
        caudex(PAIRS + " --json -").assertFails(2, "two outputs are one file");
        caudex(PAIRS + " --interleaved --min-covered 50").assertFails(2, "--interleaved", "fraction");
        caudex(SCREEN + READS_1 + " -O %x").assertFails(2, "need pairs");
        assertThat(files()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {11, 15, 23, 31})
    void keepsTheReadsThatBbdukKeeps(int k) {
        Shell.require("bbduk.sh");
        String theirs = shell("bbduk.sh -Xmx400m mm=f ordered=t k=" + k + " in=$DATA/reads_1.fq in2=$DATA/reads_2.fq"
                        + " ref=$DATA/lambda.fa" + (k < 23 ? "" : ",$DATA/hpylori_sjm180.fa")
                        + " out=stdout.fq | grep '^@'")
                .out();
        List<String> ours =
                caudex(PAIRS + " -l " + k + (k < 23 ? "" : " -c " + SJM180)).lines();
        assertThat(ours.stream().filter(line -> line.startsWith("@")))
                .hasSizeBetween(2, 1800)
                .isEqualTo(theirs.lines().toList());
    }

    @Test
    void aNoBreakSpaceEndsTheNameOfARead() {
        String bases = VECTOR;
        write("v.fa", ">v\n" + bases + "\n");
        write("r.fa", ">read\u00c2\u00a0pasted\n" + bases + "\n");
        assertThat(caudex("screen -c %v.fa %r.fa -o %clean.fa --hits -").out()).startsWith("read\t0\t40\t");
    }
}
