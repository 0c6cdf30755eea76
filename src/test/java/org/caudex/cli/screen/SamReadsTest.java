package org.caudex.cli.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Genomes;
import org.caudex.testing.Outcome;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads from and to SAM, BAM and CRAM, against a model and against samtools. */
class SamReadsTest extends CommandTest {
    private static final String SCREEN = "screen -q -c %v.fa ";
    private static final String HEADER = "@HD\tSO:unsorted\tVN:1.6\n@SQ\tSN:c\tLN:5000\n@RG\tID:x\tSM:s\n";
    private static final String TAGS = "\tMM:Z:C+m?,0,1;\tML:B:C,250,3\tRG:Z:x\tch:i:-70000\tbi:i:4000000000\tst:A:+"
            + "\tqs:f:12.25\tsn:B:f,1e-07,0.5,1.5e+10\tmv:B:s,-300,1\tno:B:I\thx:H:1AE3\tCO:Z:two words";

    // These are bits of SAM's flags.
    private static final int PAIRED = 1;
    private static final int UNMAPPED = 4;
    private static final int REVERSE = 16;
    private static final int FIRST_MATE = 64;
    private static final int SECOND_MATE = 128;
    private static final int SECONDARY = 256;
    private static final int SUPPLEMENTARY = 2048;

    // These number the outputs, which are files of those names.
    private static final int CLEAN_FIRST = 0;
    private static final int CLEAN_SECOND = 1;
    private static final int CLEAN_SINGLE = 2;
    private static final int MATCHED = 3;

    private final List<String> records = new ArrayList<>();
    /** The FASTQ records that each output should get. */
    private final List<List<String>> expected =
            List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

    @BeforeEach
    void writeContaminant() {
        write("v.fa", ">v\n" + VECTOR + "\n");
    }

    private static String record(String name, int flags, String bases, String qualities) {
        String place =
                (flags & UNMAPPED) != 0 ? "*\t0\t0\t*" : "c\t" + (1 + bases.length()) + "\t9\t" + bases.length() + "M";
        return name + "\t" + flags + "\t" + place + "\t*\t0\t0\t" + bases + "\t" + qualities;
    }

    /** Adds a read's records, and returns it as FASTQ. */
    private String addRead(Random random, String name, int mate, boolean contaminated) {
        String bases = Genomes.random(random, 2 + random.nextInt(200), "ACGTN") + (contaminated ? VECTOR : "");
        String qualities = Genomes.random(random, bases.length(), "!5@I~");
        int flags = mate == 0 ? 0 : PAIRED | (mate == 1 ? FIRST_MATE : SECOND_MATE);
        if (random.nextBoolean()) {
            String reversed = new StringBuilder(qualities).reverse().toString();
            records.add(record(name, flags | REVERSE, Genomes.reverseComplement(bases), reversed));
        } else {
            records.add(record(name, flags | UNMAPPED * random.nextInt(2), bases, qualities));
        }
        if (random.nextInt(4) == 0) {
            records.add(record(name, flags | (random.nextInt(2) == 0 ? SECONDARY : SUPPLEMENTARY), VECTOR, "*"));
        }
        return "@" + name + (mate == 0 ? "" : "/" + mate) + "\t" + bases + "\t+\t" + qualities;
    }

    private void writeShuffled(int seed, int fragments) {
        Random random = new Random(seed);
        for (int i = 0; i < fragments; i++) {
            boolean first = random.nextInt(6) == 0;
            boolean second = random.nextInt(6) == 0;
            if (random.nextInt(3) == 0) {
                expected.get(first ? MATCHED : CLEAN_SINGLE).add(addRead(random, "r" + i, random.nextInt(3), first));
            } else {
                expected.get(first || second ? MATCHED : CLEAN_FIRST).add(addRead(random, "r" + i, 1, first));
                expected.get(first || second ? MATCHED : CLEAN_SECOND).add(addRead(random, "r" + i, 2, second));
            }
        }
        // Small windows leave many mates next to each other.
        int window = seed % 2 == 0 ? records.size() : 4;
        for (int from = 0; from < records.size(); from += window) {
            Collections.shuffle(records.subList(from, Math.min(records.size(), from + window)), random);
        }
        write("r.sam", HEADER + String.join("\n", records) + "\n");
    }

    private List<String> fastqOf(String command) {
        return shell(command + " | paste - - - -").lines();
    }

