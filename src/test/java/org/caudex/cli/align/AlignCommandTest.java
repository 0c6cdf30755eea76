package org.caudex.cli.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Genomes;
import org.caudex.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlignCommandTest extends CommandTest {
    private static final String SIDE_OUTPUTS =
            " --vcf %out.vcf.gz --events %out.events --callable %out.callable --json %out.json"
                    + " --plot %out.svg --html %out.html --multiqc %out";

    private final Random random = new Random(10);

    private static String withoutTime(String summary) {
        return summary.replaceFirst("\\(\\d+\\.\\d\\d s\\)", "");
    }

    @Test
    void theSummaryAndTheJsonTellWhatWasPlanted() {
        String left = Genomes.random(random, 30_000);
        String right = Genomes.random(random, 30_000);
        write("r.fa", ">chr\n" + left + "A" + right + "\n>plasmid\n" + Genomes.random(random, 999) + "\n");
        write("strain.fa", ">c1\n" + left + "C" + right + "\n" + Genomes.fasta("x", List.of("A", "C", "", "NN")));
        assertThat(withoutTime(caudex("align %r.fa %strain.fa --json %out.json").err()))
                .isEqualTo("""
                        caudex align: 99.998% identity in 1 one-to-one alignment\s
                          reference  98.36% aligned, 60,001 of 61,000 bases; 1 of 2 records did not align: plasmid
                          query      99.99% aligned, 60,001 of 60,005 bases; 4 of 5 records did not align
                          variants   1 SNP, 0 insertions, 0 deletions
                          events     none of 50 bases or more
                        """);
        assertThat(compactJson("out.json"))
                .contains(
                        "\"sample\":\"strain\"",
                        "\"settings\":{\"keep\":\"best\",\"min_identity\":0.7,\"min_alignment\":100}",
                        "\"identity\":" + 60_000 / 60_001.0,
                        "\"snps\":1,\"insertions\":0,\"deletions\":0,\"replacements\":0,\"events\":{\"insertion\":0,",
                        "\"length\":61000,\"bases_aligned\":60001",
                        "\"unaligned_records\":[\"plasmid\"]",
                        "\"unaligned_records\":[\"x0\",\"x1\",\"x2\",\"x3\"]");
        assertThat(caudex("align %r.fa %strain.fa -q").err()).isEmpty();
    }

    @Test
    void keepChoosesTheAlignmentsAndLeavesTheFigures() {
        String twiceInReference = Genomes.random(random, 500);
        String twiceInQuery = Genomes.random(random, 700);
        write("r.fa", Genomes.fasta("r", List.of(twiceInReference, twiceInReference, twiceInQuery)));
        write("q.fa", Genomes.fasta("q", List.of(twiceInReference, twiceInQuery, twiceInQuery)));
        Map.of("one-to-one", 2, "best", 3, "all", 4).forEach((keep, count) -> {
            Outcome outcome = caudex("align %r.fa %q.fa --keep " + keep);
            assertThat(outcome.lines()).hasSize(count);
            assertThat(outcome.err()).contains("100.00% identity in 2 one-to-one alignments", "1,200 of 1,700");
        });
        assertThat(caudex("align %r.fa %q.fa --min-alignment 501").lines()).hasSize(2);
    }

    @Test
    void minIdentityDropsWeakerAlignments() {
        String align = "align " + G27 + " " + SJM180 + " --min-identity ";
        assertThat(PafLine.all(caudex(align + "0.7").lines()))
                .anyMatch(line -> line.number(10) < 0.95 * line.number(11));
        assertThat(PafLine.all(caudex(align + "0.95").lines()))
                .isNotEmpty()
                .allMatch(line -> line.number(10) >= 0.95 * line.number(11));
    }

    @ParameterizedTest
    @ValueSource(strings = {"paf", "delta", "sam", "bam", "tsv"})
    void neitherThreadsNorAnIndexChangeAByte(String format) throws IOException {
        DraftPair pair = DraftPair.of(random);
        write("r", Files.readString(Path.of(G27)) + pair.referenceFasta());
        write("q", Files.readString(Path.of(SJM180)) + pair.queryFasta());
        // The side outputs do not depend on the format, so one format takes them all.
        String sideOutputs = format.equals("paf") ? SIDE_OUTPUTS : "";
        String align = "align %r %q --keep all -o %out." + format + sideOutputs + " -t ";
        Map<String, String> expected = outputsOf(align + 1);
        assertThat(expected.values())
                .hasSizeGreaterThan(sideOutputs.isEmpty() ? 1 : 5)
                .allMatch(content -> content.length() > 50);
        assertThat(outputsOf(align + 2)).isEqualTo(expected);
        assertThat(outputsOf(align + 7)).isEqualTo(expected);
        for (String genome : List.of("r", "q")) {
            // An index takes the name of its file, since delta and the reports show that name.
            write(genome, caudex("index %" + genome + " -o -").bytes());
            assertThat(outputsOf(align + 2)).isEqualTo(expected);
        }
    }

    private Map<String, String> outputsOf(String command) {
        Outcome outcome = caudex(command);
        assertThat(outcome.out()).isEmpty();
        // Only a delta file that names an index draws this warning.
        String summary = withoutTime(outcome.err()).replaceAll("caudex: warning: line 1 of the delta.*\n", "");
        Map<String, String> outputs = new TreeMap<>(Map.of("summary", summary));
        files().stream().filter(name -> name.startsWith("out")).forEach(name -> outputs.put(name, read(name)));
        return outputs;
    }

    @ParameterizedTest
    @CsvSource({"paf,0", "tsv,1", "delta,2", "sam,5"})
    void unrelatedGenomesGiveEmptyOutputsAndSaySo(String format, int lines) {
        write("q.fa", ">stranger\n" + Genomes.random(random, 20_000) + "\n");
        Outcome outcome = caudex("align " + LAMBDA + " %q.fa --format " + format + SIDE_OUTPUTS);
        assertThat(outcome.lines()).hasSize(lines);
        assertThat(outcome.err().lines()).singleElement().asString().contains("nothing in common");
        assertThat(read("out.events") + read("out.callable")).doesNotContainPattern("(?m)^[^#]");
        assertThat(compactJson("out.json")).contains("\"identity\":0.0,", "\"unaligned_records\":[\"stranger\"]");
    }

    @ParameterizedTest
    @CsvSource({"'>a|ACGT|>a again|ACGT',same name", ">p|MKVLAAGIVGLLLAQPEFS,protein", "'',no bases"})
    void aGenomeThatCannotBeUsedLeavesNoOutput(String content, String phrase) {
        write("bad.fa", content.replace('|', '\n'));
        for (String genomes : List.of(LAMBDA + " %bad.fa", "%bad.fa " + LAMBDA)) {
            caudex("align " + genomes + " -o %out.bam" + SIDE_OUTPUTS).assertFails(1, "bad.fa", phrase);
            assertThat(files()).containsExactly("bad.fa");
        }
    }

    @Test
    void aNameTooLongForSamLeavesNoOutput() {
        write("q.fa", ">" + "n".repeat(255) + "\nACGT\n");
        caudex("align " + LAMBDA + " %q.fa -o %out.sam" + SIDE_OUTPUTS).assertFails(1, "254 letters");
        assertThat(files()).containsExactly("q.fa");
    }

    @ParameterizedTest
    @CsvSource({
        "--min-identity 95,from 0 to 1",
        "--min-identity NaN,from 0 to 1",
        "--min-alignment 0,at least 1",
        "--keep some,one-to-one",
        "--format axt,delta",
        "--sample a\tb,--sample",
        "-o %out.vcf.gz,--vcf",
        "-o %out --json %out,out",
        "--vcf -,standard output",
        "second.fa third.fa,third.fa"
    })
    void badOptionsAreRefusedBeforeAnyWork(String options, String phrase) {
        caudex("align " + LAMBDA + " " + LAMBDA + " " + options).assertFails(2, phrase);
        assertThat(files()).isEmpty();
    }
}
