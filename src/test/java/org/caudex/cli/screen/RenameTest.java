package org.caudex.cli.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Genomes;
import org.caudex.testing.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With --rename, every output must equal that of a plain run on reads that had numbers for names all along. */
class RenameTest extends CommandTest {
    /** This many reads fill several batches. */
    private static final int FRAGMENTS = 6000;

    @BeforeEach
    void writeContaminant() {
        write("v.fa", ">v\n" + VECTOR + "\n");
    }

    private void writeReads(boolean pairs, boolean fastq) {
        Random random = new Random(1);
        StringBuilder named = new StringBuilder();
        StringBuilder numbered = new StringBuilder();
        for (int number = 1; number <= FRAGMENTS; number++) {
            for (int mate = 1; mate <= (pairs ? 2 : 1); mate++) {
                String bases = Genomes.random(random, random.nextInt(200), "ACGT")
                        + (random.nextInt(9) == 0 ? VECTOR + "TTGCA" : "");
                String body = bases + (fastq ? "\n+\n" + Genomes.random(random, bases.length(), "#5I") : "") + "\n";
                String start = fastq ? "@" : ">";
                named.append(start + "patient:" + 7 * number + "x " + mate + ":N:0:ACGT BC:Z:secret\n" + body);
                numbered.append(start + number + (pairs ? "/" + mate : "") + "\n" + body);
            }
        }
        write("named", named.toString());
        write("numbered", numbered.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "remove, true, fq, 1",
        "remove, false, fq, 3",
        "mask, true, bam, 3",
        "trim, true, sam, 2",
        "trim, true, fa, 3",
        "split, false, fa, 2"
    })
    void equalsARunOnNumberedReads(String action, boolean pairs, String format, int threads) {
        writeReads(pairs, !format.equals("fa"));
        String screen = "screen -c %v.fa --action " + action + (pairs ? " --interleaved" : " -U");
        String outputs = " -o %#clean." + format + " --matched %#matched." + format + " --hits %#hits.bed";
        caudex(screen + " %numbered -t 1" + outputs.replace("#", "expected_")).out();
        caudex(screen + " %named --rename -t " + threads + outputs.replace("#", ""))
                .out();
        for (String name : List.of("clean." + format, "matched." + format, "hits.bed")) {
            assertThat(bytes(name)).hasSizeGreaterThan(1000).isEqualTo(bytes("expected_" + name));
        }
    }

    @Test
    void twoFilesOfMatesStayInStep() {
        caudex("screen --rename -c " + LAMBDA + " " + READS_1 + " " + READS_2 + " -o %1.fq -O %2.fq")
                .out();
        List<String> first =
                read("1.fq").lines().filter(line -> line.matches("@\\d+/1")).toList();
        List<String> second =
                read("2.fq").lines().filter(line -> line.matches("@\\d+/2")).toList();
        assertThat(first).hasSize((int) read("1.fq").lines().count() / 4).isNotEmpty();
        assertThat(second)
                .isEqualTo(first.stream().map(name -> name.replace("/1", "/2")).toList());
    }

    @Test
    void samKeepsItsFlagsAndTagsAndAnOrphanItsMark() {
        String rest = "\t*\t0\t0\t*\t*\t0\t0\tACGT\tIIII\tRG:Z:x\n";
        String header = "@HD\tVN:1.6\n@RG\tID:x\n";
        write("in.sam", header + "single\t4" + rest + "pair\t77" + rest + "pair\t141" + rest + "orphan\t141" + rest);
        Outcome outcome = caudex("screen --rename -c %v.fa %in.sam -o %out.sam");
        assertThat(outcome.err()).contains("--rename keeps the tags");
        assertThat(read("out.sam")).endsWith("\n1\t4" + rest + "2\t77" + rest + "2\t141" + rest + "3\t141" + rest);
        assertThat(caudex("screen --rename -c %v.fa %in.sam").out().lines().filter(line -> line.startsWith("@")))
                .containsExactly("@1", "@2/1", "@2/2", "@3/2");
    }
}
