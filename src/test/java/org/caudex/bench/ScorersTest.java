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
        String truth = table("r 1000 1200 deletion 200", "r 5000 5300 duplication 300", "r 9000 9000 insertion 90");
        String calls = table(
                "r 997 1197 deletion 200",
                "r 1200 1200 insertion 60",
                "r 5300 5300 insertion 300",
                "s 9000 9000 insertion 90");
        assertThat(EventScorer.kinds(truth, calls)).isEqualTo("1 1 1 2");
    }

    @Test
    void aWholeEventIsOneCallOfItsKindAndLength() {
        String truth = table("r 99000 100000 duplication 1000");
        String right = table("r 100100 100100 insertion 900");
        assertThat(EventScorer.whole(truth, right)).isEqualTo("1 0 0 0");
        assertThat(EventScorer.whole(truth, table("r 99000 99000 insertion 899")))
                .isEqualTo("0 1 0 0");
        assertThat(EventScorer.whole(truth, table("r 99000 99000 insertion 1101")))
                .isEqualTo("0 1 0 0");
        assertThat(EventScorer.whole(truth, table("r 99000 100000 deletion 1000")))
                .isEqualTo("0 1 0 0");
        assertThat(EventScorer.whole(truth, right + table("r 99500 99560 deletion 60")))
                .isEqualTo("0 1 0 0");
        assertThat(EventScorer.whole(truth, table("r 100101 100101 insertion 1000")))
                .isEqualTo("0 0 1 1");
    }

    @Test
    void onlyAnInversionBetweenRepeatsMayEndInsideThem() {
        String call = table("r 4000 8000 inversion 4000");
        assertThat(EventScorer.whole(table("r 1000 11000 inversion 10000 repeats"), call))
                .isEqualTo("1 0 0 0");
        assertThat(EventScorer.whole(table("r 1000 11000 inversion 10000 plain"), call))
                .isEqualTo("0 1 0 0");
    }

    @Test
    void basesThatTheQueryLacksAreNeitherSharedNorCallable() {
        String truth = table("r 400 600 deletion 200", "r 800 800 insertion 70");
        assertThat(EventScorer.callable(truth, table("r 0 450", "r 590 900", "s 400 500"), 2000))
                .isEqualTo("800 1800");
    }

    @Test
    void aRowChangesOnlyByWhatItSaysOfTheReference() throws IOException {
        String kept = "r 500 . A C . PASS QNAME=q;QSTART=500";
        Path before = file(
                "a.vcf",
                table("#CHROM", "r 9 . A C . PASS QNAME=q;QSTART=9", kept, "r 700 . A C . PASS QNAME=s;QSTART=7"));
        Path after = file(
                "b.vcf",
                table(
                        kept.replace("=500", "=499"),
                        "r 700 . A G . PASS QNAME=s;QSTART=7",
                        "r 900 . A C . repeat QNAME=q;QSTART=899"));
        assertThat(ChangeCounter.count(before, after, "")).isEqualTo("3 3");
        assertThat(ChangeCounter.count(before, after, "q")).isEqualTo("2 3");
    }

    @Test
    void anEventChangesWithItsLength() throws IOException {
        Path before = file("a.bed", table("r 0 0 insertion 80 q 0 80", "r 500 500 insertion 70 q 580 650"));
        Path after = file("b.bed", table("r 0 0 insertion 79 q 0 79", "r 500 500 insertion 70 q 579 649"));
        assertThat(ChangeCounter.count(before, after, "")).isEqualTo("2 2");
        assertThat(ChangeCounter.count(before, after, "q")).isEqualTo("0 2");
    }

    @Test
    void theCutEndExcusesAnEventAroundItButNoneBesideIt() throws IOException {
        Path before = file(
                "a.bed",
                table(
                        "r 500 600 translocation 100 q 0 100",
                        "r 400 700 replacement 200 s 9 9",
                        "r 800 900 deletion 100 s 99 99"));
        Path after = file(
                "b.bed",
                table(
                        "r 501 600 translocation 99 q 0 99",
                        "r 400 700 replacement 201 s 9 9",
                        "r 801 901 deletion 100 s 99 99"));
        assertThat(ChangeCounter.count(before, after, "q")).isEqualTo("2 3");
    }

    private static String table(String... rows) {
        return String.join("\n", rows).replace(' ', '\t') + "\n";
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
