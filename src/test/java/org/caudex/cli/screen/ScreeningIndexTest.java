package org.caudex.cli.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.testing.Genomes.reverseComplement;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Genomes;
import org.caudex.testing.Outcome;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

/** Screening through sets of l-mers gives what the suffix array gives, which other tests hold to brute force. */
class ScreeningIndexTest extends CommandTest {
    private static final String FORMAT_2 = "test-data/format-2.cdx";
    private static final List<String> OPTIONS = List.of(
            "", "--action mask", "--action trim", "--action split", "--min-covered 0.6", "--interleaved --action mask");

    private final Random random = new Random(3);
    private final String genome = Genomes.random(random, 3000);

    /** Two files whose records share repeats, and reads of both strands with errors and N. */
    private void writeSample(Random source, int readCount) {
        String repeat = Genomes.random(source, 90);
        List<String> records = new ArrayList<>();
        for (int record = 0; record < 6; record++) {
            records.add(Genomes.random(source, 200) + repeat.substring(source.nextInt(50)) + "N"
                    + "AC".repeat(source.nextInt(80)) + Genomes.random(source, 100));
        }
        write("a.fa", Genomes.fasta("a", records.subList(0, 4)));
        write("b.fa", Genomes.fasta("b", records.subList(4, 6)));
        String all = String.join("", records) + Genomes.random(source, 1000);
        StringBuilder reads = new StringBuilder();
        for (int read = 0; read < readCount; read++) {
            int from = source.nextInt(all.length() - 150);
            char[] bases = all.substring(from, from + 20 + source.nextInt(130)).toCharArray();
            for (int error = source.nextInt(4); error > 0; error--) {
                bases[source.nextInt(bases.length)] = "ACGTN".charAt(source.nextInt(5));
            }
            String strand = source.nextBoolean() ? new String(bases) : reverseComplement(new String(bases));
            reads.append(">r").append(read / 2).append('\n').append(strand).append('\n');
        }
        write("r.fa", reads.toString());
    }

    @Test
    void everyActionGivesTheBytesOfTheSequenceFiles() {
        Seeds.forEach(10, source -> {
            writeSample(source, 200);
            int length = 15 + source.nextInt(30);
            caudex("index %a.fa %b.fa -o %h.cdx --for-screening -l " + length).out();
            for (String options : OPTIONS) {
                String rest = " -U %r.fa --matched %m.fa " + options;
                rest = options.contains("interleaved") ? rest.replace("-U ", "") : rest;
                String clean = caudex("screen -c %a.fa -c %b.fa --hits %hits.bed -l " + length + rest)
                        .out();
                String matched = read("m.fa");
                assertThat(caudex("screen -c %h.cdx" + rest).out()).isNotEmpty().isEqualTo(clean);
                assertThat(read("m.fa")).isNotEmpty().isEqualTo(matched);
            }
        });
    }

    @Test
    void setsWithAndWithoutAFilterGiveTheReadsAndCountsOfASuffixArray() {
        Seeds.forEach(4, source -> {
            // With several batches, a full index gives way to the set in the middle of the run.
            writeSample(source, 8000);
            caudex("index %a.fa -o %a.cdx").out();
            for (String sought :
                    List.of("-c %a.fa -c %b.fa", "-c %a.cdx -c %b.fa", "-c %a.fa -c %b.fa --count-by file")) {
                String line = "screen -t 2 -U %r.fa --json %s.json -l " + (21 + source.nextInt(20)) + " " + sought + " "
                        + OPTIONS.get(source.nextInt(OPTIONS.size() - 1));
                // Only a suffix array knows whole hits.
                String clean = caudex(line + " --hits %hits.bed").out();
                String json = read("s.json");
                assertThat(caudex(line).out()).isEqualTo(clean);
                assertThat(read("s.json")).isEqualTo(json);
                assertThat(withZeroFor("caudex.lmerSetBases", () -> caudex(line))
                                .out())
                        .isEqualTo(clean);
                assertThat(read("s.json")).contains("unique_reads").isEqualTo(json);
            }
        });
    }

    @Test
    void hitsAreCoveredStretchesAndFilesAreCountedWhole() {
        write("a.fa", Genomes.fasta("a", List.of(genome.substring(0, 100), genome.substring(80, 200))));
        write("v.fa", Genomes.fasta("v", List.of(genome.substring(1000, 1100), genome.substring(2000, 2100))));
        write(
                "r.fa",
                ">x\nN" + genome.substring(50, 150) + "N" + genome.substring(1000, 1040) + "\n>y\n"
                        + genome.substring(2000, 2050) + "\n");
        caudex("index %a.fa -o %host.cdx --for-screening").out();
        assertThat(caudex("screen -c %host.cdx %r.fa -o %c.fa --hits -").lines())
                .containsExactly("x\t1\t101\thost\t100\t.\t.\t.\t" + folder + "/host.cdx");
        caudex("screen -c %host.cdx -c %v.fa %r.fa --count-by file --json %s.json")
                .out();
        assertThat(compactJson("s.json"))
                .contains(
                        "\"count_by\":\"file\"",
                        "\"record\":0,\"name\":\"v\",\"description\":\"\",\"reads\":2,\"unique_reads\":1",
                        "\"record\":0,\"name\":\"host\",\"description\":\"\",\"reads\":1,\"unique_reads\":0");
    }

