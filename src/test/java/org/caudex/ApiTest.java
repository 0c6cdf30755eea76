package org.caudex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Future;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.caudex.GenomeIndex.Place;
import org.caudex.concurrent.Background;
import org.caudex.testing.Genomes;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
    private static final Path G27 = Path.of("test-data/hpylori_g27.fa");

    @TempDir
    Path folder;

    @Test
    void theExamplesOfTheManualPrintWhatItShows() throws IOException {
        List<MatchResult> examples = Pattern.compile("```java\n(.*?)```\n\n```text\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs/api.md")))
                .results()
                .toList();
        assertThat(examples).hasSize(3);
        for (MatchResult example : examples) {
            Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));
            String command = "'%s/bin/java' -cp '%s' '%s'"
                    .formatted(System.getProperty("java.home"), System.getProperty("java.class.path"), source);
            assertThat(Shell.run(Shell.ROOT, command).out()).isEqualTo(example.group(2));
        }
    }

    private static List<Object> allJobs(GenomeIndex index) {
        List<Object> results = new ArrayList<>();
        index.compare(Path.of("test-data/hpylori_sjm180.fa"), GenomeIndex.Mode.STRICT_MUM, 20, results::add);
        index.screen(Path.of("test-data/reads_1.fq"), 31, results::add);
        index.locate(List.of("GAATTC", "ACGTRYACGT"), 1, results::add);
        index.repeats(20, 100, results::add);
        GenomeAlignment aligned = index.align(Path.of("test-data/hpylori_sjm180.fa"));
        results.addAll(List.of(aligned.alignments(), aligned.events(), aligned.figures()));
        aligned.variants(results::add);
        return results;
    }

    @Test
    void manyThreadsShareOneIndexAndGetWhatItsFileGives() {
        List<Object> expected = allJobs(
                GenomeIndex.build(List.of(G27), folder.resolve("g27.cdx")).withThreads(1));
        GenomeIndex shared = GenomeIndex.open(G27);
        List<Future<List<Object>>> runs = IntStream.range(0, 4)
                .mapToObj(i -> Background.start(() -> allJobs(shared)))
                .toList();
        assertThat(expected).hasSizeGreaterThan(7000);
        runs.forEach(run -> assertThat(Background.await(run).equals(expected)).isTrue());
    }

    @Test
    void anAlignmentGivesItsPlacesOnTheForwardStrand() throws IOException {
        Random random = new Random(1);
        String left = Genomes.random(random, 1000) + "A" + Genomes.random(random, 998) + "C";
        String lost = "A" + Genomes.random(random, 498) + "A";
        String right = "C" + Genomes.random(random, 999);
        String query = Genomes.reverseComplement(left.substring(0, 1000) + "G" + left.substring(1001) + right);
        GenomeAlignment aligned = GenomeIndex.open(
                        Files.writeString(folder.resolve("r"), ">r1\nAC\n>r2\n" + left + lost + right))
                .align(Files.writeString(folder.resolve("q"), ">q\n" + query), GenomeAlignment.Keep.ALL, 0.9, 200);
        List<Object> results = new ArrayList<>(aligned.events());
        aligned.variants(results::add);
        aligned.callable(results::add);
        assertThat(results)
                .containsExactly(
                        new GenomeAlignment.Event(
                                GenomeAlignment.Kind.DELETION,
                                500,
                                new Place("r2", 2000, 2500),
                                new Place("q", 1000, 1000)),
                        new GenomeAlignment.Variant(
                                new Place("r2", 1000, 1001), "A", new Place("q", 1999, 2000), "G", true, false),
                        new Place("r2", 0, 2000),
                        new Place("r2", 2500, 3500));
        assertThat(aligned.alignments())
                .extracting(GenomeAlignment.Alignment::cigar)
                .containsExactly("1000=", "1000=1X999=");
        assertThat(aligned.figures().reference()).isEqualTo(new GenomeAlignment.Coverage(3502, 3000, List.of("r1")));
    }

    @Test
    void reverseMatchesAreGivenOnTheForwardStrand() throws IOException {
        GenomeIndex index =
                GenomeIndex.open(Files.writeString(folder.resolve("r"), ">r1\nAC\n>r2\nGGGGATCGATTACAGGCT\n"));
        Path query = Files.writeString(folder.resolve("q"), ">q\nTTAGCCTGTAATCG\n");
        GenomeIndex.Match expected =
                new GenomeIndex.Match(new GenomeIndex.Place("r2", 6, 18), new GenomeIndex.Place("q", 2, 14), true);
        List<Object> results = new ArrayList<>();
        index.compare(query, GenomeIndex.Mode.MEM, 10, results::add);
        index.screen(query, 10, results::add);
        assertThat(results).containsExactly(expected, new GenomeIndex.ScreenedRead("q", true, List.of(expected)));
        assertThatThrownBy(() -> GenomeIndex.build(List.of(query), query)).isInstanceOf(CaudexException.class);
    }
}
