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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
        caudex("index %g.fa -o %g.cdx").out();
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
            })
    void primerListsAreReadAsSpreadsheetsSaveThem(String list) {
        write("primers", list);
        assertThat(caudex("locate " + LAMBDA + " %primers").lines())
                .containsExactly("NC_001416.1\t0\t12\tp 1\t0\t+", "NC_001416.1\t12\t24\tp2\t0\t+");
    }

    @Test
    void aPrimerListMayBeInUtf16() {
        write("primers", "\uFEFFp 1,GGGCGGCGACCT\np2,CGCGGGTTTTCG".getBytes(StandardCharsets.UTF_16LE));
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
    void queriesWithVeryManyHitsGiveTheSameBytesOnAnyThreadsAndFromAnIndex() {
        caudex("index " + G27 + " -o %r.cdx").out();
        String rest = " " + READS_1 + " -p A -p ACG -m 0";
        String expected = caudex("locate " + G27 + rest + " -t 1").out();
        assertThat(expected.lines().count()).isGreaterThan(270_000);
        assertThat(caudex("locate %r.cdx" + rest + " -t 7").out().equals(expected))
                .isTrue();
    }
}
