package org.caudex.cli.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.caudex.GenomeIdentity;
import org.caudex.report.HeatMap;
import org.caudex.report.PageTest;
import org.caudex.testing.Genomes;
import org.caudex.testing.Mutations;
import org.caudex.testing.Seeds;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AniCommandTest extends PageTest {
    private static final String HEADER = "first\tsecond\tidentity\tfirst_aligned\tsecond_aligned";

    private final Random random = new Random(1);
    private final String dna = Genomes.random(random, 10_000);

    /** Genome b is a with 100 SNPs and a plasmid, and c is unrelated. */
    @BeforeEach
    void writeGenomes() {
        write("a.fa", ">r\n" + dna + "\n");
        write("b.fna", Genomes.fasta("r", List.of(Mutations.withSnpEvery(100, dna), Genomes.random(random, 2500))));
        write("c.fa", ">r\n" + Genomes.random(random, 8000) + "\n");
    }

    @Test
    void plantedValuesComeBack() {
        assertThat(caudex("ani %a.fa %b.fna %c.fa --matrix %m").lines())
                .containsExactly(
                        HEADER,
                        "a\tb\t0.990000\t1.000000\t0.800000",
                        "a\tc\t.\t0.000000\t0.000000",
                        "b\tc\t.\t0.000000\t0.000000");
        assertThat(read("m").lines())
                .containsExactly(
                        "genome\ta\tb\tc", "a\t1.000000\t0.990000\t.", "b\t0.990000\t1.000000\t.", "c\t.\t.\t1.000000");
    }

    @Test
    void aLongGapLowersTheAlignedFractionOnly() {
        write("d.fa", ">r\n" + dna.substring(0, 5000) + dna.substring(5100) + "\n");
        assertThat(caudex("ani %a.fa %d.fa").lines()).endsWith("a\td\t1.000000\t0.990000\t1.000000");
    }

    private void writeGenome(String name, String bases) {
        write(name + ".fa", ">r\n" + bases + "\n");
    }

    private List<String> pairsOf(String command) {
        return caudex(command).lines().stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(fields -> fields[0] + " " + fields[1])
                .toList();
    }

    @Test
    void otherLettersAreNoDifferences() {
        Seeds.forEach(5, seeded -> {
            char[] letters = dna.toCharArray();
            seeded.ints(30, 0, letters.length).forEach(at -> letters[at] = "NRY".charAt(seeded.nextInt(3)));
            String unsure = new String(letters);
            writeGenome("unsure", unsure);
            writeGenome("copy", unsure);
            writeGenome("flipped", Genomes.reverseComplement(unsure));
            writeGenome("shorter", dna.substring(500));
            writeGenome("padded", dna.substring(0, 4000) + "NNN" + dna.substring(4000));
            assertThat(caudex("ani %a.fa %unsure.fa %copy.fa %flipped.fa %shorter.fa %padded.fa").lines().stream()
                            .skip(1))
                    .hasSize(15)
                    .allSatisfy(
                            line -> assertThat(line.split("\t", -1)[2]).as(line).isEqualTo("1.000000"));
        });
    }

    /** 100 SNPs in 9,995 columns remain. */
    @Test
    void otherLettersAreNoMatchesAndStillAlign() {
        String changed = Mutations.withSnpEvery(100, dna);
        writeGenome(
                "d", Genomes.reverseComplement(changed.substring(0, 3020) + "N".repeat(5) + changed.substring(3025)));
        assertThat(caudex("ani %a.fa %d.fa").lines()).endsWith("a\td\t0.989994\t1.000000\t1.000000");
    }

    @Test
    void oneSharedGeneIsNoIdentityInTheMatrixOrOnThePage() {
        writeGenome("gene", dna.substring(0, 500) + Genomes.random(random, 9000));
        String command = "ani %a.fa %gene.fa --matrix %m --html %page.html";
        assertThat(caudex(command).lines().get(1)).startsWith("a\tgene\t1.000000");
        assertThat(read("m")).contains("a\t1.000000\t.\n");
        assertThat(read("page.html")).contains("under 10% of each aligns");
        caudex(command + " --min-aligned 0.025").out();
        assertThat(read("m")).contains("a\t1.000000\t1.000000\n");
        assertThat(read("page.html")).contains("under 2.5% of each aligns");
    }

    @Test
    void topListsTheClosestFirst() {
        writeGenome("near", Mutations.drifted(random, dna, 0.005));
        writeGenome("next", Mutations.drifted(random, dna, 0.03));
        writeGenome("far", Mutations.drifted(random, dna, 0.1));
        writeGenome("gene", dna.substring(0, 500) + Genomes.random(random, 9000));
        String against = "ani %a.fa --against %far.fa %c.fa %gene.fa %next.fa %near.fa --top ";
        assertThat(pairsOf(against + 2)).containsExactly("a near", "a next");
        assertThat(pairsOf(against + 9)).containsExactly("a near", "a next", "a far", "a gene", "a c");
        assertThat(pairsOf("ani %far.fa %next.fa %near.fa %a.fa --top 2"))
                .containsExactly("far a", "far near", "next a", "next near", "near a", "near next", "a near", "a next");
    }

    @Test
    void aPairThatIsListedTwiceCountsOnce() {
        var outcome = caudex("ani %a.fa %b.fna %c.fa --top 1 --matrix %m --html %page.html");
        assertThat(outcome.lines())
                .containsExactly(
                        HEADER,
                        "a\tb\t0.990000\t1.000000\t0.800000",
                        "b\ta\t0.990000\t0.800000\t1.000000",
                        "c\ta\t.\t0.000000\t0.000000");
        assertThat(read("m")).contains("a\t1.000000\t0.990000\t.\nb\t0.990000\t1.000000\t.\n");
        assertThat(read("page.html")).contains("not compared, or");
    }

    @Test
    void eachRecordIsAGenome() {
        write("all.fa", ">x\n" + dna + "\n>r\n" + Mutations.withSnpEvery(100, dna) + "\n>failed\nNNNN\n");
        var outcome = caudex("ani %all.fa --each-record");
        assertThat(outcome.lines())
                .containsExactly(
                        HEADER,
                        "x\tr\t0.990000\t1.000000\t1.000000",
                        "x\tfailed\t.\t0.000000\t0.000000",
                        "r\tfailed\t.\t0.000000\t0.000000");
        assertThat(outcome.err()).contains("failed has no A, C, G or T");
        assertThat(pairsOf("ani %a.fa --each-record --against %all.fa")).containsExactly("r x", "r r_2", "r failed");
    }

    @Test
    void recordsAreCountedOnceTheyAreRead() {
        write("none.fa", "");
        write("many.fa", ">r\nACGT\n".repeat(HeatMap.MAX_GENOMES + 1));
        caudex("ani --each-record").assertFails(2, "two genomes");
        caudex("ani %a.fa --each-record -o %out.tsv").assertFails(2, "two genomes");
        caudex("ani %a.fa --each-record --against %none.fa").assertFails(2, "--against have no record");
        caudex("ani %many.fa --each-record --html %page.html").assertFails(2, "--html shows at most");
        assertThat(files()).doesNotContain("out.tsv", "page.html");
    }

    @Test
    void theApiFindsTheClosest() {
        Path a = folder.resolve("a.fa");
        Path b = folder.resolve("b.fna");
        Path c = folder.resolve("c.fa");
        assertThat(GenomeIdentity.closest(List.of(c, a, b), 1))
                .extracting(GenomeIdentity::second)
                .containsExactly(a, b, a);
        assertThat(GenomeIdentity.closestAmong(List.of(b), List.of(c, a), 1))
                .containsExactly(new GenomeIdentity(b, a, OptionalDouble.of(0.99), 0.8, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> GenomeIdentity.closest(List.of(a, b), 0));
    }

    @Test
    void againstComparesOnlyAcross() {
        assertThat(caudex("ani %b.fna --against %c.fa %a.fa --matrix %m").lines())
                .containsExactly(HEADER, "b\tc\t.\t0.000000\t0.000000", "b\ta\t0.990000\t0.800000\t1.000000");
        assertThat(read("m")).isEqualTo("genome\tc\ta\nb\t.\t0.990000\n");
    }

    @Test
    void theOrderOfFilesChangesNoValue() {
        String[] forward = caudex("ani " + G27 + " " + SJM180).lines().get(1).split("\t", -1);
        assertThat(caudex("ani " + SJM180 + " " + G27).lines().get(1).split("\t", -1))
                .containsExactly(forward[1], forward[0], forward[2], forward[4], forward[3]);
    }

    @Test
    void aListAndThreadsChangeNothing() {
        StringBuilder words = new StringBuilder();
        StringBuilder list = new StringBuilder("\r\n");
        for (int i = 0; i < 10; i++) {
            write(i + ".fa", ">r\n" + Mutations.withSnpEvery(40 + i, dna) + "\n");
            words.append(" %").append(i).append(".fa");
            list.append(folder).append('/').append(i).append(".fa \r\n");
        }
        String expected = caudex("ani -t 1" + words).out();
        assertThat(expected).hasLineCount(46);
        for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            write("list", ("\uFEFF" + list).getBytes(charset));
            assertThat(caudex("ani -t 2 --list %list").out()).isEqualTo(expected);
        }
    }

    @Test
    void badArgumentsAreRefused() {
        write("a.fasta", read("a.fa"));
        write("list", folder + "/absent.fa\n");
        caudex("ani %a.fa").assertFails(2, "two genomes");
        caudex("ani %a.fa --against %a.fasta").assertFails(2, "the name 'a'");
        caudex("ani %a.fa %c.fa --matrix %c.fa").assertFails(2, "also the input");
        caudex("ani %a.fa %c.fa --top 0").assertFails(2, "--top must be at least 1");
        caudex("ani %a.fa %c.fa --min-aligned 10").assertFails(2, "--min-aligned must be a fraction");
        caudex("ani %a.fa --list %list").assertFails(1, "absent.fa", "no such file");
        caudex("ani %a.fa --list %c.fa").assertFails(1, "c.fa", "this is FASTA");
        caudex("ani %a.fa --list %none").assertFails(1, "none", "no such file");
    }

    @Test
    void theApiGivesTheSameValues() {
        List<GenomeIdentity> pairs = GenomeIdentity.ofAllPairs(
                List.of(folder.resolve("a.fa"), folder.resolve("b.fna"), folder.resolve("c.fa")));
        assertThat(pairs.get(0))
                .isEqualTo(new GenomeIdentity(
                        folder.resolve("a.fa"), folder.resolve("b.fna"), OptionalDouble.of(0.99), 1, 0.8));
        assertThat(pairs.get(2).identity()).isEmpty();
        Path first = folder.resolve("b.fna");
        List<Path> others = List.of(folder.resolve("c.fa"), folder.resolve("a.fa"));
        assertThat(GenomeIdentity.against(List.of(first), others))
                .containsExactly(
                        new GenomeIdentity(first, others.get(0), OptionalDouble.empty(), 0, 0),
                        new GenomeIdentity(first, others.get(1), OptionalDouble.of(0.99), 0.8, 1));
    }

    @Test
    void thePageClustersAndKeepsNamesAsText() {
        String name = "<!--<script><img>&amp;";
        write(name + ".fa", read("a.fa"));
        // A short stretch in common gives c an identity of 1, which must not draw it into the cluster.
        write("c.fa", read("c.fa") + dna.substring(0, 300) + "\n");
        caudex("ani %" + name + ".fa %c.fa %b.fna --html %page.html").out();
        assertThat(inBrowser("page.html", """
                const map = document.getElementById('heatmap'), box = map.getBoundingClientRect();
                map.onpointermove({ clientX: box.right - 180, clientY: box.bottom - 108 });
                return [document.getElementById('pointer').textContent, document.images.length,
                  map.getContext('2d').getImageData(map.width - 5, map.height - 108, 1, 1).data].join('|');
                """)).isEqualTo("b\n" + name + "\n99.0000%|0|213,213,213,255");
    }

    @Test
    void aLargeMapShowsNamesThatDifferWhenEnlarged() {
        StringBuilder words = new StringBuilder("ani --html %page.html");
        for (int i = 0; i < 90; i++) {
            String file = "Salmonella_enterica_strain_" + i + "_whole_genome_shotgun.fa";
            write(file, ">r\n" + dna.substring(i % 2 * 200, i % 2 * 200 + 200) + "\n");
            words.append(" %").append(file);
        }
        caudex(words.toString()).out();
        assertThat(inBrowser("page.html", """
                const map = document.getElementById('heatmap'), pen = map.getContext('2d'), labels = new Set();
                const corners = [5, map.width - 5].map((x) => pen.getImageData(x, 5, 1, 1).data);
                pen.fillText = (label) => labels.add(label);
                document.getElementById('heatmap-zoom').click();
                return [...corners, labels.size].join('|');
                """)).isEqualTo("12,36,100,255|213,213,213,255|90");
    }

    /** pyani runs these two programs, and then its parser. Its own script takes seconds to load plotting libraries. */
    @Test
    void identityIsCloseToPyanis() {
        Shell.require("nucmer", "average_nucleotide_identity.py");
        String theirs = shell("""
                set -e
                nucmer --mum -p p $DATA/hpylori_g27.fa $DATA/hpylori_sjm180.fa >&2; delta-filter -1 p.delta >p.filter
                /usr/bin/python3 -c 'from pyani import anim
                length, errors = anim.parse_delta("p.filter"); print(1 - errors / length)'
                """).out();
        String ours = caudex("ani " + G27 + " " + SJM180).lines().get(1).split("\t", -1)[2];
        assertThat(Double.parseDouble(ours)).isCloseTo(Double.parseDouble(theirs), within(0.005));
    }
}