    private static List<String> sorted(List<String> lines) {
        return lines.stream().sorted().toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void everyReadOfAShuffledFileComesOutOnceInItsPlace(int seed) {
        Shell.require("samtools");
        // The second is large enough for BGZF to be inflated by whole members.
        writeShuffled(seed, seed == 1 ? 2000 : 8000);
        shell("samtools view -1 -o r.bam r.sam").out();
        String input = seed == 1 ? "%r.sam" : "%r.bam";
        caudex(SCREEN + input + " -o %0 -O %1 --singletons %2 --matched %3 --matched2 %4 --json %json")
                .out();
        for (int output = 0; output < expected.size(); output++) {
            assertThat(sorted(fastqOf("cat " + (output == MATCHED ? "3 4" : output))))
                    .isEqualTo(sorted(expected.get(output)));
        }
        assertThat(shell("sed -n '1~4s,/1$,/2,p' 0").out())
                .isEqualTo(shell("sed -n 1~4p 1").out());
        assertThat(shell("sed -n '1~4s,/1$,/2,p' 3").out())
                .startsWith(shell("sed -n 1~4p 4").out());
        List<String> all = sorted(expected.stream().flatMap(List::stream).toList());
        int matched = expected.get(MATCHED).size();
        assertThat(compactJson("json"))
                .contains("\"reads_in\":" + all.size() + ",", "\"reads_matched\":" + matched + ",")
                .contains("\"reads_clean\":" + (all.size() - matched) + ",");
        assertThat(sorted(fastqOf("samtools collate -Ou r.bam tmp | samtools fastq -N -")))
                .isEqualTo(all);
        caudex(SCREEN + input + " -o %clean.bam --matched %matched.sam").out();
        assertThat(sorted(fastqOf("{ samtools fastq -N clean.bam; samtools fastq -N matched.sam; }")))
                .isEqualTo(all);
        caudex("split -n 1500 -o %chunk " + input).out();
        assertThat(sorted(fastqOf("zcat chunk*"))).isEqualTo(all);
        assertThat(shell("for f in chunk*_2*; do zcat ${f/_2/_1}; done | sed -n '1~4s,/1$,/2,p'")
                        .out())
                .isEqualTo(shell("zcat chunk*_2* | sed -n 1~4p").out());
    }

    @Test
    void tagsComeThroughUntouched() {
        Shell.require("samtools");
        String kept = record("r", 4, "ACCGT", "ABCDE") + TAGS + "\n";
        write("r.sam", HEADER + record("r", 16, "ACGGT", "EDCBA") + "\tNM:i:1" + TAGS + "\tMD:Z:5\n");
        shell("samtools view -b -o r.bam r.sam").out();
        for (String input : List.of("%r.sam", "%r.bam")) {
            caudex(SCREEN + input + " -o %out.bam").out();
            caudex(SCREEN + input + " -o %out.sam").out();
            assertThat(shell("samtools view -h out.bam").out()).endsWith(kept).contains("@RG\tID:x\tSM:s\n");
            assertThat(read("out.sam")).endsWith(kept).doesNotContain("@SQ");
            assertThat(caudex(SCREEN + input + " --tags MM,RG,ch").out())
                    .isEqualTo(shell("samtools fastq -T MM,RG,ch r.bam").out());
            assertThat(caudex(SCREEN + input).err()).hasLineCount(1).contains("--tags");
        }
        caudex(SCREEN + "%r.bam --tags all -o %out.fq").out();
        caudex(SCREEN + "%out.fq -o %back.sam").out();
        assertThat(read("back.sam")).endsWith(kept);
    }

    @Test
    void cramKeepsTheTypesOfItsTags() {
        Shell.require("samtools");
        String tagged = record("r", 4, "ACCGT", "ABCDE") + TAGS + "\n";
        write("r.sam", HEADER + tagged + record("s", 4, "A", "I") + "\n" + tagged.replace("250,3", "7,200,9"));
        shell("samtools view -O cram,no_ref=1 -o r.cram r.sam").out();
        caudex(SCREEN + "%r.cram -o %out.sam").out();
        String fields = " | awk -F '\\t' '{ for (i = 1; i <= NF; i++) print NR, $i }' | sort";
        assertThat(shell("samtools view out.sam" + fields).out())
                .isEqualTo(shell("samtools view r.sam" + fields).out());
    }

    @Test
    void namesakesArePairedWithinTheirReadGroups() {
        write(
                "r.sam",
                record("r", 77, VECTOR, "*") + "\tRG:Z:x\n" + record("r", 77, "AA", "*") + "\tRG:Z:y\n"
                        + record("r", 141, "CC", "*") + "\tRG:Z:y\n" + record("r", 141, "GG", "*") + "\tRG:Z:x\n");
        assertThat(caudex(SCREEN + "%r.sam").lines()).contains("AA", "CC").doesNotContain("GG");
    }

    @Test
    void anyPositionIsReadButNotEqualsSigns() {
        write("far.sam", "r\t0\tc\t5000000000\t9\t2M\t*\t0\t0\tAC\tII\n");
        assertThat(caudex(SCREEN + "%far.sam").out()).isEqualTo("@r\nAC\n+\nII\n");
        write("r.sam", record("r", 0, "AC==", "*"));
        caudex(SCREEN + "%r.sam").assertFails(1, "record 1", "'='");
        caudex("locate %v.fa %r.sam").assertFails(1, "'='");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.0", "3.1"})
    void cramGivesTheReadsOfItsSam(String version) {
        Shell.require("samtools");
        writeShuffled(2, 200);
        write("c.fa", ">c\n" + Genomes.random(new Random(3), 5000, "ACGTacgt") + "\n");
        write("other.fa", ">c\n" + Genomes.random(new Random(4), 5000) + "\n");
        caudex(SCREEN + "%r.sam --action mask -o %u.bam").out();
        String cram = " -O cram,version=" + version;
        shell("cp c.fa gone.fa && samtools sort r.sam | samtools view -T gone.fa -o r.cram" + cram
                        + " && rm gone.fa && samtools view -o u.cram u.bam" + cram)
                .out();
        Outcome outcome = caudex(SCREEN + "%r.cram --cram-reference %c.fa");
        assertThat(sorted(outcome.lines()))
                .isEqualTo(sorted(caudex(SCREEN + "%r.sam").lines()));
        assertThat(caudex(SCREEN + "%u.cram").out())
                .isEqualTo(caudex(SCREEN + "%u.bam").out());
        caudex(SCREEN + "%r.cram -o %out").assertFails(1, "needs its reference", "--cram-reference");
        caudex(SCREEN + "%r.cram -o %out --cram-reference %other.fa").assertFails(1, "other bases");
        caudex(SCREEN + "%r.cram -o %out --cram-reference %v.fa").assertFails(1, "no record 'c'");
        byte[] whole = bytes("u.cram");
        write("cut.cram", Arrays.copyOf(whole, whole.length - 38));
        caudex(SCREEN + "%cut.cram -o %out").assertFails(1, "truncated");
    }
}
