package org.caudex.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The benchmark's judges, on cases whose figures can be counted by hand. */
class ScorersTest {
    private static final String FLANK = new Random(1)
            .ints(100, 0, 4)
            .mapToObj(base -> "" + "ACGT".charAt(base))
            .collect(Collectors.joining());

    /** The query lacks two of the four As, and has a T for the G after them. */
    private static final String REFERENCE = FLANK + "CAAAACG" + FLANK;

    private static final String QUERY = FLANK + "CAACT" + FLANK;
    private static final String PAF = "q\t205\t0\t205\t+\tr\t207\t0\t207\t204\t207\t60\tcg:Z:103=2D1=1X100=\n";
    private static final String TRUTH = "r\t101\t.\tCAA\tC\t.\tPASS\t.\nr\t107\t.\tG\tT\t.\tPASS\t.\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private AlignmentScorer scorer(String reference, String query) throws IOException {
        return new AlignmentScorer(file("r.fa", ">r one\n" + reference + "\n"), file("q.fa", ">q\n" + query + "\n"));
    }

    @Test
    void aBaseCountsOnceInPafAndInDelta() throws IOException {
        AlignmentScorer scorer = scorer(REFERENCE, QUERY);
        String delta = "r.fa q.fa\nNUCMER\n>r q 207 205\n1 207 1 205 3 3 0\n104\n1\n0\n";
        assertThat(scorer.matched(file("a.paf", PAF + PAF))).isEqualTo("204 204 0.0000");
        assertThat(scorer.matched(file("a.delta", delta))).isEqualTo("204 204 0.0000");
    }

    @Test
    void matchesAmongMismatchesAreWeak() throws IOException {
        Path paf = file("a.paf", "q\t200\t0\t200\t-\tr\t200\t0\t200\t100\t200\t60\tcg:Z:200M\n");
        // The windows of columns 0 to 80 hold at least 70 of the 100 matches.
        assertThat(scorer("A".repeat(200), "G".repeat(100) + "t".repeat(100)).matched(paf))
                .isEqualTo("81 81 0.5950");
    }

    @Test
    void aCigarThatDoesNotFitIsRefused() throws IOException {
        AlignmentScorer scorer = scorer(REFERENCE, QUERY);
        assertThatThrownBy(() -> scorer.matched(file("a.paf", PAF.replace("2D", "3D"))))
                .hasMessageContaining("does not fit");
        assertThatThrownBy(() -> scorer.matched(file("a.paf", PAF.replace("1=1X", "1X1="))))
                .hasMessageContaining("wrong = or X");
    }

    @Test
    void variantsAreComparedAfterLeftAligning() throws IOException {
        AlignmentScorer scorer = scorer(REFERENCE, QUERY);
        Path truth = file("truth.vcf", TRUTH);
        String calls = "r\t103\t.\tAAA\tA\t.\tPASS\t.\nr\t107\t.\tG\tT\t.\trepeat\t.\nr\t106\t.\tC\tA\t.\tPASS\t.\n";
        assertThat(scorer.variants(truth, file("a.paf", PAF))).isEqualTo("1 0 0 1 0 0");
        assertThat(scorer.variants(truth, file("twice.paf", PAF + PAF))).isEqualTo("0 1 0 0 1 0");
        assertThat(scorer.variants(truth, file("a.vcf", calls))).isEqualTo("0 1 1 1 0 0");
    }

    @Test
    void aPlantedEventExplainsOneCall() {
        String truth = "r\t1000\t1200\tdeletion\nr\t5000\t5300\tduplication\nr\t9000\t9000\tinsertion\n";
        String calls = "r\t997\t1197\tdeletion\nr\t1200\t1200\tinsertion\nr\t5300\t5300\tinsertion\n"
                + "s\t9000\t9000\tinsertion\n";
        assertThat(EventScorer.score(truth, calls)).isEqualTo("1 1 1 2");
    }

    @Test
    void thePlantedVariantsTurnTheReferenceIntoTheCopy() throws IOException {
        Path lambda = Shell.ROOT.resolve("test-data/lambda.fa");
        VariantPlanter.main(new String[] {"copy", lambda.toString(), folder + "/copy", "0.01", "1"});
        StringBuilder bases = new StringBuilder(letters(lambda));
        List<String> rows = Files.readAllLines(folder.resolve("copy.vcf"));
        assertThat(rows).hasSizeBetween(450, 620);
        for (int i = rows.size() - 1; !rows.get(i).startsWith("#"); i--) {
            String[] row = rows.get(i).split("\t", -1);
            int at = Integer.parseInt(row[1]) - 1;
            assertThat(bases.substring(at, at + row[3].length()))
                    .isEqualTo(row[3])
                    .isNotEqualTo(row[4]);
            bases.replace(at, at + row[3].length(), row[4]);
        }
        assertThat(letters(folder.resolve("copy.fa"))).isEqualTo(bases.toString());
    }

    private static String letters(Path fasta) throws IOException {
        return Files.readString(fasta).replaceAll(">.*|\n", "");
    }
}
