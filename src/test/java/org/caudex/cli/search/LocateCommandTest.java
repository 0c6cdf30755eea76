package org.caudex.cli.search;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Genomes;
import org.caudex.testing.Outcome;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocateCommandTest extends CommandTest {
    @Test
    void workedExamples() {
        assertThat(caudex("locate -s ACGACGACGA -p ACGA").lines())
                .containsExactly("s1\t0\t4\tACGA\t0\t+", "s1\t3\t7\tACGA\t0\t+", "s1\t6\t10\tACGA\t0\t+");
        assertThat(caudex("locate -s TGAATTCT -p GAATTC").lines())
                .containsExactly("s1\t1\t7\tGAATTC\t0\t+", "s1\t1\t7\tGAATTC\t0\t-");
        assertThat(caudex("locate --alphabet text -s prestolonaslednikovica -p lednik")
                        .lines())
                .containsExactly("s1\t11\t17\tlednik\t0\t+");
        assertThat(caudex("locate --alphabet text -s awyawxawxz -p aw").lines())
                .map(line -> line.split("\t")[1])
                .containsExactly("0", "3", "6");
    }

    /** The queries fill many batches, and the rows of the last one are more than a thread holds. */
    @ParameterizedTest
    @ValueSource(strings = {"bed", "sam"})
    void neitherThreadsNorAnIndexChangeTheOutput(String format) {
        Random random = new Random(1);
        String genome = Genomes.random(random, 20_000);
        write("g.fa", ">g\n" + genome + "N" + "A".repeat(30_000) + "\n");
        StringBuilder queries = new StringBuilder();
        for (int i = 0; i < 19_000; i++) {
            queries.append(">q" + (i == 18_000 ? 7 : i) + "\n" + genome.substring(i, i + 40) + "\n");
        }
        write("q.fa", queries + ">" + "n".repeat(200) + "\n" + "A".repeat(40) + "\n");
        caudex("index %g.fa -o %g.cdx");
        Outcome alone = caudex("locate %g.fa %q.fa -t 1 --format " + format);
        Outcome together = caudex("locate %g.cdx %q.fa -t 5 --format " + format);
        assertThat(alone.lines().stream().filter(line -> !line.startsWith("@")).count())
                .isEqualTo(19_000 + 30_000 - 39);
        assertThat(together.out().equals(alone.out())).isTrue();
        assertThat(together.err())
                .containsOnlyOnce("'q7' has the same name")
                .contains("19,001 of 19,001 queries found, at 48,961 places");
    }

    @Test
    void irregularFastaAmongRegularGivesTheSameHitsAndAFaultItsPlace() {
        Random random = new Random(2);
        String genome = Genomes.random(random, 5000);
        write("g.fa", ">g\n" + genome + "\n");
        List<String> layouts = List.of(">%s\r\n%s%s\r\n", "> %s \n%s%s\n\n", ">%s\n%s\n%s\n", ">%s\n%s%s \n");
        StringBuilder queries = new StringBuilder();
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 4900; i++) {
            String layout = random.nextInt(20) == 0 ? layouts.get(random.nextInt(4)) : ">%s\n%s%s\n";
            queries.append(layout.formatted("q" + i, genome.substring(i, i + 20), genome.substring(i + 20, i + 40)));
            expected.add("g\t" + i + "\t" + (i + 40) + "\tq" + i + "\t0\t+");
        }
        write("q.fa", queries.toString());
        assertThat(caudex("locate %g.fa %q.fa").lines()).isEqualTo(expected);
        write("q.fa", queries + ">bad\nAC!T\n>last\nACGT\n");
        long line = queries.chars().filter(letter -> letter == '\n').count() + 2;
        caudex("locate %g.fa %q.fa -o %out.bed").assertFails(1, "line " + line + ", record 4901");
    }

    @Test
    void theSummaryCountsOnlyListedHits() {
        assertThat(caudex("locate -s ACGACGACGA -p ACGA --max-hits 2").err()).contains("found, listed at 2 places");
    }

    @Test
    void textIsAnyBytesAndItsQueriesAreLines() {
        write("poem", "to be\nor not To be\0\377 to be");
        assertThat(caudex("to be\r\n".getBytes(StandardCharsets.UTF_8), "locate --alphabet text %poem - --count")
                        .rows())
                .containsExactly("to be\t2\t1");
    }

    @Test
    void theTableShowsWhatMatchedAcrossTheOrigin() {
        assertThat(caudex("locate -s GTTTTTTTAC -p AYGT --degenerate --circular --format tsv")
                        .rows())
                .containsExactly("s1\t8\t12\tAYGT\t0\t+\tACGT", "s1\t8\t12\tAYGT\t0\t-\tACGT");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p 1\tGGGCGGCGACCT\np2\tcgcgggttttcg\n",
                "\357\273\277Name,Sequence\r\np 1,GGGCGGCGACCT\r\n,\r\n\"p2\",\"CGCGGGTTTTCG\"",
                "sep=;\nPrimer name;Tm;Sequence (5'-3')\np 1;58,5;5'-GGG CGG CGA CCT-3'\np2;60;CGCGGGTTTTCG\302\240\n",
                "Order of May\n\n# lambda\nsequence,id\nGGGCGGCGACCT,p 1\nCGCGGGTTTTCG,p2\n",
                "\377\376p\0"
                        + " \0001\0,\0G\0G\0G\0C\0G\0G\0C\0G\0A\0C\0C\0T\0\n\0p\0002\0,\0C\0G\0C"
                        + "\0G\0G\0G\0T\0T\0T\0T\0C\0G\0"
            })
    void primerListsAreReadAsSpreadsheetsSaveThem(String list) {
        write("primers", list);
        assertThat(caudex("locate " + LAMBDA + " %primers").lines())
                .containsExactly("NC_001416.1\t0\t12\tp 1\t0\t+", "NC_001416.1\t12\t24\tp2\t0\t+");
    }

    @Test
    void bareSequencesNameThemselvesAndTypingErrorsAreNotSkipped() {
        write("list", "GGGCGGCGACCT\n\nAAAAAAAAAAAAAAA\n");
        assertThat(caudex("locate " + LAMBDA + " %list --count").rows())
                .containsExactly("GGGCGGCGACCT\t1\t1", "AAAAAAAAAAAAAAA\t0\t0");
        write("list", "p1,GGGCGGCGAC0T\np2,ACGT\n");
        caudex("locate " + LAMBDA + " %list").assertFails(1, "line 1", "GGGCGGCGAC0T");
        write("list", "name,sequence\np1,to be ordered\np2,ACGT\n");
        caudex("locate " + LAMBDA + " %list").assertFails(1, "line 2");
        write("list", "Dear reader\nhello\n");
        caudex("locate " + LAMBDA + " %list").assertFails(1, "nor a list");
        write("list", "name,sequence\n");
        assertThat(caudex("locate " + LAMBDA + " %list").out()).isEmpty();
    }

    @Test
    void adviceNamesTheOptionThatHelps() {
        assertThat(caudex("locate -q " + LAMBDA + " -p GGGCRGCGACCT -p NNNN").err())
                .hasLineCount(1)
                .contains("--degenerate");
        assertThat(caudex("locate -q " + LAMBDA + " " + READS_1).err()).isEmpty();
        caudex("locate -s MKVLAAGIVGLLLAQPEFS -p MKV").assertFails(1, "--alphabet protein");
        caudex("locate " + LAMBDA + " --count --records -m 4").assertFails(2, "QUERIES", "0 to 3", "only one");
    }

    @Test
    void readsMayBeTheReferenceEvenWithRepeatedNames() {
        write("reads.fq", "@x\nACGTT\n+\nIIIII\n@x\nGGACG\n+\nIIIII\n");
        caudex("index %reads.fq -o %reads.cdx").out();
        for (String reference : List.of("%reads.fq", "%reads.cdx")) {
            assertThat(caudex("locate " + reference + " -p GACG").lines()).containsExactly("x\t1\t5\tGACG\t0\t+");
        }
    }

    @Test
    void samHasFlagsTagsUnmappedReadsAndLegalNames() throws IOException {
        write("r.fa", ">empty\n>a,b\nAACCGTTTACGGAT\n");
        write("q.fq", "@q@1\nAUCCG\n+\nABCDE\n@q2\nGGGGG\n+\nIIIII\n");
        List<String> lines = caudex("locate %r.fa %q.fq -m 1 --format sam").lines();
        assertThat(lines)
                .contains("@SQ\tSN:a%2Cb\tLN:14")
                .endsWith(
                        "q%401\t256\ta%2Cb\t1\t255\t5M\t*\t0\t0\tATCCG\tABCDE\tNH:i:2\tNM:i:1",
                        "q%401\t16\ta%2Cb\t10\t255\t5M\t*\t0\t0\tCGGAT\tEDCBA\tNH:i:2\tNM:i:0",
                        "q2\t4\t*\t0\t0\t*\t*\t0\t0\tGGGGG\tIIIII");
        caudex("locate %r.fa %q.fq -m 1 -o %x.bam").out();
        try (SamReader bam = SamReaderFactory.makeDefault().open(folder.resolve("x.bam"))) {
            assertThat(bam.iterator().stream().map(read -> read.getSAMString().strip()))
                    .isEqualTo(lines.subList(lines.size() - 3, lines.size()));
        }
    }

    @Test
    void theBytesDependOnNeitherThreadsNorAnIndex() {
        caudex("index " + G27 + " -o %r.cdx").out();
        String rest = " " + READS_1 + " -p A -p ACG -m 0";
        String expected = caudex("locate " + G27 + rest + " -t 1").out();
        assertThat(expected.lines().count()).isGreaterThan(270_000);
        assertThat(caudex("locate %r.cdx" + rest + " -t 7").out().equals(expected))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void findsWhatBowtieFinds(int mismatches) {
        Shell.require("bowtie", "seqkit");
        List<String> theirs = shell("seqkit subseq -r 1:24 $DATA/reads_1.fq >q.fq && bowtie-build -q"
                        + " $DATA/hpylori_sjm180.fa ref >&2 &&"
                        + " bowtie -a -v " + mismatches
                        + " -x ref q.fq | awk -F'\\t' -v OFS='\\t' '{print $3, $4, $4 + 24, $1,"
                        + " gsub(/>/, \"\", $8), $2}'")
                .lines();
        assertThat(caudex("locate " + SJM180 + " %q.fq -m " + mismatches).lines().stream()
                        .sorted()
                        .toList())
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
