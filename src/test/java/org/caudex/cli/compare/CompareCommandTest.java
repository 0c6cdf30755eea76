package org.caudex.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompareCommandTest extends CommandTest {
    @BeforeEach
    void writeSmallPair() {
        write("r.fa", ">r1 first\nACGTTGCATGCATTTGACCA\n>r2\nGGGGATCGATTACAGGCT\n");
        write("q.fa", ">q\nuugcaugcauuAGCCTGTAATCG\n>empty\n");
    }

    @Test
    void writesPafByDefault() {
        Outcome outcome = caudex("compare %r.fa %q.fa -l 10");
        assertThat(outcome.lines())
                .containsExactly(
                        "q\t23\t0\t11\t+\tr1\t20\t3\t14\t11\t11\t255\tcg:Z:11=",
                        "q\t23\t11\t23\t-\tr2\t18\t6\t18\t12\t12\t255\tcg:Z:12=");
        assertThat(outcome.err()).matches("caudex compare: 2 matches, .*\n");
        assertThat(caudex("compare %r.fa %q.fa -q").err()).isEmpty();
    }

    @Test
    void theExtensionPicksTheFormatUnlessOneIsNamed() {
        caudex("compare %r.fa %q.fa -l 10 --strand reverse -o %m.tsv").out();
        assertThat(read("m.tsv"))
                .isEqualTo("#ref\tref_start\tref_end\tquery\tquery_start\tquery_end\tlength\tstrand\n"
                        + "r2\t6\t18\tq\t11\t23\t12\t-\n");
        caudex("compare %r.fa %q.fa -l 10 --format delta -o %m.tsv").out();
        assertThat(read("m.tsv"))
                .endsWith("NUCMER\n>r1 q 20 23\n4 14 1 11 0 0 0\n0\n>r2 q 18 23\n7 18 23 12 0 0 0\n0\n");
    }

    @Test
    void queryFilesAreComparedOneAfterAnother() {
        String once = caudex("compare %r.fa %q.fa -l 10 --mode strict-mum").out();
        assertThat(caudex(bytes("q.fa"), "compare %r.fa %q.fa - -l 10 --mode strict-mum")
                        .out())
                .isNotEmpty()
                .isEqualTo(once + once);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mum", "mumref", "mem", "strict-mum"})
    void theBytesDependOnNeitherThreadsNorIndexes(String mode) {
        caudex("index " + G27 + " -o %r.cdx").out();
        caudex("index " + SJM180 + " -o %q.cdx").out();
        String options = " -l 14 --mode " + mode;
        String expected =
                caudex("compare " + G27 + " " + SJM180 + " -t 1" + options).out();
        assertThat(expected.lines().count()).isGreaterThan(5000);
        for (String run : List.of(G27 + " " + SJM180 + " -t 2", G27 + " " + SJM180 + " -t 7", "%r.cdx %q.cdx -t 2")) {
            assertThat(caudex("compare " + run + options).out()).isEqualTo(expected);
        }
    }

    @Test
    void anEmptyQueryIsNoErrorButAReferenceWithoutBasesIs() {
        write("empty", "");
        write("n.fa", ">n\nNNNN\n");
        assertThat(caudex("compare %r.fa %empty %n.fa").out()).isEmpty();
        caudex("compare %empty %q.fa").assertFails(1, "empty", "no bases");
        caudex("compare %n.fa %q.fa").assertFails(1, "n.fa", "no bases");
    }

    @Test
    void unusableFilesAreNamed() {
        write("twice.fa", ">a x\nACGT\n>a y\nGG\n");
        shell("tar czf r.tgz r.fa").out();
        caudex("compare %twice.fa %q.fa").assertFails(1, "twice.fa", "record 2", "'a'");
        caudex("compare %r.fa %absent.fa").assertFails(1, "absent.fa", "no such file");
        caudex("compare % %q.fa").assertFails(1, "directory");
        caudex("compare %r.tgz %q.fa").assertFails(1, "r.tgz", "tar archive");
    }

    @Test
    void badUsageExitsWithTwoAndNamesEveryProblem() {
        caudex("compare %r.fa").assertFails(2, "QUERY");
        caudex("compare %r.fa %q.fa --mode best").assertFails(2, "mum, mumref, mem, strict-mum");
        caudex("compare - - -l 0 -t 0").assertFails(2, "-l must", "--threads must", "only once");
        caudex("contrast").assertFails(2, "unknown command 'contrast'");
        caudex("mummer -mum -maxmatch -c %r.fa %q.fa").assertFails(2, "only one of", "-c needs");
    }

    @Test
    void mummerWarnsOnlyIfNCouldHaveMatched() {
        write("n.fa", ">n\nACGTNNACGT\n");
        write("m.fa", ">m\nACGTNNACGT\n");
        assertThat(caudex("mummer -q %n.fa %n.fa %m.fa").err()).hasLineCount(1).contains("warning", "-n");
        assertThat(caudex("mummer -q -n -k 3 -threads 2 -qthreads 2 -kmer 9 %n.fa %n.fa")
                        .err())
                .isEmpty();
        assertThat(caudex("mummer -q %r.fa %n.fa").err()).isEmpty();
    }
}