    @Test
    void exceptedFilesAreSparedAndCopiesCostNothing() {
        write("host.fa", ">h\n" + genome + "\n");
        write("copy.fa", ">h\n" + reverseComplement(genome) + "\n");
        write("virus.fa", ">v\n" + genome.substring(1000, 1200) + "\n");
        write("r.fa", ">virus\n" + genome.substring(1020, 1170) + "\n>host\n" + genome.substring(1100, 1250) + "\n");
        caudex("index %host.fa %copy.fa -o %h.cdx --for-screening --except %virus.fa")
                .out();
        assertThat(caudex("screen -c %h.cdx %r.fa").lines()).hasSize(2).startsWith(">virus");
        assertThat(caudex("info --verify %h.cdx").lines())
                .contains("format_version\t2", "min_length\t31", "acgt_bases\t6000", "stored_bases\t2860", "pieces\t2");
        Outcome empty = caudex("index %virus.fa -o %h.cdx --for-screening --except %host.fa");
        assertThat(empty.err()).contains("warning", "no read will match");
        assertThat(caudex("screen -c %h.cdx %r.fa").lines()).hasSize(4);
    }

    @Test
    void theBytesDependOnNeitherThreadsNorTheFormOfTheInput() {
        caudex("index " + G27 + " -o %full.cdx").out();
        assertThat(caudex("index %full.cdx -o - --for-screening -t 1").bytes())
                .hasSizeGreaterThan(400_000)
                .isEqualTo(caudex("index " + G27 + " -o - --for-screening -t 7").bytes());
    }

    @Test
    void whatItCannotAnswerIsRefused() {
        String screen = "screen -c " + FORMAT_2 + " " + READS_1;
        caudex(screen + " -l 31").assertFails(2, "for -l 25", "leave -l out");
        caudex(screen + " --target " + G27).assertFails(2, "--except");
        caudex(screen + " --skip-low-complexity").assertFails(2, "whole hits");
        for (String line :
                List.of("locate @ -p ACGT", "repeats @", "align @ " + G27, "compare " + G27 + " @", "index @ -o %x")) {
            caudex(line.replace("@", FORMAT_2)).assertFails(1, "serves only as a -c of screen");
        }
        caudex("index " + G27 + " -o %x --for-screening -l 14").assertFails(2, "at least 15");
        caudex("index " + G27 + " -o %x --except " + LAMBDA).assertFails(2, "need --for-screening");
        caudex("index " + G27 + " -o %x --for-screening --max-memory 1m").assertFails(1, "needs --max-memory");
        assertThat(files()).isEmpty();
    }

    @Test
    void aLargeFastaStartsWithItsCost() {
        Outcome outcome = withZeroFor("caudex.largeFastaBases", () -> caudex("screen -c " + G27 + " " + READS_1));
        assertThat(outcome.err().lines().findFirst().orElseThrow())
                .contains(" s and ", "caudex index " + G27 + " -o hpylori_g27.cdx --for-screening -l 31");
    }

    @Test
    void theAdviceForALargeFastaHasTheLengthOfAScreeningIndex() {
        String screen = "screen -c " + G27 + " -c " + FORMAT_2 + " " + READS_1;
        assertThat(withZeroFor("caudex.largeFastaBases", () -> caudex(screen)).err())
                .contains("--for-screening -l 25");
    }

    @Test
    void theReleasedFormatOpensAndItsDamageIsNoticed() throws IOException {
        String masking = " test-data/format-2.fa --action mask";
        assertThat(caudex("info " + FORMAT_2).lines()).doesNotContain("lmer_entries\t0");
        assertThat(caudex("screen -c " + FORMAT_2 + masking).out())
                .contains("NNNNNNNN")
                .isEqualTo(caudex("screen -l 25 -c test-data/format-2.fa" + masking)
                        .out());
        byte[] whole = Files.readAllBytes(Path.of(FORMAT_2));
        for (int at = 0; at < whole.length; at += at < 260 ? 3 : 397) {
            byte[] damaged = whole.clone();
            damaged[at] ^= (byte) (1 << at % 8);
            write("x.cdx", damaged);
            caudex("screen -c %x.cdx " + READS_1).assertFails(1, "corrupt");
        }
        write("x.cdx", Arrays.copyOf(whole, whole.length - 1));
        caudex("info %x.cdx").assertFails(1, "truncated");
    }
}
